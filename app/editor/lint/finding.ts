// Apart from the parser, which the package's published types must not reach.
export type Rule =
  | 'eval'
  | 'timer-string'
  | 'equality'
  | 'with'
  | 'for-in'
  | 'semicolon'
  | 'undeclared'
  | 'prototype'
  | 'assignment'
  | 'misspelling'
  | 'not-called'
  | 'return-break'
  | 'no-return'
  | 'nan';

export interface Finding {
  rule: Rule;
  start: number;
  end: number;
  values?: Record<string, string> | undefined;
}
