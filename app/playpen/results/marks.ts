import { textOf } from '../../console/itemText.ts';
import { LEAK_LABELS } from '../../console/panels/Leaks.tsx';
import type { Mark } from '../../editor/types.ts';
import type { RunError } from '../../runner/index.ts';
import type { ShownStep } from '../../stepper/types.ts';
import type { Say } from '../../ui/labels.ts';
import type { PlaypenModel } from '../model/model.ts';
import { quickFixFor } from '../model/repairs.ts';
import type { RunView } from '../model/runView.ts';
import { tabOf } from '../model/snippet.ts';
import { hasHappened } from './stepShown.ts';

function marksFor(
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

const stepMarksFor = (step: ShownStep | null): Mark[] => [
  ...(step?.previousLine && step.previousLine !== step.line
    ? [{ kind: 'previous', line: step.previousLine, message: '' } as const]
    : []),
  ...(step?.line ? [{ kind: 'current', line: step.line, message: '' } as const] : []),
];

/** While stepping, only what has happened by the moment on show is marked. */
export function marksOnShow(
  model: PlaypenModel,
  {
    tab,
    step,
    say,
    errors,
    leaks,
  }: { tab: string; step: ShownStep | null; say: Say } & Pick<RunView, 'errors' | 'leaks'>,
): Mark[] {
  const found =
    step && !step.isLast
      ? { errors: errors.filter((error) => hasHappened(error, step)), leaks: [] }
      : { errors, leaks };
  return [...stepMarksFor(step), ...marksFor(tab, found, say, (error) => quickFixFor(model, error))];
}
