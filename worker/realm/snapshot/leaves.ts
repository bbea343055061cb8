import type { Leaf } from '../../protocol/values.ts';
import { escapeText, quote } from '../../wire/quoting.ts';
import { String, isSame, slice } from '../intrinsics.ts';

const MAX_STRING = 10_000;

export const note = (text: string): Leaf => ({ type: 'note', text });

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

function isPlainName(key: string): boolean {
  for (let at = 0; at < key.length; at++) {
    const char = key[at] as string;
    const isLetter = (char >= 'a' && char <= 'z') || (char >= 'A' && char <= 'Z') || char === '_';
    if (!isLetter && !(at > 0 && char >= '0' && char <= '9')) return false;
  }
  return key !== '';
}

export function keyText(key: string | symbol): string {
  if (typeof key === 'symbol') return `[${escapeText(slice(String(key), 0, MAX_STRING), "'")}]`;
  if (key === '__proto__') return "['__proto__']";
  return isPlainName(key) ? slice(key, 0, MAX_STRING) : quote(slice(key, 0, MAX_STRING));
}
