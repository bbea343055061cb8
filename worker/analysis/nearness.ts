// Which name a misspelling stands for.
import distance from 'damerau-levenshtein';

const MAX_NAME_CHARS = 60;

/** Degrees of unlikeness, in units of one wrong letter. */
export const UNLIKENESS = {
  /** Only the first letter's case differs. */
  capital: 0.2,
  /** Only case and underscores do. */
  casing: 0.4,
  /** For each pair of letters that has changed places. */
  swap: 0.7,
  oneLetter: 1,
  /** Past this, no name is suggested. */
  tooFar: 2.4,
};

const PENALTY = { threeLetters: 0.5, otherInitial: 0.3, otherCapital: 0.3 };
/** How much nearer the nearest name must be than the next. */
const CLEAR_LEAD = 0.15;
/** From this length on, a word may have two wrong letters. */
const LONG_WORD = 8;

const plain = (name: string): string => name.toLowerCase().replace(/(?<=.)_/g, '');
const sorted = (name: string): string => [...name].sort().join('');
const wordsOf = (name: string): string[] => name.split(/(?<=[a-z])(?=[A-Z])|_/).map(plain);

/** What is left of two names without the words that they share at either end. */
function differingWords(first: string, second: string): [string, string] {
  const [a, b] = [wordsOf(first), wordsOf(second)];
  while (a.length > 1 && b.length > 1 && a[0] === b[0]) [a, b].forEach((words) => words.shift());
  while (a.length > 1 && b.length > 1 && a.at(-1) === b.at(-1)) [a, b].forEach((words) => words.pop());
  return [a.join(''), b.join('')];
}

/** How unlikely it is that `typed` was meant as `name`. Infinity when they are not alike. */
export function unlikeness(typed: string, name: string): number {
  if (typed === name || Math.abs(typed.length - name.length) > 2 || typed.length > MAX_NAME_CHARS)
    return Infinity;
  const [a, b] = [plain(typed), plain(name)];
  if (a === b) return typed.slice(1) === name.slice(1) ? UNLIKENESS.capital : UNLIKENESS.casing;
  const longest = Math.max(a.length, b.length);
  // `item1` is no misspelling of `item2`, nor `x` of `y`.
  if (longest < 3 || (/\d$/.test(a) && /\d$/.test(b) && a.at(-1) !== b.at(-1))) return Infinity;
  const { steps } = distance(a, b);
  const [left, right] = differingWords(typed, name);
  const size = Math.max(left.length, right.length);
  // `getName` is no misspelling of `setName`, nor `max` of `map`.
  const isOtherWord = size < 4 && left.length === right.length && sorted(left) !== sorted(right);
  if (steps > (size < LONG_WORD ? 1 : 2) || isOtherWord) return Infinity;
  const capital = typed[0] !== name[0] && a[0] === b[0] ? PENALTY.otherCapital : 0;
  if (sorted(a) === sorted(b)) return UNLIKENESS.swap * steps + capital;
  const shortness = longest === 3 ? PENALTY.threeLetters : 0;
  const initial = a[0] === b[0] ? 0 : PENALTY.otherInitial;
  return UNLIKENESS.oneLetter * steps + shortness + initial + capital;
}

/** The one name that is clearly the nearest. `bias` adds to a name's unlikeness. */
export function nearest(
  typed: string,
  names: Iterable<string>,
  bias: (name: string) => number = () => 0,
): string | undefined {
  const [first, second] = [...new Set(names)]
    .map((name) => ({ name, cost: unlikeness(typed, name) }))
    .filter(({ cost }) => cost < Infinity)
    .map(({ name, cost }) => ({ name, cost: cost + bias(name) }))
    .filter(({ cost }) => cost < UNLIKENESS.tooFar)
    .sort((a, b) => a.cost - b.cost);
  return first && (!second || second.cost - first.cost > CLEAR_LEAD) ? first.name : undefined;
}
