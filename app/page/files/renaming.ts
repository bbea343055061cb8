// Renaming a file or an asset, and then offering to update what refers to it.
import { lazy } from '../../runner/loading/lazy.ts';
import { titleOf } from '../../playpen/toolbar/Tabs.tsx';
import { docsOf } from '../../playpen/model/snippet.ts';
import type { Notice } from '../../ui/notices.ts';
import type { Playground } from '../playground.ts';
import type { Rewritten } from '../references/rewrite.ts';
import { counted, listOf, nameFor } from './names.ts';

const loadRewriter = lazy('its finder of references', () => import('../references/finder.ts'));

type FormerNames = Map<string, string>;

/** The renames that each offer is about. A further rename joins those of the offer on show. */
const offers = new WeakMap<Notice, FormerNames>();

function titlesOf({ model, workspace }: Playground, tabs: string[]): string {
  const docs = docsOf(workspace.texts, workspace.language).filter(({ name }) => tabs.includes(name));
  return listOf(
    docs.map((doc) => (doc.name.includes('.') ? doc.name : `the ${titleOf(doc, model.get().say)} tab`)),
  );
}

async function offerUpdate(playground: Playground, formerNames: FormerNames): Promise<void> {
  const { model } = playground;
  const { original } = playground.get();
  const dismiss = (): void => model.notices.dismiss();
  function show(text: string, ...actions: Notice['actions']): void {
    const notice = { text, actions };
    offers.set(notice, formerNames);
    model.notices.show(notice);
  }

  let find: () => Rewritten;
  try {
    const { rewriteReferences } = await loadRewriter();
    find = () => {
      const { texts, language, assets = {} } = playground.workspace;
      return rewriteReferences({ texts, language, formerNames, assets: Object.keys(assets) });
    };
  } catch (error) {
    const retry = { label: 'Try again', act: () => void offerUpdate(playground, formerNames) };
    return show(model.wordsFor(error as Error), retry, { label: 'Dismiss', act: dismiss });
  }
  // Other code may have been opened meanwhile.
  if (playground.get().original !== original) return;

  function update(): void {
    // The reader may have typed since the offer was made.
    const { texts, count } = find();
    dismiss();
    model.replaceTexts({ ...model.code.get().texts, ...texts }, `Updated ${counted(count, 'reference')}.`);
    model.live.runSoon();
  }
  const { texts, count, unread } = find();
  const caveat =
    unread.length > 0 ? `A syntax error hides any references in ${titlesOf(playground, unread)}.` : '';
  if (count > 0)
    show(
      `Renamed to ${listOf([...formerNames.keys()])}. Update ${counted(count, 'reference')} in ${titlesOf(playground, Object.keys(texts))}? ${caveat}`,
      { label: 'Update', act: update },
      { label: 'Leave as is', act: dismiss },
    );
  else if (caveat) show(caveat, { label: 'Dismiss', act: dismiss });
  else if (offers.has(model.notices.get().notice as Notice)) dismiss();
}

/** Returns the new name. Throws with what is wrong with the one that was typed. */
export function rename(playground: Playground, own: string, typed: string): string {
  const { model, workspace } = playground;
  const { language, assets = {} } = workspace;
  const name = nameFor(typed, { taken: playground.names, language, own });
  if (name === own) return name;
  const formerNames = new Map(offers.get(model.notices.get().notice as Notice));
  formerNames.set(name, formerNames.get(own) ?? own).delete(own);
  if (own in assets) {
    const renamed = Object.entries(assets).map(
      ([each, asset]) => [each === own ? name : each, asset] as const,
    );
    playground.setOptions({ assets: Object.fromEntries(renamed) });
  } else model.code.renameTab(own, name);
  void offerUpdate(playground, formerNames);
  return name;
}
