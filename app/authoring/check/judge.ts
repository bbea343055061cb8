import { stripTypes } from '../../editor/lint/stripTypes.ts';
import type { RunResult } from '../../runner/index.ts';
import { mismatchesIn } from './comments.ts';
import type { Failure, Trial } from './types.ts';

const MARKS = ['error', 'timeout', 'leak'] as const;

interface Fault {
  kind: Failure['kind'];
  message: string;
  line?: number;
  file?: string;
}

function faultsOf({ status, errors, leaks }: RunResult): Fault[] {
  const isCutShort = status === 'timeout';
  return [
    ...errors.map(({ name, message, line, file }, at): Fault => ({
      kind: isCutShort && at === errors.length - 1 ? 'timeout' : 'error',
      message: `${name}: ${message}`,
      line,
      file,
    })),
    ...leaks.map(({ name, kind, line, file }): Fault => ({
      kind: 'leak',
      message: `Leak: ${name} was ${kind}`,
      line,
      file,
    })),
  ];
}

function snippetFaults({
  code,
  isTypeScript,
  expects,
  result,
  solution,
}: Trial & { result: RunResult }): Fault[] {
  const faults = faultsOf(result);
  // An assignment that strict mode refused is both an error and a leak; either mark covers it.
  const isRefusal = ({ message, line }: Fault): boolean =>
    /^(ReferenceError|Leak)/.test(message) &&
    result.leaks.some((leak) => leak.kind === 'blocked' && leak.line === line);
  const isMeant = (fault: Fault): boolean =>
    expects.includes(fault.kind) || (isRefusal(fault) && expects.some((mark) => mark !== 'timeout'));
  const unmet = expects.filter((mark) => !faults.some(({ kind }) => kind === mark));
  // An exercise's comments describe the goal, which its starting code has yet to reach.
  const mismatches =
    solution || !code.includes('=>') ? [] : mismatchesIn(isTypeScript ? stripTypes(code) : code, result);
  return [
    ...faults
      .filter((fault) => !isMeant(fault))
      .map((fault) => ({
        ...fault,
        message: `${fault.message} (if that is meant, add expect="${fault.kind}")`,
      })),
    ...unmet.map((mark): Fault => ({
      kind: 'setup',
      message: MARKS.some((known) => known === mark)
        ? `It is marked expect="${mark}", but there was no ${mark}`
        : `expect="${mark}" is not one of ${MARKS.join(', ')}`,
    })),
    ...mismatches.map(({ line, expected, actual }): Fault => ({
      kind: 'output',
      line,
      message: `The comment says ${expected}, but the code gave ${actual}`,
    })),
  ];
}

function solutionFaults(solution: RunResult, expects: string[]): Fault[] {
  const faults = faultsOf(solution).filter(({ kind }) => kind !== 'leak' || !expects.includes(kind));
  return [
    ...faults.map(
      ({ message, file = 'solution', line }) =>
        `The solution fails: ${message}${line ? ` (${file}, line ${line})` : ''}`,
    ),
    ...(solution.checks ?? [])
      .filter(({ passed }) => !passed)
      .map(({ name, message }) => `The solution fails its check "${name}": ${message}`),
  ].map((message) => ({ kind: 'solution', message }));
}

export function failuresOf(trial: Trial, lessonFile: string): Failure[] {
  const { result, solution, problem = '' } = trial;
  const faults: Fault[] = result
    ? [...snippetFaults({ ...trial, result }), ...(solution ? solutionFaults(solution, trial.expects) : [])]
    : [{ kind: 'setup', message: problem }];
  const start = trial.source ?? { file: lessonFile, line: trial.line };
  return faults.map(({ kind, message, line, file }) => {
    if (line !== undefined && !file) return { file: start.file, line: start.line + line - 1, kind, message };
    return {
      file: lessonFile,
      line: trial.line,
      kind,
      message: file ? `In ${file}, line ${line}: ${message}` : message,
    };
  });
}
