// Characters from a paste, which look like code or like nothing at all.
import {
  type Diagnostic,
  type Edit,
  type Repair,
  put,
  withEdits,
} from '../../../../../analysis/diagnostic.ts';
import { isFault } from '../../../../../analysis/parse.ts';
import { withMessages } from '../../hints.ts';
import type { TokenParser } from '../../tokenParser.ts';
import { repair } from '../../repairs.ts';
import type { Broken } from '../broken.ts';

const found = withMessages({
  'curly-quotes':
    'Curly quotes, such as {char} on line {line}, usually come from a paste. JavaScript needs straight ones: \' or ".',
  lookalike: '{char} ({code}) only looks like `{to}`, and probably came from a paste.',
});

const MAX_MENDED = 200;
const MAX_TOKENS = 300_000;
const INVISIBLE = /(?![\t\n\r])[\p{Cf}\p{Cc}\p{DI}]/u;
const CURLY = /[\u2018-\u201F\u00B4\u00AB\u00BB\u2032\u2033]/;
const SIGNS: Record<string, string> = {
  '\u2013': '-',
  '\u2014': '-',
  '\u2212': '-',
  '\u00D7': '*',
  '\u00F7': '/',
  '\u2264': '<=',
  '\u2265': '>=',
  '\u2260': '!==',
  '\u2026': '...',
  '\u037E': ';',
  '\u21D2': '=>',
  '\u3002': '.',
};

export const codeOf = (char: string): string =>
  `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

const straight = (quote: string): string => (/[\u2018-\u201B\u00B4\u2032]/.test(quote) ? "'" : '"');
const swap = (at: number, text: string): Edit => put({ start: at, end: at + 1 }, text);

/** Only the quotes at a string's two ends are changed: one inside it may be an apostrophe. */
function editsAt(text: string, offset: number): Edit[] {
  const char = text.charAt(offset);
  const rest = /.*/.exec(text.slice(offset + 1, offset + 1000))?.[0] ?? '';
  if (CURLY.test(char) || /['"]/.test(char)) {
    const quote = CURLY.test(char) ? straight(char) : char;
    const marks = [...rest.matchAll(/[^\w\s](?![\p{L}\d])/gu)];
    const end =
      marks.find(([mark]) => CURLY.test(mark) && straight(mark) === quote) ??
      marks.find(([mark]) => mark === quote);
    const places = (end ? [offset, offset + 1 + end.index] : [offset]).filter((at) =>
      CURLY.test(text.charAt(at)),
    );
    const isTaken = places.length === 2 && rest.slice(0, end?.index).includes(quote);
    const otherQuote = quote === '"' ? "'" : '"';
    return places.map((at) => swap(at, isTaken ? otherQuote : quote));
  }
  if (INVISIBLE.test(char)) return [swap(offset, '')];
  const plain = SIGNS[char] ?? char.normalize('NFKC');
  return char > '~' && /^[!-~]+$/.test(plain) ? [swap(offset, plain)] : [];
}

/** Every such character that is in the way, and none in a string or a comment. */
function allEdits(parser: TokenParser, text: string, first: Edit[]): Edit[] {
  const edits = [...first];
  while (edits.length < MAX_MENDED && parser.spent < MAX_TOKENS) {
    const mended = withEdits(text, edits);
    const result = parser.parse(mended);
    const shift = text.length - mended.length;
    const more =
      isFault(result) && result.offset + shift >= (edits.at(-1) as Edit).end
        ? editsAt(text, result.offset + shift)
        : [];
    if (more.length === 0) break;
    edits.push(...more);
  }
  return edits;
}

export function pastedCharacters({ parser, text, fault, lineAt }: Broken): Diagnostic | undefined {
  const edits = editsAt(text, fault.offset);
  const [first] = edits;
  const char = text.charAt(first?.start ?? fault.offset);
  const values = { char, code: codeOf(char), to: first?.text ?? '', line: lineAt(fault.offset) };
  if (!first)
    return char > '~' && fault.message.startsWith('Unexpected character')
      ? found('strange-character', {
          ...values,
          char: String.fromCodePoint(text.codePointAt(fault.offset) ?? 0),
        })
      : undefined;
  const all = allEdits(parser, text, edits);
  const kindAt = ({ start, text: to }: Edit): string => (CURLY.test(text.charAt(start)) ? 'quote' : to);
  const isOfOneKind = all.every((edit) => kindAt(edit) === kindAt(first));
  const mend = (key: 'straighten' | 'remove-invisible' | 'change'): Repair =>
    repair(isOfOneKind ? key : 'retype', { from: char, to: first.text }, ...all);
  if (CURLY.test(char)) return found('curly-quotes', values, mend('straighten'));
  return first.text
    ? found('lookalike', values, mend('change'))
    : found('invisible', values, mend('remove-invisible'));
}
