import { caretAt } from '../editor/text/change.ts';
import type { Doc } from '../editor/types.ts';
import { lazy } from '../runner/lazy.ts';
import type { Notice, PlaypenModel } from './model.ts';
import { docsOf } from './snippet.ts';

/** Formatting happens on the page's own thread. */
const MAX_CHARS = 50_000;
const PATIENCE_MS = 300;

const loadFormatter = lazy('the formatter', () => import('../editor/format.ts'));

const failureNotices = new WeakSet<Notice>();

/** Too long for a flash, but that is all there is room for beside a notice that may be offering an edit back. */
function reportMissing(model: PlaypenModel, text: string): void {
  const { notice: other, say } = model.get();
  if (other) return model.flash(text);
  const actions = [
    { label: say('retry'), act: () => void formatShown(model) },
    { label: say('dismiss'), act: () => model.set({ notice: null }) },
  ];
  const notice = { text, endsOnEdit: true, actions };
  failureNotices.add(notice);
  model.set({ notice });
}

/** Formats the tab on show, as one step of its history. Whatever goes wrong, the text stays and the reader is told. */
export async function formatShown(model: PlaypenModel): Promise<void> {
  const { document } = model;
  const { tab, texts, say, notice } = model.get();
  const { text, selection } = document;
  if (!model.isEditable) return;
  if (text.length > MAX_CHARS) return model.flash(say('formatTooLong', { count: MAX_CHARS }));
  model.flash('');
  if (notice && failureNotices.has(notice)) model.set({ notice: null });
  const waiting = setTimeout(() => model.set({ flash: say('loading') }), PATIENCE_MS);
  try {
    const doc = docsOf(texts, model.settings.language).find(({ name }) => name === tab) as Doc;
    const formatted = await loadFormatter()
      .then(({ format }) => format(doc, selection.head))
      .finally(() => (clearTimeout(waiting), model.flash('')));
    // The reader may have typed on while it loaded.
    if (model.document !== document || document.text !== text || formatted.text === text) return;
    document.replace(formatted.text, caretAt(formatted.caret));
    model.edit(tab, formatted.text);
  } catch (error) {
    const { loc, message } = error as Error & { loc?: { start: { line: number } } };
    if (loc) return model.flash(say('formatSyntax', loc.start));
    const reason = model.wordsFor(error as Error);
    if (reason === message) model.flash(say('formatFailed', { reason }));
    else reportMissing(model, say('formatFailed', { reason }));
  }
}
