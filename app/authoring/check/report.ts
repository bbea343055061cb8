import { relative, resolve, sep } from 'node:path';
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

export function textOf({ passed, failed, comments, failures, notRun, warnings, updated }: Report): string {
  const notes = [...updated, ...warnings, ...failures, ...notRun];
  return [
    ...notes.map(
      ({ file, line, message, hint }) => `${file}:${line}: ${message}${hint ? `\n  ${hint}` : ''}`,
    ),
    `${comments} comment${comments === 1 ? '' : 's'} compared${updated.length > 0 ? `, ${updated.length} updated` : ''}`,
    `${passed} passed, ${failed} failed${notRun.length > 0 ? `, ${notRun.length} not run` : ''}`,
  ].join('\n');
}

/** Workflow commands, by which GitHub Actions shows each beside its line. */
export function annotationsOf({ failures, warnings }: Report): string[] {
  const annotation = (level: string, { file, line, message, hint }: Note): string => {
    const path = relative(process.env.GITHUB_WORKSPACE ?? '.', resolve(file)).replaceAll(sep, '/');
    const [name, text] = [
      path.replace(/[%\r\n:,]/g, encodeURIComponent),
      (hint ? `${message}\n${hint}` : message).replace(/[%\r\n]/g, encodeURIComponent),
    ];
    return `::${level} file=${name},line=${line},title=playpen check::${text}`;
  };
  return [
    ...failures.map((note) => annotation('error', note)),
    ...warnings.map((note) => annotation('warning', note)),
  ];
}
