// Cuts a long text down to the statements around a fault, so that each candidate is quick to parse.
import { put, withEdits } from '../../../../../analysis/diagnostic.ts';
import { isFault } from '../../../../../analysis/parse.ts';
import type { Range } from '../../../../../analysis/range.ts';
import type { PlacedFault, TokenParser } from '../../tokenParser.ts';
import { CLOSERS, Layout, isCloser } from '../layout.ts';

/** Up to this length a text is searched whole. */
const SHORT_CHARS = 900;
const NEAR_CHARS = 150;
const MAX_ENDS_TRIED = 3;

/** Where a statement seems to start at the left margin. */
function marginStarts(text: string, from: number): number[] {
  const starts = [
    ...text.slice(from, from + 50_000).matchAll(/\n(?=[\p{L}$_/])(?!else\b|catch\b|finally\b)/gu),
  ];
  return starts.map(({ index }) => from + index + 1);
}

/** The ranges to search, in turn. The first leaves the whole text sound; the last may leave a later fault. */
export function partsAround(parser: TokenParser, text: string, { offset, before }: PlacedFault): Range[] {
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
        .find((end) => !isFault(parser.parse(text.slice(end))));
  const first = { start, end: sound ?? text.length };
  return ends[0] === undefined || isAtEnd ? [first] : [first, { start, end: ends[0] }];
}

/** The insides of blocks that are plainly whole: each bracket in them is closed by its like, at its own indentation. */
function soundBlocks(layout: Layout): Range[] {
  const blocks: Range[] = [];
  let lastFlaw = -1;
  layout.tokens.forEach((token, index) => {
    const open = layout.open[index];
    if (!isCloser(token)) return;
    const isTall = open !== undefined && layout.startsLine(open.index + 1);
    if (!open || CLOSERS[open.token.text] !== token.text || (isTall && layout.indent(index) !== open.indent))
      lastFlaw = index;
    else if (isTall && lastFlaw < open.index) blocks.push({ start: open.token.end, end: token.start });
  });
  return blocks;
}

/** A long statement with the sound blocks far from its fault blanked out, and the words that were in them. */
export function thinned(parser: TokenParser, text: string, offset: number): { text: string; hidden: string } {
  if (text.length <= SHORT_CHARS * 2) return { text, hidden: '' };
  const isFar = ({ start, end }: Range): boolean => end < offset - NEAR_CHARS || start > offset + NEAR_CHARS;
  const blocks = soundBlocks(new Layout(text, parser.tokenize(text).tokens)).filter(isFar);
  const outermost: Range[] = [];
  for (const block of blocks.toReversed())
    if (block.end <= (outermost.at(-1)?.start ?? Infinity)) outermost.push(block);
  const insides = outermost.map(({ start, end }) => text.slice(start, end));
  const blank = (inside: string): string => {
    const lastLine = inside.slice(inside.lastIndexOf('\n'));
    return ' '.repeat(inside.length - lastLine.length) + lastLine.replace(/\S/g, ' ');
  };
  return {
    text: withEdits(
      text,
      outermost.map((block, at) => put(block, blank(insides[at] as string))),
    ),
    hidden: insides.join(' '),
  };
}
