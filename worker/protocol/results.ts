// What a run finds.
import type { Snapshot } from './values.ts';

export const LEVELS = [
  'log',
  'info',
  'warn',
  'error',
  'debug',
  'dir',
  'dirxml',
  'table',
  'trace',
  'assert',
  'clear',
  'count',
  'countReset',
  'time',
  'timeLog',
  'timeEnd',
  'group',
  'groupCollapsed',
  'alert',
] as const;
export type Level = (typeof LEVELS)[number];

export const LEAK_KINDS = ['added', 'changed', 'deleted', 'blocked'] as const;

/** A place in the reader's text. `file` is absent for the snippet itself. */
export interface Place {
  line?: number;
  column?: number;
  file?: string;
}

/** A stretch of an entry's text: styled by `%c`, or standing for a value. */
export interface Part {
  text: string;
  css?: string;
  value?: Snapshot;
}

export interface Table {
  columns: string[];
  rows: string[][];
}

export interface StackFrame extends Place {
  name: string;
}

export interface Entry extends Place {
  /** The console method, or `alert`. */
  level: string;
  text: string;
  /** Present when the entry holds more than plain text. */
  parts?: Part[];
  table?: Table;
  /** How many groups are open. */
  group?: number;
  /** With the option `details`. */
  stack?: StackFrame[];
}

export interface Fix {
  title: string;
  /** The title as a label's key and values, for translation. */
  titleKey: string;
  titleValues: Record<string, string>;
  /** The whole repaired text of the error's file. */
  code: string;
}

export interface Explanation extends Place {
  /** The cause, with the reader's own names and lines. */
  hint?: string;
  /** The same as a label's key and values, for translation. */
  hintKey?: string;
  hintValues?: Record<string, string>;
  fix?: Fix;
}

/** Puts values in the places of `{name}`. */
export const filledIn = (text: string, values: Record<string, string> = {}): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? (values[name] as string) : whole,
  );

export interface RunError extends Explanation {
  name: string;
  message: string;
  stack?: StackFrame[];
  /** Set for a rejection that nothing handled. */
  inPromise?: boolean;
  /** With a timeline: the moment at which it was thrown. */
  moment?: number;
}

export interface Leak extends Place {
  name: string;
  kind: (typeof LEAK_KINDS)[number];
}

export interface Check {
  name: string;
  passed: boolean;
  message?: string;
  expected?: string;
  received?: string;
}

export interface InlineValue {
  line: number;
  text: string;
  count: number;
  /** With the option `details`. */
  snapshot?: Snapshot;
}

/** Its place is that of the call that asks it. */
export interface Question extends Place {
  kind: 'prompt' | 'confirm';
  message: string;
  initial?: string;
}

/** The value of a snippet's last statement. */
export interface CompletionValue {
  text: string;
  snapshot?: Snapshot;
  /** The statement was there for its effect: it set a timer, or assigned a handler. */
  isIncidental?: true;
}

export type Answer = string | boolean | null;

export type Outcome = { ok: true; value: unknown } | { ok: false; name: string; message: string };
