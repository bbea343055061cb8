// Reads untrusted data: each of these gives a capped copy, or throws.
import type { Place } from '../../../worker/protocol/results.ts';

export const MAX_TEXT = 20_000;

export type Fields = Record<string, unknown>;

export function refuse(): never {
  throw new TypeError('Malformed message');
}

export const fields = (value: unknown): Fields =>
  typeof value === 'object' && value !== null ? (value as Fields) : refuse();
export const text = (value: unknown, max: number = MAX_TEXT): string =>
  typeof value === 'string' ? value.slice(0, max) : refuse();
export const amount = (value: unknown): number =>
  typeof value === 'number' && value >= 0 && value <= Number.MAX_SAFE_INTEGER ? value : refuse();
export const whole = (value: unknown): number => Math.floor(amount(value));
export const oneOf = <T>(value: unknown, choices: readonly T[]): T =>
  choices.includes(value as T) ? (value as T) : refuse();
export const list = <T>(value: unknown, max: number, read: (item: unknown) => T): T[] =>
  Array.isArray(value) ? Array.from(value.slice(0, max), (item) => read(item)) : refuse();

/** Copies the optional fields that are present. */
export function optional<T>(
  from: Fields,
  readers: { [Key in keyof T]-?: (value: unknown) => T[Key] },
): Partial<T> {
  const copy: Partial<T> = {};
  for (const key of Object.keys(readers) as (keyof T & string)[])
    if (from[key] !== undefined) copy[key] = readers[key](from[key]);
  return copy;
}

export const name = (value: unknown): string => text(value, 300);
export const place = (from: Fields): Place =>
  optional<Place>(from, { line: whole, column: whole, file: name });
