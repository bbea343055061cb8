import { relative, resolve, sep } from 'node:path';
import { continued, plainText, withoutCommands } from './plainText.ts';
import type { Failure, Note } from './types.ts';

export interface Report {
  snippets: number;
  passed: number;
  failed: number;
  /** How many comments were compared with what the code gave. */
  comments: number;
  failures: Omit<Failure, 'edit'>[];
  notRun: Note[];
  warnings: Note[];
  updated: Note[];
}

export function cleanNote<Kind extends Note>(note: Kind): Kind {
  const { message, hint } = note;
  return { ...note, message: plainText(message), hint: hint && plainText(hint) };
}

export function noteText({ file, line, message, hint }: Note): string {
  const text = continued(`${plainText(file)}:${line}: ${message}`);
  return withoutCommands(hint ? `${text}\n  ${continued(hint)}` : text);
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function textOf(report: Report, isStrict: boolean): string {
  const { passed, failed, comments, failures, notRun, warnings, updated } = report;
  const totals = [`${passed} passed`, `${failed} failed`];
  if (notRun.length > 0) totals.push(`${notRun.length} not run`);
  if (isStrict && warnings.length > 0)
    totals.push(`${counted(warnings.length, 'warning')} that --strict does not allow`);
  return [
    ...[...updated, ...warnings, ...failures, ...notRun].map(noteText),
    `${counted(comments, 'comment')} compared${updated.length > 0 ? `, ${updated.length} updated` : ''}`,
    totals.join(', '),
  ].join('\n');
}

/** Workflow commands, by which GitHub Actions shows each beside its line. */
export function annotationsOf({ failures, warnings }: Report, isStrict: boolean): string[] {
  const annotation = (level: string, { file, line, message, hint }: Note): string => {
    const path = relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(file)).replaceAll(sep, '/');
    const [name, text] = [
      path.replace(/[%:,\p{Cc}]/gu, encodeURIComponent),
      (hint ? `${message}\n${hint}` : message).replace(/[%\r\n]/g, encodeURIComponent),
    ];
    return `::${level} file=${name},line=${line},title=playpen check::${text}`;
  };
  return [
    ...failures.map((note) => annotation('error', note)),
    ...warnings.map((note) => annotation(isStrict ? 'error' : 'warning', note)),
  ];
}
