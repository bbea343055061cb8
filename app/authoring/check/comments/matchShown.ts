// Whether a comment says what a snippet showed: some entries, a value or an error.
import type { Entry, RunError } from '../../../../worker/protocol/results.ts';
import type { Snapshot } from '../../../../worker/protocol/values.ts';
import { Cursor, ELLIPSIS, type Places, unique } from './cursor.ts';
import { pastText } from './matchText.ts';
import { type IsEngines, ValueMatcher } from './matchValue.ts';

export interface Shown extends Pick<Entry, 'text' | 'parts'> {
  error?: Pick<RunError, 'name' | 'message'>;
}

/** What an author may add after the value. */
const ASIDE =
  /[;.,]?\s*$|;?\s*\/\/.*$|(?<=\s)(?:\([^]*\)\.?|[-–—]+ \p{L}[^]*)$|, (?:because|since|as|not|but|which|so)\b[^]*$/uy;
const ERROR_IN_TEXT = /\b(TypeError|ReferenceError|SyntaxError|RangeError|URIError): ([^]*)/;

export const shownValue = (text: string, value: Snapshot | undefined): Shown => ({
  text,
  // A string's value may be written bare, as it would be printed.
  parts: value && [
    value.type === 'string' && !/^(-?[\d.]+|true|false|null|undefined|NaN)$/.test(value.text)
      ? { text: value.text }
      : { text, value },
  ],
});

export const shownError = (error: RunError): Shown => ({
  text: error.name === 'Uncaught' ? `Uncaught ${error.message}` : `${error.name}: ${error.message}`,
  error: error.name === 'Uncaught' ? undefined : error,
});

/** Layout, and the kind of quotation mark, are the author's to choose. */
const plain = (text: string): string =>
  text
    .replaceAll('"', "'")
    .replace(/\s+/g, ' ')
    .replace(/ ?([[\]{},:]) ?/g, '$1')
    .trim();

export function says(comment: string, shown: Shown[], isEngines: IsEngines): boolean {
  if (shown.length === 0) return false;
  const texts = shown.map(({ text }) => text);
  if ([' ', ', '].some((separator) => plain(texts.join(separator)) === plain(comment))) return true;

  const cursor = new Cursor(comment);
  const values = new ValueMatcher(cursor, isEngines);

  function pastPrinted(places: Places, text: string): Places {
    const literal = pastText(cursor, places, text, false);
    const error = ERROR_IN_TEXT.exec(text);
    if (!error) return literal;
    const [, name = '', message = ''] = error;
    const before = pastText(cursor, cursor.perhapsPast(places, /["'`]/y), text.slice(0, error.index), false);
    return [...literal, ...cursor.perhapsPast(values.pastError(before, name, message), /["'`]/y)];
  }

  function pastShown(start: Places, { text, error, parts = [{ text }] }: Shown): Places {
    if (error) return values.pastError(start, error.name, error.message);
    // Within quotation marks, the blanks at either end count.
    const isQuoted = (place: number): boolean => cursor.read(place, /["']/y) !== undefined;
    if (parts.length === 1 && text !== text.trim() && start.some(isQuoted) && !/["']/.test(text))
      return pastText(cursor, start, text, true);
    return parts.reduce((places, part, at) => {
      const from = at > 0 ? cursor.perhapsPast(places, ',') : places;
      const after = part.value ? values.past(from, part.value) : pastPrinted(from, part.text);
      return unique([...after, ...cursor.atEllipsis(places)]);
    }, start);
  }

  let places = [0];
  for (const item of shown) {
    const start = cursor.perhapsPast(cursor.perhapsPast(places, ELLIPSIS), ',');
    const ends = pastShown(start, item).filter(
      (place) => !/^\w\w$/.test(comment.slice(place - 1, place + 1)),
    );
    places = cursor.perhapsPast(ends, ',');
    if (places.length === 0) return false;
  }
  return cursor.past(cursor.perhapsPast(places, ELLIPSIS), ASIDE).length > 0;
}
