// Runs in the headless browser, and takes every snippet through its trial.
import type { Runner, createRunner } from '../../runner/index.ts';
import { DEFAULT_TIMEOUT_MS } from '../../runner/run/options.ts';
import type { PlaypenOptions } from '../fence.ts';
import { isBroken, verdictOn } from './judge.ts';
import { type Task, tasksIn } from './tasks.ts';
import { tryTask } from './trial.ts';
import type { Lesson, PageMessage, Verdict } from './types.ts';

const REPORT_MS = 200;

const tell = (message: PageMessage): Promise<unknown> =>
  fetch('report', { method: 'POST', body: JSON.stringify(message) });

/** A lesson's chained snippets form one batch, each after those that it builds on; any other is a batch alone. */
function batchesOf(tasks: Task[]): Task[][] {
  const chained = new Set(tasks.flatMap((task) => (task.after.length > 0 ? [...task.after, task] : [])));
  return [[...chained], ...tasks.filter((task) => !chained.has(task)).map((task) => [task])];
}

/** Gives the tasks that are left: those from the first that crashed, unless it had the browser to itself. */
async function runBatch(
  batch: Task[],
  runner: Runner,
  { broken, finished, isAlone }: { broken: Set<Task>; finished: Verdict[]; isAlone: boolean },
): Promise<Task[]> {
  for (const [at, task] of batch.entries()) {
    const { lesson, file, line } = task;
    const cause = task.after.find((earlier) => broken.has(earlier));
    if (cause) {
      const message = `Not run: it comes after the snippet at line ${cause.line}, which failed`;
      finished.push({
        lesson,
        line,
        failures: [],
        warnings: [],
        comments: 0,
        notRun: { file, line, message },
      });
      continue;
    }
    const trial = await tryTask(task, runner);
    if (!isAlone && [trial.result, trial.solution].some((run) => run?.status === 'crashed'))
      return batch.slice(at);
    const verdict = verdictOn(task, trial);
    // What follows an exercise runs on its solution.
    const fails = trial.solution ? trial.solution.status !== 'ok' : isBroken(verdict.failures);
    if (fails || task.problem) broken.add(task);
    finished.push(verdict);
  }
  return [];
}

async function runAll(makeRunner: typeof createRunner): Promise<void> {
  const { lessons, options } = (await (await fetch('lessons')).json()) as {
    lessons: Lesson[];
    options: PlaypenOptions;
  };
  const batches: Task[][] = [];
  for (const [index, lesson] of lessons.entries())
    batches.push(...batchesOf(await tasksIn(lesson, index, options)));
  const tasks = batches.flat();
  const longestMs = tasks.reduce(
    (most, task) => Math.max(most, task.options?.timeoutMs ?? 0),
    DEFAULT_TIMEOUT_MS,
  );
  await tell({ type: 'found', total: tasks.length, longestMs });
  const progress = { broken: new Set<Task>(), finished: [] as Verdict[] };
  const flush = (): unknown =>
    progress.finished.length > 0 && tell({ type: 'verdicts', verdicts: progress.finished.splice(0) });
  setInterval(flush, REPORT_MS);

  // A busy page holds up every other run, and a crash takes them along; so those run alone.
  const hasPage = (batch: Task[]): boolean =>
    batch.some((task) => task.options?.env === 'dom' || task.solution?.options.env === 'dom');
  const alone = batches.filter(hasPage);
  const together = batches.filter((batch) => !hasPage(batch)).values();
  const lanes = Array.from({ length: Math.min(4, navigator.hardwareConcurrency) }, () =>
    makeRunner({ previewContainer: document.body }),
  );
  await Promise.all(
    lanes.map(async (runner) => {
      for (const batch of together)
        alone.push(await runBatch(batch, runner, { ...progress, isAlone: false }));
    }),
  );
  for (const batch of alone) await runBatch(batch, lanes[0] as Runner, { ...progress, isAlone: true });
  flush();
}

export default function checkLessons(makeRunner: typeof createRunner): void {
  runAll(makeRunner).catch((error: unknown) => tell({ type: 'failed', message: String(error) }));
}
