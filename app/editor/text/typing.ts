// What keys do to the text, for both editors alike. They manage indentation and add nothing else,
// so that a program copied key by key comes out as it was written.
import type { Change } from '../../ui/textChange.ts';
import type { Syntax } from '../types.ts';
import { type Selection, caretAt, spanOf } from './change.ts';
import { blanksAt, indentUnitOf, indentationAt, lineEnd, lineStart } from './lines.ts';
import { nestingAt } from './nesting.ts';

export interface Edit extends Change {
  /** By default the caret goes after what was put in. */
  selection?: Selection;
}

interface Place {
  text: string;
  selection: Selection;
}

export function breakLine({ text, selection }: Place, syntax: Syntax): Edit {
  const { from, to } = spanOf(selection);
  const { bracket, within, indentation } = nestingAt(text, from, syntax);
  // Spaces in a template would become part of its value.
  if (within === 'template') return { from, to, insert: '\n' };
  const start = lineStart(text, from);
  const before = text.slice(start, from);
  if (!before.trim()) return { from: start, to, insert: `\n${before}` };
  if (within === 'comment') return { from, to, insert: `\n${indentationAt(text, from)}` };

  const next = to + blanksAt(text, to).length;
  const closes = bracket !== undefined && text[next] === bracket.closer;
  if (!bracket || bracket.isFollowed)
    return { from, to: next, insert: `\n${closes ? bracket.indentation : indentation}` };
  const inner = `\n${indentation}${indentUnitOf(text)}`;
  return {
    from,
    to: next,
    insert: closes ? `${inner}\n${indentation}` : inner,
    selection: caretAt(from + inner.length),
  };
}

/** A bracket typed at the start of a line goes under the line that opened it. Null where it is just typed. */
export function closeBracket({ text, selection }: Place, syntax: Syntax, typed: string): Edit | null {
  const { from, to } = spanOf(selection);
  const start = lineStart(text, from);
  if (!/^[)\]}]$/.test(typed) || text.slice(start, from).trim()) return null;
  const { bracket, within } = nestingAt(text, from, syntax);
  return within === 'code' && bracket?.closer === typed
    ? { from: start, to, insert: bracket.indentation + typed }
    : null;
}

/** Tab, or with `outwards` Shift+Tab. */
export function indent({ text, selection }: Place, outwards: boolean): Edit {
  const unit = indentUnitOf(text);
  const { from, to } = spanOf(selection);
  const start = lineStart(text, from);
  const isWholeLine = from < to && from === start && to === lineEnd(text, from);
  if (!outwards && !isWholeLine && !text.slice(from, to).includes('\n'))
    return { from, to, insert: unit.slice((from - start) % unit.length) };

  // A selection that ends at the start of a line does not take that line along.
  const end = lineEnd(text, Math.max(from, to - 1));
  const lines = text.slice(start, end).split('\n');
  const shifted = lines.map((line) =>
    outwards
      ? line.slice(line.startsWith('\t') ? 1 : Math.min(unit.length, blanksAt(line, 0).length))
      : line && unit + line,
  );
  const insert = shifted.join('\n');
  const firstShift = (shifted[0] as string).length - (lines[0] as string).length;
  const first = from === start ? start : Math.max(start, from + firstShift);
  const last = Math.max(first, to + insert.length - (end - start));
  const [anchor, head] = selection.anchor > selection.head ? [last, first] : [first, last];
  return { from: start, to: end, insert, selection: { anchor, head } };
}

/** Home goes to the line's code, and from there to its very start. */
export function homeOf({ text, selection: { head } }: Place): number {
  const start = lineStart(text, head);
  const code = start + blanksAt(text, start).length;
  return head === code ? start : code;
}
