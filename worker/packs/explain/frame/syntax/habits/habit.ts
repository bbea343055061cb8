// Things that beginners write because they look right. Each is a run of tokens at the fault.
import { type Diagnostic, type Repair, put, putAt } from '../../../../../analysis/diagnostic.ts';
import { withMessages } from '../../hints.ts';
import type { Token } from '../../tokenParser.ts';
import { addition, change, repair } from '../../repairs.ts';
import type { Broken } from '../broken.ts';
import { Layout } from '../layout.ts';

const found = withMessages({
  'else-condition': '`else` takes no condition. For another test, write `else if`.',
  'semicolon-after-if':
    'The `;` after the condition ends the `if` there, so this `else` has no `if` to belong to.',
  'class-parentheses': 'A class has no parentheses after its name. Parameters go in its `constructor`.',
  'this-in-class':
    'Directly in a class, a field is written without `this.`; statements go in the `constructor`.',
  'arrow-return': 'An arrow function without braces returns its value by itself, and takes no `return`.',
  'half-comparison':
    'Each side of `{joint}` must be a whole comparison, so `{sign}` needs a value on its left too.',
  'half-conditional': 'A `?` needs a `:` after it, with the value for when the condition is false.',
  'unquoted-text': 'Text must be in quotes, or JavaScript reads it as code.',
  'keys-in-array': 'Square brackets hold only items. For keys with values, use an object, in braces.',
  'items-in-object': 'Braces hold keys with values. For a list of items, use an array, in square brackets.',
});

interface Spot {
  layout: Layout;
  /** The token so many places from the fault, and its text. */
  token(away: number): Token;
  text(away: number): string;
  index: number;
}

type Habit = (spot: Spot) => Diagnostic | false | undefined;

const NO_TOKEN: Token = { start: 0, end: 0, text: '', kind: 'sign' };

/** How far from the fault the bracket is that the token at `away` closes. */
const openerOf = ({ layout, index }: Spot, away: number): number =>
  (layout.open[index + away]?.index ?? -Infinity) - index;

const dropping = (first: Token, upTo: number): Repair =>
  repair('remove', { text: first.text }, put({ start: first.start, end: upTo }, ''));

const elseWithCondition: Habit = (spot) =>
  spot.text(0) === '{' &&
  spot.text(-1) === ')' &&
  spot.text(openerOf(spot, -1) - 1) === 'else' &&
  found('else-condition', {}, addition(spot.token(openerOf(spot, -1) - 1).end, ' if'));

const semicolonAfterIf: Habit = (spot) => {
  const at = spot.text(0) === 'else' && spot.text(-1) === '}' ? openerOf(spot, -1) - 1 : -1;
  const ends =
    spot.text(0) === 'else' &&
    spot.text(at) === ';' &&
    spot.text(at - 1) === ')' &&
    spot.text(openerOf(spot, at - 1) - 1) === 'if';
  return ends && found('semicolon-after-if', {}, dropping(spot.token(at), spot.token(at).end));
};

const classWithParentheses: Habit = ({ text, token }) =>
  text(0) === '(' &&
  text(-2) === 'class' &&
  found(
    'class-parentheses',
    {},
    text(1) === ')' &&
      repair('remove', { text: '()' }, put({ start: token(0).start, end: token(1).end }, '')),
  );

const thisInClassBody: Habit = ({ text, token }) =>
  text(0) === '.' &&
  text(-1) === 'this' &&
  text(2) === '=' &&
  /^[{;}]$/.test(text(-2)) &&
  found('this-in-class', {}, dropping(token(-1), token(0).end));

const returnAfterArrow: Habit = ({ text, token }) =>
  text(0) === 'return' && text(-1) === '=>' && found('arrow-return', {}, dropping(token(0), token(1).start));

const halfComparison: Habit = ({ text }) =>
  /^(&&|\|\|)$/.test(text(-1)) &&
  /^([<>]=?|[=!]==?)$/.test(text(0)) &&
  found('half-comparison', { sign: text(0), joint: text(-1) });

const halfConditional: Habit = ({ text, layout, index }) => {
  const line = layout.tokens
    .slice(Math.max(0, index - 40), index)
    .filter(({ start }) => !layout.text.slice(start, layout.tokens[index]?.start).includes('\n'));
  return (
    /^[;)]?$/.test(text(0)) &&
    text(-1) !== '?' &&
    line.some((token) => token.text === '?') &&
    !line.some((token) => token.text === ':') &&
    found('half-conditional')
  );
};

const addressWithoutQuotes: Habit = ({ text, token, layout }) =>
  /^https?$/.test(text(-1)) && layout.text.startsWith('://', token(0).start) && found('unquoted-text');

/** Several words that are declared nowhere, and are all that a call is given. */
const wordsWithoutQuotes: Habit = ({ layout, index }) => {
  const open = layout.open[index];
  const end = layout.tokens.findIndex(({ text }, at) => at >= index && text === ')');
  const inside =
    open?.token.text === '(' && layout.tokens[open.index - 1]?.kind === 'name'
      ? layout.tokens.slice(open.index + 1, Math.max(0, end))
      : [];
  const words = inside.filter(({ kind }) => kind === 'name');
  const isProse =
    inside.every(({ kind, text }) => /name|keyword/.test(kind) || /^[,!?.]$/.test(text)) &&
    words.every((word) => !layout.tokens.some((other) => other !== word && other.text === word.text));
  const [first, last] = [inside[0] as Token, inside.at(-1) as Token];
  return (
    isProse &&
    words.length > 1 &&
    layout.tokens[end + 1]?.text !== '{' &&
    found('unquoted-text', {}, repair('add-quotes', {}, putAt(first.start, "'"), putAt(last.end, "'")))
  );
};

/** `[name: 'Ann']` and `{'red', 'green'}`. */
const otherBrackets: Habit = ({ layout, index, text, token }) => {
  const open = layout.open[index];
  const close = layout.tokens.find(
    (other, at) => at >= index && layout.open[at] === open && /^[\]}]$/.test(other.text),
  );
  if (!open || !close || open.index !== index - 2 || close.text !== { '[': ']', '{': '}' }[open.token.text])
    return false;
  const hasKeys = layout.tokens.some((other, at) => other.text === ':' && layout.open[at] === open);
  const pair = (to: string): Repair => ({
    ...change(open.token.text + close.text, to),
    edits: [put(open.token, to.charAt(0)), put(close, to.charAt(1))],
  });
  if (open.token.text === '[') return text(0) === ':' && found('keys-in-array', {}, pair('{}'));
  return (
    text(0) === ',' && token(-1).kind === 'literal' && !hasKeys && found('items-in-object', {}, pair('[]'))
  );
};

const HABITS = [
  elseWithCondition,
  semicolonAfterIf,
  classWithParentheses,
  thisInClassBody,
  returnAfterArrow,
  halfComparison,
  halfConditional,
  addressWithoutQuotes,
  wordsWithoutQuotes,
  otherBrackets,
];

export function habit({ parser, text, fault }: Broken): Diagnostic | undefined {
  const { tokens, brokenAt } = parser.tokenize(text);
  const layout = new Layout(text, tokens);
  if (brokenAt !== undefined || !layout.isBalanced) return undefined;
  const index = layout.indexAt(fault.offset);
  const token = (away: number): Token => tokens[index + away] ?? NO_TOKEN;
  const spot = { layout, index, token, text: (away: number) => token(away).text };
  return HABITS.map((fits) => fits(spot)).find(Boolean) || undefined;
}
