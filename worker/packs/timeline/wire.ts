// What the timeline's parts in the frame and in the realm say to each other.
import type { RecordChunk } from '../../protocol.ts';

/** The objects that a step may change: those within so many hops of a variable, or any. */
export type Touches = { name: string; hops: number }[] | 'all';

export interface StepPlan {
  /** The function, or the source, that it is in. */
  owner: number;
  /** How far into the source its work reaches. */
  end: number;
  touches: Touches;
  /** For a function's first step: whether a loop or a `yield*` could be what calls it. */
  isIterator?: boolean;
  isSource?: boolean;
  /** A `break` or `continue`, which from a `finally` cancels a `return`. */
  isJump?: boolean;
}

export interface VariablePlan {
  name: string;
  /** Before this offset it cannot have a value. -1 for one that has it from the start. */
  readyAt: number;
  /** Its first value is a function that keeps this scope. */
  isClosure: boolean;
}

export interface ScopePlan {
  owner: number;
  variables: VariablePlan[];
  hasImports: boolean;
}

export interface RecorderData {
  steps: StepPlan[];
  scopes: ScopePlan[];
  /** Whether the code could queue a microtask. */
  hasJobs: boolean;
  hasGenerators: boolean;
  /** Recording for longer without a pause would put the run's own limits at risk. */
  maxStretchMs: number;
  /** What its timers print is left out of the output. */
  hasQuietSetup: boolean;
  /** Some source was too long to be recorded. */
  isIncomplete: boolean;
  /** What stands before the number of a function's first step, in its compiled text. */
  entryMark: string;
}

/** `isFirst` starts the record again, as a replay does. */
export type Recorded = Omit<RecordChunk, 'plan'> & { isFirst: boolean };
