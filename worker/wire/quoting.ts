// Text as Node quotes it. This also runs beside a snippet, so it keeps its own hold on the built-ins that it uses.
import type { Leaf } from '../protocol/values.ts';

const { call } = Function.prototype;
const codeAt = call.bind(String.prototype.charCodeAt) as (text: string, at: number) => number;
const indexOf = call.bind(String.prototype.indexOf) as (text: string, part: string) => number;
const inBase = call.bind(Number.prototype.toString) as (value: number, base: number) => string;
const upperCase = call.bind(String.prototype.toUpperCase) as (text: string) => string;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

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
  const between = (mark: string): string => mark + escapeText(text, mark) + mark;
  if (lacks("'")) return between("'");
  if (lacks('"')) return between('"');
  return between(lacks('`') && lacks('${') ? '`' : "'");
}

export function leafText(leaf: Leaf): string {
  if (leaf.type !== 'string') return leaf.text;
  return quote(leaf.text) + (leaf.more ? `... ${counted(leaf.more, 'more character')}` : '');
}
