// The explanations' messages. Each rule has its own beside it; these are the ones that several rules give.
import { Catalogue } from '../../../analysis/catalogue.ts';
import type { Diagnostic, Repair, Values } from '../../../analysis/diagnostic.ts';

const SHARED = {
  unclosed: 'The `{open}` on line {line} is never closed: its `{close}` is missing.',
  extra: 'The `{text}` on line {line} does not belong there.',
  'compare-not-assign':
    'A single `=` stores a value in what stands on its left. To compare two values, use `===`.',
  'arrow-object':
    'After `=>`, a `{` starts the body of the function. To return an object, put it in parentheses.',
  'needs-space': '`{from}` is read as one word. Did you mean `{to}`?',
  'quote-missing': 'A string on line {line} has a quote at only one end. It needs the same quote at both.',
  'backtick-missing': 'A template string on line {line} has a backtick at only one end.',
  'ends-too-soon': 'The code ends after `{left}`, in the middle of a statement.',
  'expected-value': 'JavaScript expected a value after `{left}`, and found `{found}`.',
  invisible: 'There is an invisible character ({code}) on line {line}, probably from a paste.',
  'strange-character':
    'The character {char} on line {line} means nothing in JavaScript, except in a string or a comment.',
  'foreign-word': '`{from}` is how {language} says it. JavaScript has `{to}`.',
  'near-name': 'Nothing here is named `{name}`. Did you mean `{near}`?',
  'needs-owner': '`{name}` belongs to `{owner}`, so it is written `{owner}.{name}`.',
  'needs-dot': 'Nothing here is named `{from}`. Did you mean `{to}`, with a dot?',
  'needs-new': '`{name}` makes objects, and must be called with `new`. The call on line {line} has none.',
  'needs-callback': '`{method}` must be given a function.',
};

export const HINTS = new Catalogue('hint-');
HINTS.add(SHARED);

export type SharedKey = keyof typeof SHARED;

/** A rule's way to give one of its messages, perhaps with a repair. */
type Found<Key> = (key: Key | SharedKey, values?: Values, repair?: Repair | false) => Diagnostic;

export const found: Found<never> = (key, values = {}, repair) => ({
  key,
  values,
  repair: repair || undefined,
});

/** Adds a rule's messages to the catalogue. */
export function withMessages<Key extends string>(messages: Record<Key, string>): Found<Key> {
  HINTS.add(messages);
  return found as Found<Key>;
}
