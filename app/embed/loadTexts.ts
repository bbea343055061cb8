// The author's texts for one element: from its markup, and from the files that it names.
import type { Texts } from '../playpen/model/snippet.ts';
import { lazy } from '../runner/loading/lazy.ts';
import type { Say } from '../ui/labels.ts';
import type { FileFailure } from './lesson/fetchFolder.ts';
import type { LoadedLesson } from './lesson/load.ts';
import { fetchSource } from './markup/fetchSource.ts';
import { addressesIn, lessonMarkupOf } from './markup/lessonMarkup.ts';
import { textsOf } from './markup/markup.ts';
import { mainHolder, textOf } from './markup/source.ts';

const loadReader = lazy('the lesson’s files', () =>
  import('./lesson/load.ts').then(({ loadLesson }) => ({ loadLesson })),
);

export interface LoadedTexts {
  written: Texts;
  /** What can change while the markup does not. */
  fromFiles?: string;
  lesson?: LoadedLesson;
  failure?: Error;
}

async function fetchTexts(element: Element, src: string | null, say: Say): Promise<LoadedTexts> {
  let file = src;
  try {
    const main = src === null ? undefined : await fetchSource(src);
    file = null;
    const written = textsOf(element, main);
    if (!lessonMarkupOf(element)) return { written, fromFiles: main };
    const lesson = await (await loadReader()).loadLesson(element, written);
    return {
      written: lesson.texts,
      fromFiles: addressesIn(element) ? JSON.stringify(lesson.texts) : main,
      lesson,
    };
  } catch (error) {
    const { message, file: failed = file } = error as FileFailure;
    const failure = new Error(
      failed === null ? message : say('sourceFailed', { src: failed, reason: message }),
    );
    if (!lessonMarkupOf(element)) return { written: textsOf(element), failure };
    // The block's own code stays readable. Of the other tabs, some may be meant to be hidden.
    return { written: { main: textOf(mainHolder(element)) }, failure };
  }
}

export function loadTexts(element: Element, say: Say): LoadedTexts | Promise<LoadedTexts> {
  const src = element.getAttribute('src');
  return src === null && !lessonMarkupOf(element)
    ? { written: textsOf(element) }
    : fetchTexts(element, src, say);
}
