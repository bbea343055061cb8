// Scrolls the editor, and the page, to where the reader is typing.
import type { CaretMove, Editing } from './editing.ts';
import { scaleOf } from '../ui/viewport/scale.ts';
import { reveal } from '../ui/viewport/scrolling.ts';
import { caretAt } from './text/change.ts';
import { offsetOf, positionOf } from './text/lines.ts';
import type { Jump, Surface } from './types.ts';

/** Lines kept in view above and below the caret. The buttons take up those above. */
const CONTEXT = { keys: [3, 1], drag: [0, 0], jump: [5, 4] } as const;

function revealCaret(editing: Editing, box: HTMLElement, by: CaretMove): void {
  const { document } = editing;
  const { text, selection } = document;
  // Selecting everything is no wish to go to the end.
  const isAll = selection.anchor === 0 && selection.head === text.length && text !== '';
  if (isAll && !/^(Arrow|Page|End)/.test(editing.lastKey)) return;
  const surface = editing.surface.current as Surface;
  if (by !== 'drag') surface.scrollToCaret();
  const { lineHeight, padding } = editing.props.metrics;
  const [above, below] = CONTEXT[by];
  const { line } = positionOf(text, selection.head);
  const [{ top }, scale] = [surface.frame.getBoundingClientRect(), scaleOf(box)];
  const endOf = (last: number): number => top + (padding + last * lineHeight - document.scroll.top) * scale;
  const findBar = Math.max(0, top - box.getBoundingClientRect().top);
  reveal(box, { top: endOf(line - 1 - above) - findBar, bottom: endOf(line + below) });
}

/** Returns what stops it. */
export function followCaret(editing: Editing, box: HTMLElement): () => void {
  let revealing = 0;
  // By the next frame the key has had its effect, and the editor has grown.
  editing.caretListener = (by) => {
    cancelAnimationFrame(revealing);
    revealing = requestAnimationFrame(() => revealCaret(editing, box, by));
  };
  return () => {
    cancelAnimationFrame(revealing);
    editing.caretListener = null;
  };
}

export function jumpTo(editing: Editing, { line, column }: Jump): void {
  editing.input.focus({ preventScroll: true });
  editing.letTabIndent(true);
  if (line) editing.select(caretAt(offsetOf(editing.document.text, line, column)));
  editing.onCaretMove('jump');
}
