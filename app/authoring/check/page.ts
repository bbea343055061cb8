// Runs in the headless browser. It reads snippets exactly as the element does, and runs them in the real sandbox.
import { chainedSettings } from '../../embed/chain.ts';
import { enhanceAsScriptsAsk } from '../../embed/enhance.ts';
import { partOf, textsOf, wordsOf } from '../../embed/markup.ts';
import { tidy } from '../../embed/source.ts';
import { type Texts, runOptionsFor } from '../../playpen/snippet.ts';
import type { RunOptions, RunResult, Runner, createRunner } from '../../runner/index.ts';
import { DEFAULT_TIMEOUT_MS } from '../../runner/options.ts';
import { LINE_ATTRIBUTE, type Lesson, type PageMessage, type Trial } from './types.ts';

const REPORT_MS = 200;

interface Task {
  trial: Trial;
  options?: RunOptions;
  /** For checks with no solution to try them on, which must at least compile. */
  suite?: RunOptions;
  solution?: { code: string; options: RunOptions };
}

const tell = (message: PageMessage): Promise<unknown> =>
  fetch('report', { method: 'POST', body: JSON.stringify(message) });

/** A `// =>` on a line that prints speaks of its output, and needs no inline values. */
const mayClaimValue = (code: string): boolean =>
  code.split('\n').some((line) => /\/\/\s*=>/.test(line) && !/^\s*(console\.log|alert)\(/.test(line));

function taskFor(element: Element, lesson: Lesson, index: number): Task {
  const sourceOf = (owner: Element): Lesson['sources'][string] | undefined =>
    lesson.sources[owner.getAttribute('src') ?? ''];
  function currentTexts(owner: Element): Texts {
    const source = sourceOf(owner);
    if (source && 'problem' in source) throw new Error(source.problem);
    return textsOf(owner, source && tidy(source.text));
  }
  // What follows an exercise is written for a reader who has solved it.
  function solvedTexts(owner: Element): Texts {
    const texts = currentTexts(owner);
    return { ...texts, main: partOf(owner, 'solution') ?? texts.main };
  }
  const line = Number(
    element.getAttribute(LINE_ATTRIBUTE) ?? element.querySelector('pre')?.getAttribute(LINE_ATTRIBUTE) ?? 1,
  );
  const trial: Trial = {
    lesson: index,
    line,
    code: '',
    isTypeScript: false,
    expects: wordsOf(element, 'expect'),
  };
  try {
    const texts = currentTexts(element);
    const settings = chainedSettings(element, solvedTexts);
    const solution = partOf(element, 'solution');
    const options = runOptionsFor(texts, settings);
    const source = sourceOf(element);
    Object.assign(trial, { code: texts.main, isTypeScript: settings.language === 'typescript' });
    if (source && 'file' in source)
      trial.source = { file: source.file, line: (/^\s*/.exec(source.text)?.[0] ?? '').split('\n').length };
    return {
      trial,
      suite: solution === undefined && settings.checks !== undefined ? options : undefined,
      options: { ...options, checks: undefined, values: mayClaimValue(texts.main) },
      solution:
        solution === undefined
          ? undefined
          : { code: solution, options: runOptionsFor({ ...texts, main: solution }, settings) },
    };
  } catch (error) {
    return { trial: { ...trial, problem: (error as Error).message } };
  }
}

function tasksIn(lesson: Lesson, index: number): Task[] {
  const page = new DOMParser().parseFromString(lesson.html, 'text/html');
  enhanceAsScriptsAsk(page);
  return [...page.querySelectorAll('js-playpen')].map((element) => taskFor(element, lesson, index));
}

const withoutTrees = (result: RunResult): RunResult => ({
  ...result,
  value: undefined,
  output: result.output.map(({ level, text, line, file }) => ({ level, text, line, file })),
});

async function attempt({ trial, options, suite, solution }: Task, runner: Runner): Promise<Trial> {
  if (!options) return trial;
  try {
    const result = withoutTrees(await runner.run(trial.code, options));
    const broken =
      suite &&
      (await runner.run(trial.code, suite)).errors.find(
        ({ name, file }) => name === 'SyntaxError' && file === 'checks',
      );
    if (broken)
      return {
        ...trial,
        problem: `Its checks do not compile: ${broken.message} (checks, line ${broken.line})`,
      };
    return {
      ...trial,
      result,
      solution: solution && withoutTrees(await runner.run(solution.code, solution.options)),
    };
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    return { ...trial, problem: error.message };
  }
}

async function runAll(makeRunner: typeof createRunner): Promise<void> {
  const tasks = ((await (await fetch('lessons')).json()) as Lesson[]).flatMap(tasksIn);
  await tell({
    type: 'found',
    total: tasks.length,
    longestMs: tasks.reduce(
      (most, { options }) => Math.max(most, options?.timeoutMs ?? 0),
      DEFAULT_TIMEOUT_MS,
    ),
  });
  const finished: Trial[] = [];
  const flush = (): unknown => finished.length > 0 && tell({ type: 'trials', trials: finished.splice(0) });
  setInterval(flush, REPORT_MS);

  // A busy page holds up every other run, and a crash takes them along; so those run alone.
  const isPage = ({ options, solution }: Task): boolean =>
    options?.env === 'dom' || solution?.options.env === 'dom';
  const alone = tasks.filter(isPage);
  const together = tasks.filter((task) => !isPage(task)).values();
  const lanes = Array.from({ length: Math.min(4, navigator.hardwareConcurrency) }, () =>
    makeRunner({ previewContainer: document.body }),
  );
  await Promise.all(
    lanes.map(async (runner) => {
      for (const task of together) {
        const trial = await attempt(task, runner);
        if (trial.result?.status === 'crashed' || trial.solution?.status === 'crashed') alone.push(task);
        else finished.push(trial);
      }
    }),
  );
  for (const task of alone) finished.push(await attempt(task, lanes[0] as Runner));
  flush();
}

export default function checkLessons(makeRunner: typeof createRunner): void {
  runAll(makeRunner).catch((error: unknown) => tell({ type: 'failed', message: String(error) }));
}
