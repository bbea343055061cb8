// Turns the arguments of a console call into parts, applying format specifiers as Node does.
import {
  Number,
  String,
  append,
  indexOf,
  isObject,
  parseFloat,
  parseInt,
  slice,
  stringify,
} from '../intrinsics.ts';
import type { RawPart } from '../../wire/messages.ts';
import { leafOf, numberText } from './leaves.ts';
import { isNative, readSafely } from './reflect.ts';
import { DEFAULT_DEPTH, snapshot } from './snapshot.ts';

const MAX_ARGUMENTS = 1000;
const { toPrimitive } = Symbol;

const inspected = (value: unknown, depth: number): RawPart => ({ value: snapshot(value, depth), depth });

function definesOwnText(value: object): boolean {
  const method = readSafely(value, 'toString');
  const convert = readSafely(value, toPrimitive);
  return (
    (typeof method === 'function' && !isNative(method)) ||
    (typeof convert === 'function' && !isNative(convert))
  );
}

function numeric(value: unknown, convert: (value: string) => number): string {
  return typeof value === 'symbol' ? 'NaN' : numberText(convert(value as string));
}

/** A specifier asks for a conversion, so here alone the value's own methods may run. */
function substitute(specifier: string, value: unknown): RawPart | string {
  try {
    switch (specifier) {
      case 's':
        if (typeof value === 'string') return value;
        if (!isObject(value)) return leafOf(value).text;
        return typeof value === 'function' || definesOwnText(value) ? String(value) : inspected(value, 0);
      case 'd':
        return typeof value === 'bigint' ? `${value}n` : numeric(value, Number);
      case 'i':
        return typeof value === 'bigint' ? `${value}n` : numeric(value, parseInt);
      case 'f':
        return numeric(value, parseFloat);
      case 'j':
        return `${stringify(value)}`;
      default:
        return inspected(value, specifier === 'o' ? 4 : DEFAULT_DEPTH);
    }
  } catch {
    return specifier === 'j' ? '[Circular]' : inspected(value, 0);
  }
}

export function formatArguments(args: unknown[]): RawPart[] {
  const parts: RawPart[] = [];
  let css = '';
  let text = '';
  const endText = (): void => {
    if (text) append(parts, css ? { text, css } : { text });
    text = '';
  };
  const add = (piece: RawPart | string): void => {
    if (typeof piece === 'string') return void (text += piece);
    endText();
    append(parts, piece);
  };

  let next = 0;
  const format = args[0];
  if (typeof format === 'string' && args.length > 1) {
    next = 1;
    let copied = 0;
    for (
      let at = indexOf(format, '%');
      at >= 0 && at < format.length - 1;
      at = indexOf(format, '%', at + 2)
    ) {
      const specifier = format[at + 1] as string;
      if (specifier !== '%' && (next === args.length || indexOf('sdifjoOc', specifier) < 0)) continue;
      add(slice(format, copied, at));
      copied = at + 2;
      if (specifier === '%') add('%');
      else if (specifier !== 'c') add(substitute(specifier, args[next++]));
      else {
        endText();
        const style = args[next++];
        css = typeof style === 'string' ? slice(style, 0, 1000) : '';
      }
    }
    add(slice(format, copied));
    if (css) endText();
    css = '';
  }
  for (; next < args.length && next < MAX_ARGUMENTS; next++) {
    const value = args[next];
    if (next > 0) add(' ');
    add(typeof value === 'string' ? value : inspected(value, DEFAULT_DEPTH));
  }
  if (next < args.length) add(` ... ${args.length - next} more arguments`);
  endText();
  return parts;
}
