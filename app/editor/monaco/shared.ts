// Monaco is built by itself, so what it imports from the rest of Playpen is a copy. These keep state, and are handed in.
import type * as missingParts from '../../runner/loading/missingParts.ts';
import type { lintMarksFor } from '../lint/marks.ts';

export interface Shared extends Pick<typeof missingParts, 'optional' | 'setMissing' | 'onLateArrival'> {
  lintMarksFor: typeof lintMarksFor;
}

export const shared = {} as Shared;

/** Call before the first editor is made. */
export const share = (given: Shared): void => void Object.assign(shared, given);
