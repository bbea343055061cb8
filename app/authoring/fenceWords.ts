// Splits what follows a fence's backticks into words.
import { FENCE_ATTRIBUTES, FILE_WORDS } from './attributes.ts';

export interface Word {
  /** In lower case. Empty for a phrase of another tool's: `[a tab]`, `{1,3}`, `"some text"` or `/a pattern/`. */
  name: string;
  value: string;
  start: number;
  end: number;
}

const NAME = /[^\s="'[{]+/y;
const BARE = /\S*/y;
const BRACKETED = /\[[^\]]*\]|\{[^}]*\}/y;
/** A backslash escapes the quotation mark, if that makes a whole word of it. */
const QUOTED = /(["'])(?:\\.|(?!\1)[^\\])*\1(?=\s|$)|(["']).*?\2/y;
/** Some highlighters take more after the pattern, as in `/cups/2-3#red`. */
const PATTERN = /\/(?:\\.|[^/\\])+\/[\d,-]*(?:#\w+)?(?=\s|$)/y;
const STRING_OR_BRACKET = /"(?:\\.|[^"\\])*"|[[\]{}]/g;

function textAt(info: string, at: number, pattern: RegExp): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(info)?.[0];
}

/** JSON with no quotation marks around it, up to the bracket that closes it. */
function jsonAt(info: string, at: number): string | undefined {
  const rest = info.slice(at);
  if (!/^[[{]/.test(rest)) return undefined;
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(STRING_OR_BRACKET)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (depth === 0) return rest.slice(0, index + 1);
  }
  return undefined;
}

function valueAt(info: string, at: number, name: string): Pick<Word, 'value' | 'end'> {
  const quoted = textAt(info, at, QUOTED);
  if (quoted) {
    const mark = quoted.charAt(0);
    return { value: quoted.slice(1, -1).replaceAll(`\\${mark}`, mark), end: at + quoted.length };
  }
  // In an attribute of ours, a slash starts a path.
  const pattern = [...FENCE_ATTRIBUTES, ...FILE_WORDS].includes(name) ? undefined : textAt(info, at, PATTERN);
  const value = jsonAt(info, at) ?? pattern ?? textAt(info, at, BARE) ?? '';
  return { value, end: at + value.length };
}

function wordAt(info: string, start: number): Word | undefined {
  const phrase =
    textAt(info, start, BRACKETED) ?? textAt(info, start, QUOTED) ?? textAt(info, start, PATTERN);
  if (phrase) return { name: '', value: phrase, start, end: start + phrase.length };
  const written = textAt(info, start, NAME);
  if (!written) return undefined;
  const name = written.toLowerCase();
  const end = start + written.length;
  return { name, start, ...(info[end] === '=' ? valueAt(info, end + 1, name) : { value: '', end }) };
}

/** The first is the language. */
export function wordsIn(info: string): Word[] {
  const words: Word[] = [];
  let at = 0;
  while (at < info.length) {
    const word = wordAt(info, at);
    if (word) words.push(word);
    at = word?.end ?? at + 1;
  }
  return words;
}
