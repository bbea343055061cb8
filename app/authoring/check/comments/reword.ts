// Writes what the code gave in the style of the comment that it replaces.
import type { Snapshot } from '../../../../worker/protocol/values.ts';
import type { Edit } from '../types.ts';
import { type Remark, readsAsProse, sureText } from './claims.ts';
import type { Comparison } from './compare.ts';
import { type Shown, says } from './matchShown.ts';

const MAX_LINES = 40;
const MAX_CHARS = 2000;
/** Such as "two items". */
const MERE_WORDS = /^\p{L}+( \p{L}+)+\.?$/u;
const WORD_THEN_WORD = /\p{L} \p{L}/u;

export type Rewording = Pick<Edit, 'line' | 'old' | 'lines'>;

interface Style {
  quote: string;
  quotesPrinted: boolean;
  /** `Array [1]` and `Object { a: 1 }`. */
  namesKinds: boolean;
  pad: { list: string; record: string };
}

function styleOf(opening: string, old: string): Style {
  const isMdn = /expected/i.test(opening);
  return {
    quote: /(?<!\w)["']/.exec(old)?.[0] ?? (opening.endsWith('=>') ? "'" : '"'),
    quotesPrinted: /^["']/.test(old) || (isMdn && !/^\p{L}+ \p{L}/u.test(old)),
    namesKinds: /[[{]/.test(old) ? /\b(Array \[|Object \{)/.test(old) : isMdn,
    pad: {
      list: /\[ /.test(old) ? ' ' : '',
      record: (old.includes('{') ? /\{\s/.test(old) : !opening.endsWith('→')) ? ' ' : '',
    },
  };
}

function quoted(text: string, { quote }: Style): string {
  const inner = JSON.stringify(text).slice(1, -1);
  return quote + (quote === '"' ? inner : inner.replaceAll('\\"', '"').replaceAll("'", "\\'")) + quote;
}

function valueText(value: Snapshot, style: Style): string {
  if (value.type === 'cycle') return '[Circular]';
  if (value.type !== 'object') return value.type === 'string' ? quoted(value.text, style) : value.text;
  const { head, shape, short, rows } = value;
  if (!rows) return short;
  if (shape === 'bare' && rows.length === 0) return head;
  const items = rows.map(({ key, value: item }) => {
    if (key === undefined) return valueText(item, style);
    const label = typeof key === 'string' ? `${key}: ` : `${valueText(key, style)} => `;
    return label + valueText(item, style);
  });
  const isList = shape === 'list';
  const kind = isList ? 'Array' : 'Object';
  const name = head || (style.namesKinds ? kind : '');
  const pad = items.length === 0 ? '' : style.pad[isList ? 'list' : 'record'];
  return `${name && `${name} `}${isList ? '[' : '{'}${pad}${items.join(', ')}${pad}${isList ? ']' : '}'}`;
}

function shownText({ text, error, parts = [{ text }] }: Shown, style: Style): string {
  const pieces = parts.map((part) => {
    if (part.value) return valueText(part.value, style);
    const isBlank = part.text.trim() === '';
    if (isBlank && parts.length === 1) return quoted(part.text, style);
    if (isBlank || !style.quotesPrinted) return part.text;
    return parts.length === 1
      ? quoted(part.text, style)
      : part.text.replace(/\S([^]*\S)?/, (words) => quoted(words, style));
  });
  return error ? text : pieces.join('');
}

function commentLines({ opening, lines, sure }: Remark, texts: string[]): string[] {
  const gap = /^\s*/.exec(lines[0] ?? '')?.[0] ?? '';
  const isList = lines[0]?.trim() === '' && sure > 1;
  if (opening.startsWith('/*')) {
    const body = texts.flatMap((text) => text.split('\n'));
    return isList || body.length > 1 ? [opening, ...body, '*/'] : [`${opening}${gap}${body[0]} */`];
  }
  const indent = /^\s*/.exec(sure > 1 ? (lines[1] ?? '') : '   ')?.[0];
  const below = (line: string): string => `//${indent}${line}`.trimEnd();
  if (isList) return [opening, ...texts.flatMap((text) => text.split('\n')).map(below)];
  return texts.flatMap((text) =>
    text.split('\n').map((line, at) => (at > 0 ? below(line) : `${opening}${gap}${line}`)),
  );
}

/** Undefined where the comment cannot be rewritten with confidence. */
export function editFor({ claim, shown, isCertain }: Comparison): Rewording | undefined {
  const [first] = claim.remarks as [Remark];
  const old = claim.remarks.flatMap(({ written, sure }) => written.slice(0, sure));
  const last = claim.remarks.at(-1) as Remark;
  const isUnbroken = last.line + last.sure - first.line === old.length;
  if (!isCertain || !isUnbroken || shown.length === 0) return undefined;

  const aside = /\s+(\(.*\)\.?|[-–—]+ \p{L}.*|\/\/.*)$/u.exec(sureText(claim))?.[0] ?? '';
  const said = sureText(claim).slice(0, sureText(claim).length - aside.length);
  // Prose, and what the author chose to leave out, are not ours to replace.
  const isProse = said.split('\n').some(readsAsProse) && !shown.some(({ text }) => readsAsProse(text));
  const isPhrase = MERE_WORDS.test(said) && !shown.some(({ text }) => WORD_THEN_WORD.test(text));
  if (isProse || isPhrase || /…|\.{3}/.test(said)) return undefined;

  const style = styleOf(first.opening, said);
  const texts = [shown.map((item) => shownText(item, style)), shown.map(({ text }) => text)].find(
    (candidate) => says(candidate.join('\n'), shown, () => false),
  );
  const whole = texts?.join('\n') ?? '';
  const wouldBreakOut =
    /(?![\n\t])\p{Cc}|[\u2028\u2029]|<\/script|^\s*(```|~~~)/imu.test(whole) ||
    (first.opening.startsWith('/*') && whole.includes('*/'));
  const lines = commentLines(first, texts?.with(-1, texts.at(-1) + aside) ?? []);
  return !texts || wouldBreakOut || lines.length > MAX_LINES || whole.length > MAX_CHARS
    ? undefined
    : { line: first.line, old, lines };
}
