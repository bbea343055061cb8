// Candidates for text that a quote, a backtick or a comment never ends. Tokens are no guide there, so these go by characters.
import { put, putAt } from '../../../../../analysis/diagnostic.ts';
import type { Range } from '../../../../../analysis/range.ts';
import { withMessages } from '../../hints.ts';
import { change, repair } from '../../repairs.ts';
import { type Candidate, type Site, candidate } from './site.ts';

const found = withMessages({
  'quotes-differ': 'A string on line {line} starts with one kind of quote and ends with another.',
  'quote-inside':
    'A quote inside the string on line {line} ends it early. Put a backslash before that quote.',
  'quote-twice': 'There is one quote too many on line {line}.',
  'tall-string':
    'The string on line {line} goes on to the next line. Only a string in backticks can do that.',
  'comment-sign': 'In JavaScript a comment starts with `//`, not `{from}`.',
});

const MAX_LINE_CHARS = 300;
const COST = {
  otherQuote: 0.4,
  apostrophe: 0.5,
  quoteAfterWord: 3,
  innerPair: 2,
  doubled: 2.5,
  closing: 1,
  opening: 1.4,
  openingAtSpace: 1,
  openingInIndent: 1,
  tallString: 3,
  commentSign: 1,
};
const QUOTES = ["'", '"', '`'];

function lineAround(text: string, offset: number): Range {
  const end = text.indexOf('\n', offset);
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  return { start, end: start + text.slice(start, end < 0 ? undefined : end).replace(/\r$/, '').length };
}

const isLetter = (char = ''): boolean => /[\p{L}\d_]/u.test(char);

/** Of a quote that opens a string at an offset. A string seldom starts with one space. */
function openingCost(text: string, lineStart: number, at: number): number {
  const isAtLoneSpace = /\s/.test(text.charAt(at)) && text[at + 1] !== ' ' && text[at - 1] !== ' ';
  const isInIndent = /^\s+$/.test(text.slice(lineStart, at + 1));
  return COST.opening + (isAtLoneSpace ? COST.openingAtSpace : 0) + (isInIndent ? COST.openingInIndent : 0);
}

function* editsOnLine(site: Site, { start, end }: Range): Generator<Candidate> {
  const { text } = site.layout;
  const written = text.slice(start, end);
  if (written.length > MAX_LINE_CHARS) return;
  const line = site.lineAt(start);
  const quotes = QUOTES.filter((quote) => written.includes(quote));
  for (let at = start; at <= end; at++) {
    const [left, char = ''] = [text[at - 1], text[at]];
    const place = { start: at, end: at + 1 };
    if (QUOTES.includes(char) && at < end) {
      // A backtick in a string is only text.
      const others = quotes.filter(
        (quote) => quote !== char && (quote !== '`' || written.split('`').length % 2 === 0),
      );
      for (const quote of others)
        yield candidate(
          COST.otherQuote,
          found('quotes-differ', { line }, { ...change(char, quote, place), key: 'match-quotes' }),
        );
      if (isLetter(left))
        yield candidate(
          isLetter(text[at + 1]) ? COST.apostrophe : COST.quoteAfterWord,
          found('quote-inside', { line }, repair('escape', {}, putAt(at, '\\'))),
        );
      if (left === char)
        yield candidate(
          COST.doubled,
          found('quote-twice', { line }, repair('remove-quote', {}, put(place, ''))),
        );
      const partner = text.indexOf(char, at + 1);
      if (partner > 0 && partner < end && isLetter(text[at + 1]))
        yield candidate(
          COST.innerPair,
          found('quote-inside', { line }, repair('escape', {}, putAt(at, '\\'), putAt(partner, '\\'))),
        );
    }
    if ((isLetter(left) && isLetter(char)) || (left === '$' && char === '{')) continue;
    for (const quote of quotes) {
      const opens = !text.slice(start, at).includes(quote);
      const key = quote === '`' ? 'backtick-missing' : 'quote-missing';
      yield candidate(
        opens ? openingCost(text, start, at) : COST.closing,
        found(key, { line }, repair(quote === '`' ? 'add-backtick' : 'add-quote', {}, putAt(at, quote))),
      );
    }
    if (text.slice(start, at).includes('${'))
      yield candidate(
        COST.closing,
        found('unclosed', { open: '${', close: '}', line }, repair('add', { text: '}' }, putAt(at, '}'))),
      );
  }
}

/** A string in ordinary quotes that goes on to a later line. */
function* tallString(site: Site, start: number): Generator<Candidate> {
  const { text } = site.layout;
  const end = text.indexOf(text.charAt(start), start + 1);
  if (!/['"]/.test(text.charAt(start)) || end < 0) return;
  const edits = [start, end].map((at) => put({ start: at, end: at + 1 }, '`'));
  yield candidate(
    COST.tallString,
    found('tall-string', { line: site.lineAt(start) }, repair('use-backticks', {}, ...edits)),
  );
}

export function* quoteEdits(site: Site): Generator<Candidate> {
  const { layout, offset, brokenAt } = site;
  const { text } = layout;
  const lines = new Map(
    [offset, brokenAt ?? offset].map((at) => lineAround(text, at)).map((line) => [line.start, line]),
  );
  // A template runs on to the next backtick, however far away.
  for (const { start, text: sign } of layout.tokens) {
    const line = sign === '`' && start <= (brokenAt ?? offset) ? lineAround(text, start) : undefined;
    const count = (part: string): number => text.slice(line?.start, line?.end).split(part).length - 1;
    if (line && (count('`') % 2 === 1 || count('${') > count('}'))) lines.set(line.start, line);
  }
  for (const line of [...lines.values()].slice(0, 5)) yield* editsOnLine(site, line);
  if (brokenAt === undefined) return;
  yield* tallString(site, brokenAt);
  const line = lineAround(text, offset);
  const sign = /^\s*(#|\/(?![/*])|\\\\)/.exec(text.slice(line.start, line.end));
  if (sign?.[1])
    yield candidate(
      COST.commentSign,
      found(
        'comment-sign',
        { from: sign[1] },
        change(sign[1], '//', {
          start: line.start + sign[0].length - sign[1].length,
          end: line.start + sign[0].length,
        }),
      ),
    );
}
