// What an explainer gives: a sentence, and perhaps the edits that would mend the fault.
import MagicString from 'magic-string';
import type { Range } from '../../../frame/compile/rewrite.ts';
import type { FIXES, HINTS } from './texts.ts';

const MAX_QUOTED_CHARS = 48;

export type Values = Record<string, string | number>;

export interface Edit extends Range {
  text: string;
}

export interface Repair {
  key: keyof typeof FIXES;
  values: Values;
  edits: Edit[];
}

export interface Finding {
  key: keyof typeof HINTS;
  values: Values;
  repair?: Repair | undefined;
  /** Where the cause is, when the error should point there instead. */
  at?: number | undefined;
}

export const found = (key: Finding['key'], values: Values = {}, repair?: Repair | false): Finding => ({
  key,
  values,
  repair: repair || undefined,
});
export const repair = (key: Repair['key'], values: Values, ...edits: Edit[]): Repair => ({
  key,
  values,
  edits,
});

export const put = ({ start, end }: Range, text: string): Edit => ({ start, end, text });
export const putAt = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

/** The same new text in each of several places. */
export const change = (from: string, to: string, ...places: Range[]): Repair =>
  repair('change', { from, to }, ...places.map((place) => put(place, to)));

export const addition = (offset: number, text: string): Repair =>
  repair('add', { text: text.trim() }, putAt(offset, text));

export function withEdits(source: string, edits: Edit[]): string {
  const output = new MagicString(source);
  for (const { start, end, text } of edits) {
    if (end > start) output.update(start, end, text);
    else output.appendLeft(start, text);
  }
  return output.toString();
}

/** Code, cut down to fit between backticks in a sentence. */
export function quotable(code: string): string {
  const text = code
    .slice(0, 400)
    .replace(/\s*\n\s*/g, ' ')
    .replaceAll('`', "'");
  return text.length > MAX_QUOTED_CHARS ? `${text.slice(0, MAX_QUOTED_CHARS - 1)}…` : text;
}

/** The first answer that any of several explainers has. */
export function firstOf<Case>(
  subject: Case,
  ...explainers: ((subject: Case) => Finding | undefined)[]
): Finding | undefined {
  for (const explain of explainers) {
    const finding = explain(subject);
    if (finding) return finding;
  }
  return undefined;
}
