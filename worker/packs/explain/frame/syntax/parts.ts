// Cuts a long text down to the statements around a fault, so that each candidate is quick to parse.
import type { Range } from '../../../../frame/compile/rewrite.ts';
import { type Fault, type Reader, isFault } from '../reader.ts';

/** Up to this length a text is searched whole. */
const SHORT_CHARS = 900;
const MAX_ENDS_TRIED = 3;

/** Where a statement seems to start at the left margin. */
function marginStarts(text: string, from: number): number[] {
  const starts = [
    ...text.slice(from, from + 50_000).matchAll(/\n(?=[\p{L}$_/])(?!else\b|catch\b|finally\b)/gu),
  ];
  return starts.map(({ index }) => from + index + 1);
}

/** The ranges to search, in turn. The first leaves the whole text sound; the last may leave a later fault. */
export function partsAround(reader: Reader, text: string, { offset, before }: Fault): Range[] {
  const isShort = text.length <= SHORT_CHARS;
  const atMargin = before.filter(({ start }) => start === 0 || text[start - 1] === '\n');
  const start = isShort ? 0 : (atMargin.at(-1)?.start ?? 0);
  const failing = before.at(-1)?.end ?? 0;
  const opening = failing + text.slice(failing).search(/\S|$/);
  const isAtEnd = offset >= text.trimEnd().length;
  const ends = marginStarts(text, isAtEnd ? opening : offset);
  const sound = isShort
    ? undefined
    : ends
        .filter((end) => end > opening + SHORT_CHARS / 3)
        .slice(0, MAX_ENDS_TRIED)
        .find((end) => !isFault(reader.parse(text.slice(end))));
  const first = { start, end: sound ?? text.length };
  return ends[0] === undefined || isAtEnd ? [first] : [first, { start, end: ends[0] }];
}
