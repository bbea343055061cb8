// What to say of an address at which the lesson has no file.
import distance from 'damerau-levenshtein';
import { HOME_PATH } from '../../../protocol/site.ts';
import { each } from '../../../realm/intrinsics.ts';

const MAX_COMPARED_CHARS = 100;
/** A name with every letter wrong costs 1. */
const COST = { otherFolder: 0.1, otherKind: 0.3 };

function partsOf(path: string): { folder: string; stem: string; kind: string } {
  const parts = /^(.*\/)?(.*?)(\.[^./]*)?$/s.exec(path.toLowerCase());
  const stem = (parts?.[2] ?? '').slice(0, MAX_COMPARED_CHARS);
  return { folder: parts?.[1] ?? '', stem, kind: parts?.[3] ?? '' };
}

/** One of another kind counts only if its name is the same. */
function nearestPath(path: string, paths: string[]): string | undefined {
  const wanted = partsOf(path);
  let nearest: string | undefined;
  let least = Infinity;
  each(paths, (candidate) => {
    const { folder, stem, kind } = partsOf(candidate);
    if (kind !== wanted.kind && stem !== wanted.stem) return;
    const cost =
      distance(wanted.stem, stem).relative +
      (folder === wanted.folder ? 0 : COST.otherFolder) +
      (kind === wanted.kind ? 0 : COST.otherKind);
    if (cost < least) nearest = candidate;
    least = Math.min(least, cost);
  });
  return nearest;
}

export function missingMessage(path: string, paths: string[]): string {
  const opening = `404 Not Found: there is no file ${path.slice(0, 300) || HOME_PATH}.`;
  const nearest = nearestPath(path, paths);
  return nearest === undefined ? opening : `${opening} The nearest is ${nearest}.`;
}
