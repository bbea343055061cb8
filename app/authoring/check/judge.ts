import { withoutDot } from '../../../worker/protocol/site.ts';
import { tabOf } from '../../playpen/model/snippet.ts';
import type { RunResult } from '../../runner/index.ts';
import { sureText } from './comments/claims.ts';
import type { Comparison } from './comments/compare.ts';
import { type Rewording, editFor } from './comments/reword.ts';
import type { Task } from './tasks.ts';
import type { Trial } from './trial.ts';
import type { Failure, Note, Verdict } from './types.ts';

const MAX_QUOTED_CHARS = 300;
const MARKS = ['error', 'timeout', 'leak', 'missing'] as const;

interface Fault {
  kind: Failure['kind'];
  message: string;
  hint?: string;
  line?: number;
  file?: string;
  edit?: Rewording;
}

/** A hint counts lines from the top of its snippet, and a report from the top of the file. */
const inFileLines = (hint: string, firstLine: number): string =>
  hint.replace(
    /\b([Ll]ine) (\d+)\b/g,
    (_, word: string, number: string) => `${word} ${Number(number) + firstLine - 1}`,
  );

function faultsOf({ status, errors, leaks, missing = [] }: RunResult, firstLine = 1): Fault[] {
  const isCutShort = status === 'timeout';
  return [
    ...errors.map(({ name, message, hint, line, file }, at): Fault => ({
      kind: isCutShort && at === errors.length - 1 ? 'timeout' : 'error',
      message: `${name}: ${message}`,
      hint: hint && inFileLines(hint, file ? 1 : firstLine),
      line,
      file,
    })),
    ...leaks.map(({ name, kind, line, file }): Fault => ({
      kind: 'leak',
      message: `Leak: ${name} was ${kind}`,
      line,
      file,
    })),
    ...missing.map((path): Fault => ({
      kind: 'missing',
      message: `It asks for ${path}, and the lesson has no such file`,
    })),
  ];
}

function oneLine(text: string): string {
  const line = text.replace(/\s*\n\s*/g, ' ');
  return line.length > MAX_QUOTED_CHARS ? `${line.slice(0, MAX_QUOTED_CHARS)}…` : line;
}

const lineOf = ({ claim }: Comparison): number => claim.remarks[0]?.line ?? 1;

function commentFault(comparison: Comparison): Fault {
  const actual = comparison.shown.map(({ text }) => text || '""').join(', ') || 'nothing';
  const message = `The comment says ${oneLine(sureText(comparison.claim))}, but the code gave ${oneLine(actual)}`;
  return { kind: 'output', line: lineOf(comparison), message, edit: editFor(comparison) };
}

function linkedFaults({ runs, broken }: NonNullable<Trial['linked']>): Fault[] {
  const all = [
    ...broken.map(({ path, file }): Fault => ({
      kind: 'missing',
      message: `${withoutDot(file)} links to ${path}, and the lesson has no such file`,
    })),
    ...[...runs].flatMap(([page, result]) =>
      faultsOf(result).map((fault) => ({ ...fault, message: `On ${withoutDot(page)}: ${fault.message}` })),
    ),
  ];
  return [...new Map(all.map((fault) => [JSON.stringify(fault), fault])).values()];
}

function runFaults({ expects, start }: Task, result: RunResult, { comparisons, linked }: Trial): Fault[] {
  const faults = [...faultsOf(result, start.line), ...(linked ? linkedFaults(linked) : [])];
  const foretold = comparisons.map((comparison) => faults[comparison.foretold ?? -1]);
  // An assignment that strict mode refused is both an error and a leak; either mark covers it.
  const isRefusal = ({ message, line }: Fault): boolean =>
    /^(ReferenceError|Leak)/.test(message) &&
    result.leaks.some((leak) => leak.kind === 'blocked' && leak.line === line);
  const isMeant = (fault: Fault): boolean =>
    expects.includes(fault.kind) ||
    foretold.includes(fault) ||
    (isRefusal(fault) &&
      (expects.some((mark) => mark !== 'timeout' && mark !== 'missing') ||
        foretold.some((error) => error && isRefusal(error))));
  const unmet = expects.filter((mark) => !faults.some(({ kind }) => kind === mark));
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
        ? `It is marked expect="${mark}", but ${mark === 'missing' ? 'no file was missing' : `there was no ${mark}`}`
        : `expect="${mark}" is not one of ${MARKS.join(', ')}`,
    })),
  ];
}

function solutionFaults(solution: RunResult, expects: string[]): Fault[] {
  const faults = faultsOf(solution).filter(
    ({ kind }) => !(['leak', 'missing'].includes(kind) && expects.includes(kind)),
  );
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

/** Whether the snippets that come after one with these failures can be run. */
export const isBroken = (failures: Pick<Failure, 'kind'>[]): boolean =>
  failures.some(({ kind }) => kind === 'error' || kind === 'timeout');

export function verdictOn(task: Task, trial: Trial): Verdict {
  const { result, solution, problem = '', comparisons, varying } = trial;
  const { start, lesson, expects } = task;
  const inCode = (line: number, message: string): Note => ({
    file: start.file,
    line: start.line + line - 1,
    message,
  });
  const faults: Fault[] = result ? runFaults(task, result, trial) : [{ kind: 'setup', message: problem }];
  // Comments that a broken snippet never got to are no further failures.
  const judged = isBroken(faults) ? [] : comparisons;
  const differing = judged.filter(({ outcome }) => outcome === 'differs');
  faults.push(...differing.filter(({ claim }) => !claim.isTentative).map(commentFault));
  if (solution) faults.push(...solutionFaults(solution, expects));

  const failures = faults.map(({ kind, message, hint, line, file, edit }): Failure => {
    const place = file && task.places[tabOf(file, Object.keys(task.places)) ?? ''];
    if (place && line !== undefined)
      return { file: place.file, line: place.line + line - 1, kind, hint, message };
    if (line === undefined || file)
      return {
        file: task.file,
        line: task.line,
        kind,
        hint,
        message: file ? `In ${file}, line ${line}: ${message}` : message,
      };
    const note = inCode(line, message);
    return {
      ...note,
      kind,
      hint,
      edit: edit && { ...edit, file: note.file, line: note.line, spelling: start.spelling },
    };
  });
  const unreached = judged.filter(({ outcome }) => outcome === 'unreached');
  const { checks, html, css, files = {} } = task.options ?? {};
  const hasOthers = checks !== undefined || html || css || Object.keys(files).length > 0;
  const isEmpty = result && task.code === '' && !hasOthers;
  const hasNoStart =
    result && task.code === '' && hasOthers && task.options?.env !== 'dom' && checks === undefined;
  const warnings = [
    ...(hasNoStart
      ? [inCode(1, 'Nothing runs, since it has no page, no main.js and no code of its own')]
      : []),
    ...(isEmpty
      ? [inCode(1, 'This snippet is empty. In Markdown, give <js-playpen> a line of its own')]
      : []),
    ...(result && task.options?.checks !== undefined && !solution
      ? [inCode(1, 'Its checks were not tried, since it has no solution')]
      : []),
    ...unreached.map((comparison) =>
      inCode(lineOf(comparison), 'Not compared: the statement before this comment did not run'),
    ),
    ...differing
      .filter(({ claim }) => claim.isTentative)
      .map((comparison) =>
        inCode(lineOf(comparison), `Perhaps outdated: ${commentFault(comparison).message}`),
      ),
    ...varying.map((comparison) =>
      inCode(lineOf(comparison), 'Not compared: this differs from one run to the next'),
    ),
  ];
  const comments = judged.reduce(
    (sum, { claim, outcome }) => sum + (outcome === 'unreached' ? 0 : claim.remarks.length),
    0,
  );
  return { lesson, line: task.line, failures, warnings, comments };
}
