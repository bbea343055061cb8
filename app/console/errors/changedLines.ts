// The few lines that a repair changes, with the changed characters marked.
import { diffArrays } from 'diff';
import { changeBetween } from '../../ui/textChange.ts';
import { withUnseenShown } from '../panels/Difference.tsx';

const MAX_LINES = 8;
/** How much of a long line is kept on each side of its change. */
const CONTEXT_CHARS = 60;
const MAX_EDITS = 500;

export interface ChangedLine {
  kind: 'removed' | 'added' | 'kept' | 'gap';
  number?: number;
  pieces: { text: string; isChanged?: boolean }[];
}

function piecesOf(line: string, other: string | undefined): ChangedLine['pieces'] {
  let { from, to } =
    other === undefined ? { from: line.search(/\S|$/), to: line.length } : changeBetween(line, other);
  // A word is easier to read whole.
  const isInWord = (at: number): boolean => /^\w\w$/.test(line.slice(Math.max(0, at - 1), at + 1));
  if (/\w/.test(line.slice(from, to)) || isInWord(from)) {
    while (isInWord(from)) from--;
    while (isInWord(to)) to++;
  }
  const cut = (text: string): string =>
    text.length > CONTEXT_CHARS * 2 ? `${text.slice(0, CONTEXT_CHARS * 2)}…` : text;
  return [
    { text: from > CONTEXT_CHARS ? `…${line.slice(from - CONTEXT_CHARS, from)}` : line.slice(0, from) },
    { text: withUnseenShown(cut(line.slice(from, to)).replaceAll('\t', '  ')), isChanged: true },
    { text: cut(line.slice(to)) },
  ].filter(({ text }) => text);
}

export function changedLines(before: string, after: string): ChangedLine[] {
  const old = before.split('\n');
  const runs = diffArrays(old, after.split('\n'), { maxEditLength: MAX_EDITS }) ?? [];
  const lines: ChangedLine[] = [];
  let [oldNumber, newNumber] = [1, 1];
  runs.forEach(({ added, removed, value }, at) => {
    const partner = added
      ? runs[at - 1]?.removed && runs[at - 1]
      : removed && runs[at + 1]?.added && runs[at + 1];
    // A new line means little without the one above it.
    if (added && !partner && oldNumber > 1)
      lines.push({
        kind: 'kept',
        number: newNumber - 1,
        pieces: [{ text: (old[oldNumber - 2] ?? '').slice(0, CONTEXT_CHARS * 2) }],
      });
    for (const [index, line] of added || removed ? value.entries() : [])
      lines.push({
        kind: added ? 'added' : 'removed',
        number: (added ? newNumber : oldNumber) + index,
        pieces: piecesOf(line, partner ? partner.value[index] : undefined),
      });
    if (!added) oldNumber += value.length;
    if (!removed) newNumber += value.length;
  });
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), { kind: 'gap', pieces: [] }] : lines;
}
