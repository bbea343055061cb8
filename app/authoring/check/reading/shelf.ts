// What a lesson's fences name, kept as its site would keep it.
import type { Library } from '../../lessons/library.ts';
import { readReference } from '../../lessons/read.ts';
import { pathOf, shownPath } from '../../lessons/reference.ts';
import { reasonAgainst } from '../../lessons/scan.ts';
import type { Shelf } from '../../lessons/snippet.ts';
import type { Lesson } from '../types.ts';

/** Notes in `stored` where each is on disk, or why a build would fail for it. */
export function shelfFor(library: Library, isSite: boolean, stored: Lesson['stored']): Shelf {
  return {
    isSite,
    store(reference) {
      const found = library.store(reference);
      try {
        readReference(reference);
        stored[found.path ?? ''] = { file: shownPath(pathOf(reference)) };
      } catch (error) {
        stored[found.path ?? ''] = { problem: reasonAgainst(reference, error) };
      }
      return found;
    },
  };
}
