// Runs in the headless browser. It loads a snippet's files with the element's own loader, from the check's server.
import type { Locator } from '../../embed/lesson/addresses.ts';
import { FileFailure } from '../../embed/lesson/fetchFolder.ts';
import { type Origin, loadLesson } from '../../embed/lesson/load.ts';
import { textsOf } from '../../embed/markup/markup.ts';
import { tidy } from '../../embed/markup/source.ts';
import type { Settings, Texts } from '../../playpen/model/snippet.ts';
import type { Lesson } from './types.ts';

/** Where a text starts. */
export interface Place {
  file: string;
  line: number;
}

export interface Loaded {
  texts: Texts;
  settings: Settings;
  solution?: Record<string, string>;
  /** By tab, for the texts that are files of their own. */
  places: Record<string, Place>;
}

function unlessProblem<Found extends object>(
  entry: Found | { problem: string } | undefined,
): Found | undefined {
  if (entry && 'problem' in entry) throw new Error(entry.problem);
  return entry;
}

const locatorFor = ({ served, stored, scriptFolder }: Lesson): Locator => ({
  written: (address) => unlessProblem(served[address])?.url ?? address,
  published(path) {
    unlessProblem(stored[path]);
    return new URL(scriptFolder + path, location.href).href;
  },
});

function placeOf({ address, path, name, line }: Origin, { served, stored }: Lesson): Place | undefined {
  const file = unlessProblem<{ file: string }>(path === undefined ? served[address] : stored[path])?.file;
  return file === undefined ? undefined : { file: name ? `${file}/${name}` : file, line };
}

export async function load(element: Element, lesson: Lesson): Promise<Loaded> {
  const source = unlessProblem(lesson.sources[element.getAttribute('src') ?? '']);
  const written = textsOf(element, source && tidy(source.text));
  const { texts, settings, solution, origins } = await loadLesson(element, written, locatorFor(lesson)).catch(
    (error: Error) => {
      throw error instanceof FileFailure
        ? new Error(`Could not load ${error.file}: ${error.message}`)
        : error;
    },
  );
  const places: Loaded['places'] = {};
  for (const [tab, origin] of Object.entries(origins)) {
    const place = placeOf(origin, lesson);
    if (place) places[tab] = place;
  }
  if (source)
    places.main = { file: source.file, line: (/^\s*/.exec(source.text)?.[0] ?? '').split('\n').length };
  return { texts, settings, solution, places };
}
