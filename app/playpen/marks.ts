import { LEAK_LABELS } from '../console/Leaks.tsx';
import { textOf } from '../console/transcript.ts';
import type { Mark } from '../editor/types.ts';
import type { RunError } from '../runner/index.ts';
import type { Say } from './labels.ts';
import type { RunView } from './runView.ts';
import type { ShownStep } from './stepping.ts';

/** The tab that shows a reported file, if one does. */
export function tabOf(file: string | undefined, tabs: string[]): string | undefined {
  const bare = (name: string): string => name.replace(/^\.\//, '');
  return tabs.find((tab) => bare(tab) === bare(file ?? 'main'));
}

export function marksFor(
  tab: string,
  { errors, leaks }: Pick<RunView, 'errors' | 'leaks'>,
  say: Say,
  fixFor: (error: RunError) => Mark['fix'],
): Mark[] {
  const isHere = ({ file, line }: { file?: string; line?: number }): boolean =>
    line !== undefined && tabOf(file, [tab]) === tab;
  return [
    ...leaks.filter(isHere).map(({ name, kind, line = 1 }): Mark => ({
      kind: 'leak',
      line,
      message: `${name} ${say(LEAK_LABELS[kind])}`,
    })),
    ...errors.filter(isHere).map((error): Mark => ({
      kind: 'error',
      line: error.line ?? 1,
      column: error.column,
      message: textOf({ kind: 'error', error }),
      fix: fixFor(error),
    })),
  ];
}

export const stepMarksFor = (step: ShownStep | null): Mark[] => [
  ...(step?.previousLine && step.previousLine !== step.line
    ? [{ kind: 'previous', line: step.previousLine, message: '' } as const]
    : []),
  ...(step?.line ? [{ kind: 'current', line: step.line, message: '' } as const] : []),
];
