import type { CompiledSource } from '../../wire/messages.ts';

export type Rewritten = Pick<CompiledSource, 'code' | 'source' | 'spans'> &
  /** Absent for code that was made at run time. */
  Partial<Pick<CompiledSource, 'linesAbove'>>;

/** All the code that has been built in this realm, with the way back to the reader's text. */
export const rewrittenSources: Rewritten[] = [];
