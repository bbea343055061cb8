// The text in which an error arose.
import type { Program } from '../../../frame/compile/program.ts';
import { type Job, type RunError, isTyped } from '../../../protocol.ts';
import type { Dialect } from './reader.ts';

export interface Source {
  /** The whole file, to which a repair applies. */
  written: string;
  /** The code in it, at the same offsets. */
  text: string;
  dialect: Dialect;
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

export function sourceOf({ file, line = 1 }: RunError, job: Job, program: Program): Source | undefined {
  if (file?.endsWith('.json')) return undefined;
  if (file === 'html') {
    const text = scriptAt(job.html, line);
    return text === undefined
      ? undefined
      : { written: job.html, text, dialect: { isTyped: false, strict: false } };
  }
  const text = program.texts.get(file);
  const strict = job.setup.find(({ name }) => name === file)?.strict ?? job.strict;
  return text === undefined
    ? undefined
    : { written: text, text, dialect: { isTyped: isTyped(job, file), strict } };
}
