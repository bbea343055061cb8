// The keys that do more than type, in either editor.
import type { Editing } from './editing.ts';
import { scaleOf } from '../ui/viewport/scale.ts';
import { applyChange, caretAt } from './text/change.ts';
import { toggleComment } from './text/comment.ts';
import { offsetOf, positionOf } from './text/lines.ts';
import { type Edit, breakLine, closeBracket, homeOf, indent } from './text/typing.ts';
import { isForInputMethod } from '../ui/input/verbatim.ts';

export function applyEdit(editing: Editing, edit: Edit): void {
  const { document } = editing;
  const text = applyChange(document.text, edit);
  const selection = edit.selection ?? caretAt(edit.from + edit.insert.length);
  document.record(text, selection);
  editing.select(selection);
  editing.props.onChange(text);
  editing.onCaretMove('keys');
}

/** An embedded editor is as tall as its code, so a page is what fits the window. */
function pageAway({ document, props }: Editing, box: HTMLElement, sign: number): number {
  const { text, selection } = document;
  const { line, column } = positionOf(text, selection.head);
  const height = Math.min(box.offsetHeight, innerHeight / scaleOf(box));
  const lines = Math.max(1, Math.floor(height / props.metrics.lineHeight) - 1);
  return offsetOf(text, line + sign * lines, column);
}

function onCommentKey(editing: Editing, event: KeyboardEvent): void {
  const { doc, readOnly } = editing.props;
  if (readOnly || editing.surface.current?.claims('Ctrl+/')) return;
  event.preventDefault();
  const edit = toggleComment(editing.document, doc.syntax);
  if (edit) applyEdit(editing, edit);
}

function onKey(editing: Editing, box: HTMLElement, event: KeyboardEvent): void {
  const { key, shiftKey } = event;
  if (isForInputMethod(event) || /^(Shift|Control|Alt|Meta)$/.test(key)) return;
  editing.lastKey = key;
  if (key !== 'Tab' && key !== 'Escape') editing.letTabIndent(true);
  // With Alt too, it is AltGr, by which some keyboards type a slash.
  if (key === '/' && (event.ctrlKey || event.metaKey) && !event.altKey) return onCommentKey(editing, event);
  if (event.ctrlKey || event.metaKey || event.altKey || editing.surface.current?.claims(key)) return;
  if (key === 'Escape') return editing.letTabIndent(false);

  const moveTo = (head: number): void => {
    editing.select({ anchor: shiftKey ? editing.document.selection.anchor : head, head });
    editing.onCaretMove('keys');
  };
  if (key === 'Tab' && editing.tab.get().indents && !editing.props.readOnly)
    applyEdit(editing, indent(editing.document, shiftKey));
  else if (key === 'Home') moveTo(homeOf(editing.document));
  else if (key === 'PageUp' || key === 'PageDown') moveTo(pageAway(editing, box, key === 'PageUp' ? -1 : 1));
  else return;
  event.preventDefault();
  event.stopPropagation();
}

/** A phone's keyboard says what it types only here, and so do a browser's own Undo and Redo. */
function beforeInput(editing: Editing, event: InputEvent): void {
  const { inputType, data } = event;
  const { document } = editing;
  const { doc, readOnly, onTravel } = editing.props;
  if (readOnly || !event.cancelable) return;
  if (inputType.startsWith('history')) {
    event.preventDefault();
    return onTravel(inputType === 'historyUndo' ? 'undo' : 'redo');
  }
  if (editing.surface.current?.claims('Enter')) return;
  const isBreak =
    /^insert(LineBreak|Paragraph)$/.test(inputType) || (inputType === 'insertText' && data === '\n');
  const edit = isBreak
    ? breakLine(document, doc.syntax)
    : inputType === 'insertText' && closeBracket(document, doc.syntax, data ?? '');
  if (!edit) return;
  event.preventDefault();
  applyEdit(editing, edit);
}

/** Returns what stops it. */
export function obeyKeys(editing: Editing, box: HTMLElement): () => void {
  const over = new AbortController();
  editing.on(box, 'keydown', (event) => onKey(editing, box, event), over.signal);
  editing.on(box, 'beforeinput', (event) => beforeInput(editing, event), over.signal);
  return () => over.abort();
}
