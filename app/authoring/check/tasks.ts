// Runs in the headless browser. It reads snippets exactly as the element does.
import { chainedSettings, predecessorsOf } from '../../embed/markup/chain.ts';
import { enhance, enhanceAsScriptsAsk } from '../../embed/enhance.ts';
import { partOf, textsOf, wordsOf } from '../../embed/markup/markup.ts';
import { mainHolder, tidy } from '../../embed/markup/source.ts';
import { type Settings, type Texts, runOptionsFor } from '../../playpen/model/snippet.ts';
import type { RunOptions } from '../../runner/index.ts';
import type { PlaypenOptions } from '../fence.ts';
import { LINE_ATTRIBUTE, type Lesson, SPELLING_ATTRIBUTE, type Spelling } from './types.ts';

/** One snippet, ready to be run. */
export interface Task {
  lesson: number;
  file: string;
  line: number;
  /** Where its code starts: in the lesson, or in its `src`. */
  start: { file: string; line: number; spelling: Spelling };
  code: string;
  expects: string[];
  after: Task[];
  /** Why it cannot be run. */
  problem?: string;
  options?: RunOptions;
  solution?: { code: string; options: RunOptions };
}

function servedImports({ imports }: Settings, lesson: Lesson): Settings['imports'] {
  return (
    imports &&
    Object.fromEntries(
      Object.entries(imports).map(([name, address]) => {
        const local = lesson.imports[address];
        if (local && 'problem' in local) throw new Error(local.problem);
        return [name, local?.path ?? address];
      }),
    )
  );
}

function describe(task: Task, element: Element, lesson: Lesson): void {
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

  const texts = currentTexts(element);
  const chained = chainedSettings(element, solvedTexts);
  const settings = { ...chained, imports: servedImports(chained, lesson) };
  const solution = partOf(element, 'solution');
  const source = sourceOf(element);
  task.code = texts.main;
  task.options = runOptionsFor(texts, settings);
  if (source && 'file' in source)
    task.start = {
      file: source.file,
      line: (/^\s*/.exec(source.text)?.[0] ?? '').split('\n').length,
      spelling: 'verbatim',
    };
  if (solution !== undefined)
    task.solution = { code: solution, options: runOptionsFor({ ...texts, main: solution }, settings) };
}

function spellingOf(element: Element): Spelling {
  const holder = mainHolder(element);
  const marked = holder.getAttribute(SPELLING_ATTRIBUTE) as Spelling | null;
  return marked ?? (holder.localName === 'script' ? 'verbatim' : 'html');
}

function blankTask(lesson: number, start: Task['start']): Task {
  return { lesson, file: start.file, line: start.line, start, code: '', expects: [], after: [] };
}

function snippetsIn(lesson: Lesson, index: number, { all, scope }: PlaypenOptions): Task[] {
  const page = new DOMParser().parseFromString(lesson.html, 'text/html');
  enhanceAsScriptsAsk(page);
  const { file } = lesson;
  if (all && /\.html?$/i.test(file))
    enhance('pre :is(.language-js,.language-javascript):not(.norun,.norun *)', {}, page);
  const elements = [...page.querySelectorAll<Element>('js-playpen')];
  if (scope && /\.html?$/i.test(file))
    for (const element of elements) if (!element.hasAttribute('scope')) element.setAttribute('scope', scope);

  const tasks = elements.map((element): Task => {
    const line = Number(
      element.getAttribute(LINE_ATTRIBUTE) ?? element.querySelector('pre')?.getAttribute(LINE_ATTRIBUTE) ?? 1,
    );
    return {
      ...blankTask(index, { file, line, spelling: spellingOf(element) }),
      expects: wordsOf(element, 'expect'),
    };
  });
  tasks.forEach((task, at) => {
    const element = elements[at] as Element;
    try {
      task.after = predecessorsOf(element).map((earlier) => tasks[elements.indexOf(earlier)] as Task);
      describe(task, element, lesson);
    } catch (error) {
      task.problem = (error as Error).message;
    }
  });
  return tasks;
}

/** A page that cannot be read, as with a broken selector in `data-playpen`, is one failure. */
export function tasksIn(lesson: Lesson, index: number, options: PlaypenOptions): Task[] {
  try {
    return snippetsIn(lesson, index, options);
  } catch (error) {
    const task = blankTask(index, { file: lesson.file, line: 1, spelling: 'html' });
    return [{ ...task, problem: `Could not read this file: ${(error as Error).message}` }];
  }
}
