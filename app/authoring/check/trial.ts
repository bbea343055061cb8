// Runs one snippet in the real sandbox, as often as it takes to judge it.
import { stripTypes } from '../../editor/lint/stripTypes.ts';
import { setupSources } from '../../playpen/model/snippet.ts';
import type { RunOptions, RunResult, Runner } from '../../runner/index.ts';
import { onAnotherDay } from './anotherDay.ts';
import { claimsIn, mayHoldClaims } from './comments/claims.ts';
import { type Comparison, compare } from './comments/compare.ts';
import { type Links, followLinks } from './linkedPages.ts';
import { withoutColours } from './plainText.ts';
import type { Task } from './tasks.ts';

const MAY_VARY = /\b(random\w*|getRandomValues|Date|performance|Temporal)\b|\bconsole\.time/;
/** Enough that a coin hardly ever falls the same way each time. */
const RETRIES = 10;
const RETRY_BUDGET_MS = 3000;

export interface Trial {
  /** Why it could not be run. */
  problem?: string;
  result?: RunResult;
  solution?: RunResult;
  /** What its links lead to: the runs of its other pages, by file, and what is not there. */
  linked?: { runs: Map<string, RunResult>; broken: Links['broken'] };
  comparisons: Comparison[];
  /** Those that differ, but where the code itself differs from run to run. */
  varying: Comparison[];
}

const shownIn = (comparison: Comparison | undefined): string =>
  JSON.stringify(comparison?.shown.map(({ text }) => text));

/** A terminal shows these codes as colours, so no comment has them. */
function uncoloured(result: RunResult): RunResult {
  const output = result.output.map((entry) => ({
    ...entry,
    text: withoutColours(entry.text),
    parts: entry.parts?.map((part) => ({ ...part, text: withoutColours(part.text) })),
  }));
  const errors = result.errors.map((error) => ({ ...error, message: withoutColours(error.message) }));
  return { ...result, output, errors };
}

async function runAndCompare({ code, solution }: Task, given: RunOptions, runner: Runner): Promise<Trial> {
  // An exercise's comments describe the goal, which its starting code has yet to reach.
  const claims =
    solution || !mayHoldClaims(code)
      ? []
      : claimsIn(given.language === 'typescript' ? stripTypes(code) : code);
  const lines = code.split('\n');
  // A claim on a line that prints speaks of its output, and needs no inline values.
  const values = claims.some(({ from }) => !/^\s*(console\.log|alert)\(/.test(lines[from - 1] ?? ''));
  const options = { ...given, checks: undefined, values, details: claims.length > 0 };
  const source = [code, ...setupSources(given), ...Object.values(given.files ?? {})].join('\n');

  const result = uncoloured(await runner.run(code, options));
  const comparisons = compare(claims, result, source);
  const doubted = new Set(comparisons.filter(({ outcome }) => outcome === 'differs'));
  // An imported library may be what varies.
  const mayVary = MAY_VARY.test(source) || given.imports !== undefined;
  const retries = mayVary && result.status !== 'timeout' ? RETRIES : 0;
  const varying: Comparison[] = [];
  for (
    let tries = 0;
    doubted.size > 0 && tries < retries && tries * result.durationMs < RETRY_BUDGET_MS;
    tries++
  ) {
    const retried = tries === 0 ? onAnotherDay(options) : options;
    const again = compare(claims, uncoloured(await runner.run(code, retried)), source);
    for (const comparison of doubted) {
      if (shownIn(comparison) === shownIn(again[comparisons.indexOf(comparison)])) continue;
      doubted.delete(comparison);
      varying.push(comparison);
    }
  }
  return { result, varying, comparisons: comparisons.filter((comparison) => !varying.includes(comparison)) };
}

async function tryLinks(code: string, options: RunOptions, runner: Runner): Promise<Trial['linked']> {
  const hasFiles = Object.keys(options.files ?? {}).length > 0;
  // With no files, a link is part of an example, and nobody expects it to lead anywhere.
  if (options.env !== 'dom' || !hasFiles) return undefined;
  const { pages, broken } = followLinks(code, options);
  const runs = new Map<string, RunResult>();
  for (const [file, page] of pages) runs.set(file, await runner.run(code, { ...options, page }));
  return { runs, broken };
}

export async function tryTask(task: Task, runner: Runner): Promise<Trial> {
  const { code, options, solution } = task;
  const failed = (problem?: string): Trial => ({ problem, comparisons: [], varying: [] });
  if (!options || task.problem) return failed(task.problem);
  try {
    const trial = await runAndCompare(task, options, runner);
    trial.linked = await tryLinks(code, options, runner);
    if (solution) return { ...trial, solution: await runner.run(solution.code, solution.options) };
    // Checks with no solution to try them on must at least compile.
    const errors = options.checks === undefined ? [] : (await runner.run(code, options)).errors;
    const broken = errors.find(({ name, file }) => name === 'SyntaxError' && file === 'checks');
    return broken
      ? failed(`Its checks do not compile: ${broken.message} (checks, line ${broken.line})`)
      : trial;
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    return failed(error.message);
  }
}
