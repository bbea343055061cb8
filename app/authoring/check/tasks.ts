// Runs in the headless browser. It reads snippets exactly as the element does.
import { chainedSettings, predecessorsOf } from '../../embed/markup/chain.ts';
import { enhance, enhanceAsScriptsAsk } from '../../embed/enhance.ts';
import { keepsStorage, wordsOf } from '../../embed/markup/markup.ts';
import { authoredIn, mainHolder } from '../../embed/markup/source.ts';
import { type Texts, runOptionsFor } from '../../playpen/model/snippet.ts';
import type { RunOptions } from '../../runner/index.ts';
import type { PlaypenOptions } from '../fence.ts';
import { type Loaded, type Place, load } from './loading.ts';
import { LINE_ATTRIBUTE, type Lesson, SPELLING_ATTRIBUTE, type Spelling } from './types.ts';

/** One snippet, ready to be run. */
export interface Task {
  lesson: number;
  file: string;
  line: number;
  /** Where its code starts: in the lesson, or in its `src`. */
  start: { file: string; line: number; spelling: Spelling };
  /** By tab, for its texts that are files of their own. */
  places: Record<string, Place>;
  code: string;
  expects: string[];
  after: Task[];
  /** Why it cannot be run. */
  problem?: string;
  options?: RunOptions;
  solution?: { code: string; options: RunOptions };
}

/** Each snippet's files, or why they could not be loaded. */
type Loads = Map<Element, Loaded | Error>;

function describe(task: Task, element: Element, loads: Loads): void {
  function loaded(owner: Element): Loaded {
    const found = loads.get(owner) as Loaded | Error;
    if (found instanceof Error) throw found;
    return found;
  }
  // What follows an exercise is written for a reader who has solved it.
  const solvedTexts = (owner: Element): Texts => ({ ...loaded(owner).texts, ...loaded(owner).solution });

  const { texts, solution, places } = loaded(element);
  const settings = chainedSettings(element, solvedTexts, (owner) => loaded(owner).settings);
  function optionsFor(given: Texts): RunOptions {
    const options = runOptionsFor(given, settings);
    return keepsStorage(element) && options.env === 'dom' ? { ...options, storage: {} } : options;
  }
  task.code = texts.main;
  task.options = optionsFor(texts);
  task.places = places;
  if (places.main) task.start = { ...places.main, spelling: 'verbatim' };
  const solved = solvedTexts(element);
  if (solution) task.solution = { code: solved.main, options: optionsFor(solved) };
}

function spellingOf(element: Element): Spelling {
  const holder = mainHolder(element);
  const marked = holder.getAttribute(SPELLING_ATTRIBUTE) as Spelling | null;
  return marked ?? (holder.localName === 'script' ? 'verbatim' : 'html');
}

function blankTask(lesson: number, start: Task['start']): Task {
  return { lesson, file: start.file, line: start.line, start, places: {}, code: '', expects: [], after: [] };
}

async function snippetsIn(lesson: Lesson, index: number, { all, scope }: PlaypenOptions): Promise<Task[]> {
  const page = new DOMParser().parseFromString(lesson.html, 'text/html');
  enhanceAsScriptsAsk(page);
  const { file } = lesson;
  if (all && /\.html?$/i.test(file))
    enhance('pre :is(.language-js,.language-javascript):not(.norun,.norun *)', {}, page);
  const elements = [...page.querySelectorAll<Element>('js-playpen')];
  if (scope && /\.html?$/i.test(file))
    for (const element of elements)
      if (!element.matches('[scope],[folder]') && !authoredIn(element)?.lesson?.folder)
        element.setAttribute('scope', scope);

  const tasks = elements.map((element): Task => {
    const line = Number(
      element.getAttribute(LINE_ATTRIBUTE) ?? element.querySelector('pre')?.getAttribute(LINE_ATTRIBUTE) ?? 1,
    );
    return {
      ...blankTask(index, { file, line, spelling: spellingOf(element) }),
      expects: wordsOf(element, 'expect'),
    };
  });
  const loads: Loads = new Map();
  for (const element of elements)
    loads.set(element, await load(element, lesson).catch((error: Error) => error));
  tasks.forEach((task, at) => {
    const element = elements[at] as Element;
    try {
      task.after = predecessorsOf(element).map((earlier) => tasks[elements.indexOf(earlier)] as Task);
      describe(task, element, loads);
    } catch (error) {
      task.problem = (error as Error).message;
    }
  });
  return tasks;
}

/** A page that cannot be read, as with a broken selector in `data-playpen`, is one failure. */
export async function tasksIn(lesson: Lesson, index: number, options: PlaypenOptions): Promise<Task[]> {
  try {
    return await snippetsIn(lesson, index, options);
  } catch (error) {
    const task = blankTask(index, { file: lesson.file, line: 1, spelling: 'html' });
    return [{ ...task, problem: `Could not read this file: ${(error as Error).message}` }];
  }
}
