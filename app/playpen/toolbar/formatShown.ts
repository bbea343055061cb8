import { extensionOf } from '../../../worker/analysis/dialect.ts';
import { caretAt } from '../../editor/text/change.ts';
import type { Doc } from '../../editor/types.ts';
import { lazy } from '../../runner/loading/lazy.ts';
import type { Notice } from '../../ui/notices.ts';
import type { PlaypenModel } from '../model/model.ts';
import { docsOf } from '../model/snippet.ts';

/** Formatting happens on the page's own thread. */
const MAX_CHARS = 50_000;
const PATIENCE_MS = 300;

const loadFormatter = lazy('the formatter', () => import('../../editor/format.ts'));

const failureNotices = new WeakSet<Notice>();

/** Too long for a flash, but that is all there is room for beside a notice that may be offering an edit back. */
function reportMissing(model: PlaypenModel, text: string): void {
  const { say } = model.get();
  if (model.notices.get().notice) return model.notices.flash(text);
  const actions = [
    { label: say('retry'), act: () => void formatShown(model) },
    { label: say('dismiss'), act: () => model.notices.dismiss() },
  ];
  const notice = { text, endsOnEdit: true, actions };
  failureNotices.add(notice);
  model.notices.show(notice);
}

/** Formats the tab on show, as one step of its history. Whatever goes wrong, the text stays and the reader is told. */
export async function formatShown(model: PlaypenModel): Promise<void> {
  const { document } = model;
  const { say } = model.get();
  const { tab, texts } = model.code.get();
  const { notice } = model.notices.get();
  const { text, selection } = document;
  if (!model.isEditable) return;
  const { syntax } = docsOf(texts, model.settings.language).find(({ name }) => name === tab) as Doc;
  const extension = extensionOf(tab);
  // XML is coloured as HTML, but HTML's rules would damage it.
  if (syntax === 'text' || extension === 'xml') {
    const reason = `there is no formatter for ${extension ? `.${extension} files` : 'plain text'}`;
    return model.notices.flash(say('formatFailed', { reason }));
  }
  if (text.length > MAX_CHARS) return model.notices.flash(say('formatTooLong', { count: MAX_CHARS }));
  model.notices.flash('');
  if (notice && failureNotices.has(notice)) model.notices.dismiss();
  const waiting = setTimeout(() => model.notices.set({ flash: say('loading') }), PATIENCE_MS);
  try {
    const formatted = await loadFormatter()
      .then(({ format }) => format({ text, syntax }, selection.head))
      .finally(() => {
        clearTimeout(waiting);
        model.notices.flash('');
      });
    // The reader may have typed on while it loaded.
    if (model.document !== document || document.text !== text || formatted.text === text) return;
    document.replace(formatted.text, caretAt(formatted.caret));
    model.code.edit(tab, formatted.text);
  } catch (error) {
    const { loc, message } = error as Error & { loc?: { start: { line: number } } };
    if (loc) return model.notices.flash(say('formatSyntax', loc.start));
    const reason = model.wordsFor(error as Error);
    if (reason === message) model.notices.flash(say('formatFailed', { reason }));
    else reportMissing(model, say('formatFailed', { reason }));
  }
}
