// The text in which an error arose.
import { dialectOf, isScript } from '../../../analysis/dialect.ts';
import type { Program } from '../../../frame/compile/program.ts';
import type { Job } from '../../../protocol/job.ts';
import type { RunError } from '../../../protocol/results.ts';
import type { Mode } from './tokenParser.ts';

export interface FailedText {
  /** The whole file, to which a repair applies. */
  written: string;
  /** The code in it, at the same offsets. */
  text: string;
  mode: Mode;
}

const blanked = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** The script of a page that a line is in, with blanks in place of all before it. */
function scriptAt(html: string, line: number): string | undefined {
  const scripts = [...new DOMParser().parseFromString(html, 'text/html').scripts];
  let from = 0;
  for (const { text } of scripts) {
    const start = html.indexOf(`>${text}</`, from) + 1;
    from = Math.max(from, start + text.length);
    const lineAt = (offset: number): number => html.slice(0, offset).split('\n').length;
    if (start > 0 && text && lineAt(start) <= line && line <= lineAt(from))
      return blanked(html.slice(0, start)) + text;
  }
  return undefined;
}

export function failedTextOf(
  { file, line = 1 }: RunError,
  job: Job,
  program: Program,
): FailedText | undefined {
  const dialect = dialectOf(file, job);
  if (dialect.language === 'html') {
    const html = job.files[file ?? ''] ?? job.html;
    const text = scriptAt(html, line);
    return text === undefined
      ? undefined
      : { written: html, text, mode: { language: 'javascript', hasJsx: false, strict: false } };
  }
  const text = isScript(dialect) ? (program.texts.get(file) ?? job.files[file ?? '']) : undefined;
  const strict = program.strictness.get(file) ?? job.strict;
  return text === undefined ? undefined : { written: text, text, mode: { ...dialect, strict } };
}
