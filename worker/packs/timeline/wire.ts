// What the timeline's parts in the frame and in the realm say to each other.
import type { RecordChunk } from '../../protocol/record.ts';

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

/** Passes `value` through, in the present call's frame. There is no frame once recording has stopped. */
type InFrame<Frame> = (frame: Frame | undefined, value: never) => unknown;
type AtStep<Frame> = (frame: Frame | undefined, step: number, value: never) => unknown;

/** Gives the value of a scope's variable by its index. */
export type VariableGetter = (index: number) => unknown;

/** What recorded code calls. To that code a `Frame` and a `Scope` are only handles. */
export interface RecorderHooks<Frame = unknown, Scope = unknown> {
  isOn: boolean;
  scope(template: number, outer: Scope | null, read: VariableGetter): Scope | undefined;
  /** The scope for the next lap of a loop that declares with `let`. */
  lap(scope: Scope, read: VariableGetter): Scope | undefined;
  lapBegun(scope: Scope): unknown;
  enter(step: number, scope: Scope | null): Frame | undefined;
  /** A class field's value is about to be worked out; `prepared` follows. */
  prepares(step: number, scope: Scope | null): Frame | undefined;
  prepared: InFrame<Frame>;
  /** Stands for `arguments` in the constructor that a class lacks. */
  spread(list: ArrayLike<unknown>): object;
  /** Makes a moment before a step. Its value is the innermost scope. */
  at: AtStep<Frame>;
  tested: InFrame<Frame>;
  /** What the call will return, unless a `finally` has the last word. */
  result: InFrame<Frame>;
  leave: InFrame<Frame>;
  leaveWith: InFrame<Frame>;
  /** A `throw` statement. */
  throws: InFrame<Frame>;
  /** An error is leaving the call. */
  threw(frame: Frame, error: unknown): unknown;
  /** The error is absent for a `catch` that does not name it. */
  caught(frame: Frame, error?: unknown): void;
  awaits: AtStep<Frame>;
  /** An `await` whose result cannot be passed through `resumed`. */
  awaitsUnseen: AtStep<Frame>;
  yields: AtStep<Frame>;
  /** A `for await` is about to ask for an item. */
  mayAwait: AtStep<Frame>;
  /** A `yield*`. */
  delegates: AtStep<Frame>;
  resumed: InFrame<Frame>;
  /** A function, or an object with methods, has been made in a scope. */
  made(scope: Scope | undefined, made: object): object;
  /** Hands over a class's private names, and what reads them. */
  fields(maker: object, names: string[], read: (...args: unknown[]) => unknown): unknown;
}

export interface TimelineHooks {
  timeline: object;
}
