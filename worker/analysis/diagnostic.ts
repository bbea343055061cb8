// What a rule has to say of some code, be it a lint mark or the explanation of an error.
import MagicString from 'magic-string';
import type { Range } from './range.ts';

/** A value is a name, a piece of code or a number, and never a word that would need translating. */
export type Values = Record<string, string | number>;

export interface Edit extends Range {
  text: string;
}

/** The edits that would mend a fault, and the key and values of their title. */
export interface Repair {
  key: string;
  values: Values;
  edits: Edit[];
}

export interface Diagnostic {
  /** Of its message. */
  key: string;
  values: Values;
  /** Absent for the text that was asked about. */
  file?: string;
  /** Absent when it is where the error is. */
  range?: Range | undefined;
  repair?: Repair | undefined;
}

export const put = ({ start, end }: Range, text: string): Edit => ({ start, end, text });
export const putAt = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

export const pointingAt = (offset: number | undefined, diagnostic: Diagnostic): Diagnostic => ({
  ...diagnostic,
  range: offset === undefined ? undefined : { start: offset, end: offset },
});

export function withEdits(source: string, edits: Edit[]): string {
  const output = new MagicString(source);
  for (const { start, end, text } of edits) {
    if (end > start) output.update(start, end, text);
    else output.appendLeft(start, text);
  }
  return output.toString();
}

/** The first answer that any of several rules has. */
export function firstOf<Subject>(
  subject: Subject,
  ...rules: ((subject: Subject) => Diagnostic | undefined)[]
): Diagnostic | undefined {
  for (const rule of rules) {
    const diagnostic = rule(subject);
    if (diagnostic) return diagnostic;
  }
  return undefined;
}
