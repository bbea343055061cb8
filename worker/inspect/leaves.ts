import type { Leaf } from '../protocol.ts';
import { String, indexOf, isSame, matches, slice, uncurry } from '../realm/intrinsics.ts';

const MAX_STRING = 10_000;
const codeAt = uncurry(String.prototype.charCodeAt);
const inBase = uncurry(Number.prototype.toString);
const upperCase = uncurry(String.prototype.toUpperCase);

export const note = (text: string): Leaf => ({ type: 'note', text });

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const numberText = (value: number): string => (isSame(value, -0) ? '-0' : `${value}`);

export function leafOf(value: unknown): Leaf {
  switch (typeof value) {
    case 'string':
      if (value.length <= MAX_STRING) return { type: 'string', text: value };
      return { type: 'string', text: slice(value, 0, MAX_STRING), more: value.length - MAX_STRING };
    case 'number':
      return { type: 'number', text: numberText(value) };
    case 'bigint':
      return { type: 'number', text: `${value}n` };
    case 'boolean':
      return { type: 'boolean', text: `${value}` };
    case 'symbol':
      return { type: 'symbol', text: slice(String(value), 0, MAX_STRING) };
    default:
      return { type: 'empty', text: value === null ? 'null' : 'undefined' };
  }
}

export const hexByte = (byte: number): string => (byte < 16 ? '0' : '') + inBase(byte, 16);

const isLead = (code: number): boolean => code >= 0xd800 && code < 0xdc00;
const isTrail = (code: number): boolean => code >= 0xdc00 && code < 0xe000;

export function escapeText(text: string, quoteMark: string): string {
  let escaped = '';
  for (let index = 0; index < text.length; index++) {
    const char = text[index] as string;
    const code = codeAt(text, index);
    const named = code < 14 ? indexOf('\b\t\n\f\r', char) : -1;
    const isLone = isLead(code)
      ? !isTrail(codeAt(text, index + 1))
      : isTrail(code) && !isLead(codeAt(text, index - 1));
    if (named >= 0) escaped += `\\${'btnfr'[named]}`;
    else if (char === '\\' || char === quoteMark) escaped += `\\${char}`;
    else if (code < 32 || (code > 126 && code < 160)) escaped += `\\x${upperCase(hexByte(code))}`;
    else if (isLone) escaped += `\\u${inBase(code, 16)}`;
    else escaped += char;
  }
  return escaped;
}

/** Quotes as Node does: with the first kind of mark that needs no escaping. */
export function quote(text: string): string {
  const lacks = (part: string): boolean => indexOf(text, part) < 0;
  const mark = lacks("'") ? "'" : lacks('"') ? '"' : lacks('`') && lacks('${') ? '`' : "'";
  return mark + escapeText(text, mark) + mark;
}

export function keyText(key: string | symbol): string {
  if (typeof key === 'symbol') return `[${escapeText(slice(String(key), 0, MAX_STRING), "'")}]`;
  if (key === '__proto__') return "['__proto__']";
  return matches(/^[a-zA-Z_][a-zA-Z_0-9]*$/, key)
    ? slice(key, 0, MAX_STRING)
    : quote(slice(key, 0, MAX_STRING));
}

export function leafText(leaf: Leaf): string {
  if (leaf.type !== 'string') return leaf.text;
  return quote(leaf.text) + (leaf.more ? `... ${counted(leaf.more, 'more character')}` : '');
}
