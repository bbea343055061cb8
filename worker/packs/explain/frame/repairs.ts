// The title of each kind of repair, and the commonest repairs.
import { Catalogue } from '../../../analysis/catalogue.ts';
import { type Edit, type Repair, type Values, put, putAt } from '../../../analysis/diagnostic.ts';
import type { Range } from '../../../analysis/range.ts';

const TITLES = {
  add: 'Add `{text}`',
  'add-after-line': 'Add `{text}` after line {line}',
  'await-and-async': 'Add `await`, and mark the function `async`',
  remove: 'Remove `{text}`',
  change: 'Change `{from}` to `{to}`',
  'change-on-line': 'Change `{from}` to `{to}` on line {line}',
  swap: 'Put `{first}` before `{second}`',
  wrap: 'Add the parentheses',
  'add-quote': 'Add the quote',
  'add-backtick': 'Add the backtick',
  'remove-quote': 'Remove the quote',
  'match-quotes': 'Use the same quote at both ends',
  escape: 'Add a backslash',
  'use-backticks': 'Use backticks',
  'add-quotes': 'Put it in quotes',
  'double-backslashes': 'Double the backslashes',
  retype: 'Replace the pasted characters',
  assign: 'Use `=`',
  import: 'Import `{name}`',
  straighten: 'Use straight quotes',
  'remove-invisible': 'Remove the invisible characters',
  'remove-tags': 'Remove the tags',
  'remove-types': 'Remove the types',
  declare: 'Declare `{name}`',
  'declare-outside': 'Declare `{name}` before the block',
  'move-up': 'Declare `{name}` before line {line}',
  'join-lines': 'Join the two lines',
  'use-arrow': 'Use an arrow function',
};

export const FIXES = new Catalogue('fix-');
FIXES.add(TITLES);

export const repair = (key: keyof typeof TITLES, values: Values, ...edits: Edit[]): Repair => ({
  key,
  values,
  edits,
});

/** The same new text in each of several places. */
export const change = (from: string, to: string, ...places: Range[]): Repair =>
  repair('change', { from, to }, ...places.map((place) => put(place, to)));

export const addition = (offset: number, text: string): Repair =>
  repair('add', { text: text.trim() }, putAt(offset, text));

const MAX_INDENT_CHARS = 80;

/** The spaces and tabs straight before an offset. */
export const indentBefore = (text: string, offset: number): string =>
  /[ \t]*$/.exec(text.slice(Math.max(0, offset - MAX_INDENT_CHARS), offset))?.[0] ?? '';
