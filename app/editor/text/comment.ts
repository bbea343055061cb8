// The light editor's comment key. Monaco has its own.
import type { Syntax } from '../types.ts';
import { type Selection, caretAt, spanOf } from './change.ts';
import { lineEnd, lineStart } from './lines.ts';
import type { Edit } from './typing.ts';

const MARKS: Partial<Record<Syntax, [open: string, close: string]>> = {
  javascript: ['//', ''],
  typescript: ['//', ''],
  css: ['/*', '*/'],
  html: ['<!--', '-->'],
};

/** Makes comments of the selected lines, or code again. Null for a language that has none. */
export function toggleComment(
  { text, selection }: { text: string; selection: Selection },
  syntax: Syntax,
): Edit | null {
  const [open, close = ''] = MARKS[syntax] ?? [];
  if (!open) return null;
  const span = spanOf(selection);
  const from = lineStart(text, span.from);
  const to = lineEnd(text, Math.max(span.from, span.to - 1));
  // A comment that has an end goes round all the lines at once.
  const pieces = close ? [text.slice(from, to)] : text.slice(from, to).split('\n');
  const filled = pieces.map((piece) => piece.trim()).filter(Boolean);
  const isOn = filled.length > 0 && filled.every((code) => code.startsWith(open) && code.endsWith(close));
  const toggled = pieces.map((piece) => {
    const code = piece.trim();
    if (!code && filled.length > 0) return piece;
    const indentation = piece.slice(0, piece.length - piece.trimStart().length);
    if (isOn) return indentation + code.slice(open.length, code.length - close.length).replace(/^ | $/g, '');
    return `${indentation}${open} ${code}${close && ` ${close}`}`;
  });
  const insert = toggled.join('\n');
  const end = from + insert.length;
  const caret = caretAt(close && !isOn ? end - close.length - 1 : end);
  return { from, to, insert, selection: span.from === span.to ? caret : { anchor: from, head: end } };
}
