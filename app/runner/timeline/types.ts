import type { MomentKind } from '../../../worker/protocol/record.ts';

/** `text` is as Node's `util.inspect` gives it; `object` is a key of the moment's `objects`. */
export type MomentValue = { text: string } | { object: string } | { uninitialized: true };

export interface MomentScope {
  /** Closures that share a scope share its id. */
  id: number;
  /** The same for all the scopes that one piece of source makes, such as the laps of a loop. */
  template: number;
  kind: 'top' | 'function' | 'block';
  /** Of the function that it is, or is in. */
  name: string;
  line: number;
  file?: string;
  /** `isCaptured` says that an inner function uses it. */
  variables: { name: string; value: MomentValue; isCaptured: boolean }[];
}

export interface MomentFrame {
  /** The same for as long as one call lasts. */
  id: number;
  /** Empty for an anonymous function, and for a top level. */
  name: string;
  isTopLevel: boolean;
  line: number;
  file?: string;
  /** Innermost first. */
  scopes: MomentScope[];
  /** How many of those this call made; the rest are those that its function keeps. */
  ownScopes: number;
}

export interface MomentObject {
  label: string;
  properties: { key: string; value: MomentValue }[];
  /** It holds more than is listed. */
  isCut?: true;
  /** For a closure: the scopes that it keeps, innermost first. */
  scopes?: MomentScope[];
}

/** Where a moment is, which costs nothing to find. */
export interface MomentOutline {
  kind: MomentKind;
  line: number;
  file?: string;
  /** The count of frames, and the id of the innermost; -1 if there is none. */
  depth: number;
  frame: number;
  /** Entries of the output so far. */
  printed: number;
  isDebugger?: true;
}

export interface Moment extends MomentOutline {
  /** Innermost first. */
  stack: MomentFrame[];
  /** While the stack is empty: the scope of the snippet's top level. */
  topLevel?: MomentScope;
  /** The blocks that this call has just left, as they ended. */
  left?: MomentScope[];
  /** Generators and async functions that are waiting. */
  paused: MomentFrame[];
  objects: Record<string, MomentObject>;
  microtasks: { name: string; line: number; file?: string }[];
  tasks: { name: string; line: number; file?: string; delayMs: number }[];
  /** What is returned, thrown, yielded or awaited. */
  value?: MomentValue;
  /** The condition that has just been tested. */
  condition?: { text: string; isTrue: boolean };
}

export interface Timeline {
  length: number;
  /** The record stopped before the run did. */
  truncated: boolean;
  /** Whether any moment has a microtask or a timer. */
  hasQueues: boolean;
  at(index: number): Moment;
  outlineAt(index: number): MomentOutline;
  /** The last moment, up to `index`, at which a variable had just changed. */
  lastChange(index: number, scope: number, name: string): number | undefined;
}
