// Loads what a snippet keeps in files, and says how its tabs are shown. Only a snippet that has either needs this.
import { isTyped } from '../../../worker/analysis/dialect.ts';
import type { Settings, Texts } from '../../playpen/model/snippet.ts';
import type { TabRoles } from '../../playpen/model/tabRoles.ts';
import { attributeOf } from '../markup/attributeProperties.ts';
import { partOf, partsOf, tabOfPart } from '../markup/markup.ts';
import { type Stored, authoredIn, mainHolder, tidy } from '../markup/source.ts';
import { type Locator, addressesOf, locatorFor } from './addresses.ts';
import { failsAs, fetchListed, fetchPublished, fetchText } from './fetchFolder.ts';
import { type Folder, SOLUTION_FOLDER } from './folder.ts';
import type { ScriptTag } from './loadedScripts.ts';
import { bareName, listedRoles, namesIn } from './roles.ts';
import { sortFolder, tabToStartFrom } from './sortFolder.ts';

/** The file that a text was read from. */
export interface Origin {
  /** As the author wrote it: the file's own, or its folder's. */
  address: string;
  /** Where a site entry has published that. */
  path?: string;
  /** Within that folder. */
  name?: string;
  /** Where the text starts. */
  line: number;
}

export interface LoadedLesson {
  texts: Texts;
  roles: TabRoles;
  solution?: Record<string, string>;
  /** These take the place of the markup's. */
  settings: Settings;
  /** By tab. */
  origins: Record<string, Origin>;
}

const UNSEEN_SLOTS = ['setup', 'checks', 'solution'];

const scriptsIn = (html: string): ScriptTag[] =>
  [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('script')].map((script) => ({
    src: script.getAttribute('src') ?? undefined,
    type: script.type,
    text: script.textContent,
  }));

const open = ({ address, path, inline }: Stored, element: Element, locator: Locator): Promise<Folder> =>
  inline ? Promise.resolve(inline) : failsAs(address, fetchPublished(locator.published(path ?? ''), element));

async function folderOf(element: Element, locator: Locator): Promise<(Folder & Stored) | undefined> {
  const stored = authoredIn(element)?.lesson?.folder;
  if (stored) return { ...stored, ...(await open(stored, element, locator)) };
  const address = element.getAttribute('folder');
  const names = [...new Set(namesIn('files', element.getAttribute('files')).map(bareName))];
  if (address === null && names.length === 0) return undefined;
  if (address === null) throw new Error('The attribute "files" needs "folder": the address of their folder.');
  if (names.length === 0)
    throw new Error(
      `folder="${address}" needs "files": the names of the files in it, which no server lists.`,
    );
  return { address, ...(await fetchListed(address, locator.written(address), names)) };
}

async function fileText(
  src: Stored | string,
  element: Element,
  locator: Locator,
  mayBePage: boolean,
): Promise<{ text: string; origin: Origin }> {
  const [text = ''] =
    typeof src === 'string'
      ? [await failsAs(src, fetchText(locator.written(src), mayBePage))]
      : Object.values((await open(src, element, locator)).files);
  const line = (/^\s*/.exec(text)?.[0] ?? '').split('\n').length;
  return { text: tidy(text), origin: { ...(typeof src === 'string' ? { address: src } : src), line } };
}

/** The markup's own texts by tab or slot, with those that it names fetched. */
async function ownTexts(
  element: Element,
  { main, ...written }: Texts,
  locator: Locator,
): Promise<Pick<LoadedLesson, 'origins'> & { texts: Record<string, string> }> {
  const { start, src } = authoredIn(element)?.lesson ?? {};
  const ownTab = start === 'html' || start === 'css' ? start : 'main';
  const texts: Record<string, string> = { ...written, ...(main !== '' && { [ownTab]: main }) };
  const origins: LoadedLesson['origins'] = {};
  const named = partsOf(element).map((part) => ({ tab: tabOfPart(part), src: part.src }));
  await Promise.all(
    [{ tab: ownTab, src }, ...named].map(async ({ tab, src }) => {
      if (src === undefined) return;
      const { text, origin } = await fileText(src, element, locator, /^html$|\.html?$/i.test(tab));
      texts[tab] = text;
      origins[tab] = origin;
    }),
  );
  return { texts, origins };
}

/** Whether the author has left a tab for a snippet that is still empty. */
function hasEmptySnippet(element: Element, hasFolder: boolean, active: string | undefined): boolean {
  const authored = authoredIn(element);
  if (hasFolder) return false;
  if (authored) return (authored.lesson?.start ?? 'script') === 'script';
  return mainHolder(element) !== element || active === undefined;
}

/** `written` is what the markup itself holds. A file that does not arrive is a `FileFailure`. */
export async function loadLesson(
  element: Element,
  written: Texts,
  locator: Locator = locatorFor(element),
): Promise<LoadedLesson> {
  const [folder, own, imports, assets] = await Promise.all([
    folderOf(element, locator),
    ownTexts(element, written, locator),
    addressesOf(element, 'imports', locator),
    addressesOf(element, 'assets', locator),
  ]);
  const { setup, checks, solution = partOf(element, 'solution'), ...ownTabs } = own.texts;
  const sorted = sortFolder(folder?.files ?? {}, scriptsIn, 'main' in ownTabs);
  const start = authoredIn(element)?.lesson?.start;
  const ownTab = start === 'html' || start === 'css' ? start : 'main';
  const found: Record<string, string> = {
    ...(!folder && ownTab !== 'main' && { [ownTab]: '' }),
    ...sorted.texts,
    ...ownTabs,
  };
  const texts = { main: '', ...found };

  const { mainName } = sorted;
  const others = Object.keys({ ...folder?.files, ...folder?.assets });
  const read = (attribute: string): string | null => attributeOf(element, attribute);
  const listed = listedRoles(read, { tabs: Object.keys(folder ? found : texts), mainName, others });
  const parts = partsOf(element).filter(({ slot }) => !UNSEEN_SLOTS.includes(slot));
  const marked = (role: 'hidden' | 'readonly' | 'active'): string[] =>
    parts.filter((part) => part.roles?.includes(role)).map(tabOfPart);
  const active = listed.active ?? marked('active')[0];
  const hasMain = 'main' in found || hasEmptySnippet(element, folder !== undefined, active);
  const hidden = [...listed.hidden, ...marked('hidden'), ...(hasMain ? [] : ['main'])];
  const shown = Object.keys(texts).filter((tab) => !hidden.includes(tab));

  const origins = { ...own.origins };
  for (const tab of folder ? Object.keys(sorted.texts) : [])
    if (!(tab in ownTabs))
      origins[tab] = {
        address: folder?.address ?? '',
        path: folder?.path,
        name: tab === 'main' ? mainName : bareName(tab),
        line: 1,
      };
  const mainFile = origins.main?.name ?? origins.main?.address;
  const ownAssets = Object.entries(folder?.assets ?? {}).filter(
    ([name]) => !name.startsWith(SOLUTION_FOLDER),
  );
  const settings: Settings = {
    imports,
    assets: ownAssets.length > 0 ? { ...Object.fromEntries(ownAssets), ...assets } : assets,
    setup,
    checks: checks ?? partOf(element, 'checks') ?? sorted.checks,
    language: mainFile && isTyped(mainFile, { language: 'javascript' }) ? 'typescript' : undefined,
  };
  return {
    texts,
    origins,
    roles: {
      hidden,
      readOnly: [...listed.readOnly, ...marked('readonly')],
      active: active ?? tabToStartFrom(shown, start),
    },
    solution: solution === undefined ? sorted.solution : { ...sorted.solution, [ownTab]: solution },
    settings: Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)),
  };
}
