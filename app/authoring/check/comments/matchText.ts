import { type Cursor, ELLIPSIS, type Places, unique } from './cursor.ts';

const QUOTES: Record<string, string> = { '"': '"', "'": "'", '`': '`', '“': '”', '‘': '’' };
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', v: '\v', 0: '\0' };
const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(.))/iy;
const MAX_STATES = 200_000;

const isSpace = (char: string | undefined): boolean => char !== undefined && /\s/.test(char);

function escapeAt(text: string, place: number): { char: string; end: number } | undefined {
  ESCAPE.lastIndex = place;
  const [all, braced, long, short, letter = ''] = ESCAPE.exec(text) ?? [];
  const code = parseInt(braced ?? long ?? short ?? '', 16);
  return all
    ? {
        char: code <= 0x10ffff ? String.fromCodePoint(code) : (ESCAPES[letter] ?? letter),
        end: place + all.length,
      }
    : undefined;
}

/**
 * Where a comment gets to by saying `actual`. Printed text may stand bare or, word by word, in quotation marks;
 * a string inside a value must be in one pair of them.
 */
export function pastText(cursor: Cursor, places: Places, actual: string, isValue: boolean): Places {
  const { text } = cursor;
  const ends: Places = [];
  const seen = new Set<string>();
  const states: [at: number, place: number, closer: string][] = [];
  const reach = (at: number, place: number, closer: string): void => {
    const key = `${at} ${place} ${closer}`;
    if (!seen.has(key) && seen.size < MAX_STATES) states.push([at, place, closer]);
    seen.add(key);
  };
  for (const place of places) {
    const start = cursor.skipSpace(place);
    const closer = QUOTES[text[start] ?? ''];
    if (closer) reach(0, start + 1, closer);
    if (!isValue) reach(0, start, '');
  }

  for (const [at, place, closer] of states) {
    const [said, real] = [text[place], actual[at]];
    const isDone = at === actual.length;
    if (isDone && !closer) ends.push(place);
    if (closer && said === closer) {
      if (isDone) ends.push(place + 1);
      else if (!isValue && isSpace(real))
        for (const next of cursor.perhapsPast([place + 1], ',')) reach(at, next, '');
    }
    if (said === undefined && isDone) continue;
    if (!closer && QUOTES[said ?? ''] && (at === 0 || isSpace(actual[at - 1])))
      reach(at, place + 1, QUOTES[said ?? ''] as string);
    if (said !== undefined && (said === real || (QUOTES[said] && QUOTES[real ?? ''])))
      reach(at + 1, place + 1, closer);

    // Blanks may differ in kind and number, and at either end.
    const isAtEdge = !closer && (actual.slice(at).trim() === '' || actual.slice(0, at).trim() === '');
    if (isSpace(real) && (isAtEdge || isSpace(text[place - 1]) || isSpace(said)))
      reach(at + 1, place, closer);
    if (isSpace(said) && (isSpace(actual[at - 1]) || (!closer && at === 0))) reach(at, place + 1, closer);

    const escape = said === '\\' ? escapeAt(text, place) : undefined;
    if (escape && actual.startsWith(escape.char, at)) reach(at + escape.char.length, escape.end, closer);
    const ellipsis = cursor.read(place, ELLIPSIS);
    if (ellipsis) reach(at, ellipsis.end, closer);
    if (ellipsis && !isDone) reach(at + 1, place, closer);
  }
  return unique(ends);
}
