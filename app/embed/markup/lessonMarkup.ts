// Tells the snippets that need `lesson/` from those that are all in their markup.
import { partsOf } from './markup.ts';
import { authoredIn } from './source.ts';

const ATTRIBUTES = [
  'folder',
  'files',
  'active',
  'hidden-files',
  'hiddenfiles',
  'readonly-files',
  'readonlyfiles',
];

/** The files and folders that hold its texts, as one string, which is empty if there are none. */
export function addressesIn(element: Element): string {
  const { folder, src } = authoredIn(element)?.lesson ?? {};
  return [element.getAttribute('folder'), folder, src, ...partsOf(element).map((part) => part.src)]
    .flatMap((source) => (typeof source === 'string' ? source : (source?.address ?? [])))
    .join();
}

/** All that loading it depends on, or undefined for a snippet with nothing to load. */
export function lessonMarkupOf(element: Element): unknown[] | undefined {
  const lesson = authoredIn(element)?.lesson;
  const parts = partsOf(element);
  const isLesson =
    lesson ||
    ATTRIBUTES.some((name) => element.hasAttribute(name)) ||
    parts.some(({ src, roles = [] }) => src !== undefined || roles.length > 0);
  const attributes = [...ATTRIBUTES, 'imports', 'assets', 'checks', 'solution'];
  return isLesson ? [lesson, parts, attributes.map((name) => element.getAttribute(name))] : undefined;
}
