// The hooks: what compiled code calls in its realm. The frame writes these calls, and the realm answers them.
import type { FailedStatement } from './evidence.ts';

/** A `site` is a place in the source, numbered by the compiler. What takes a `value` gives it back unchanged. */
export interface RealmHooks {
  /** A call is about to be made there. For an engine whose stacks have no lines. */
  at<T>(site: number, value: T): T;
  thrown<T>(site: number, value: T): T;
  /** Assigned, since near the end of the stack a call would fail. */
  failure: FailedStatement;
  loop(site: number, isEntered: boolean): void;
  /** How often each loop has called `loop`. */
  loopReports: Uint8Array;
  /** A member of the global `root` has been written. */
  wrote<T>(site: number, root: string, value: T): T;
  /** An undeclared name is about to be assigned. */
  assigning<T>(site: number, name: string, value: T): T;
  same<T>(value: T): T;
  /** The value of a statement that is there for its effect. */
  incidental<T>(value: T): T;
  /** Looks for leaks now, in case the next statement never ends. */
  checkpoint(): void;
  /** An `await` at the top level. */
  awaiting<T>(site: number, value: T): T;
  awaited<T>(value: T): T;
  eachAwaited<T>(values: T): T;
  /** Lets the next source start while this one still awaits. */
  detach(): void;
  /** Gives what assigns to a name in the scope of the sources so far. */
  assignerOf(name: string): unknown;
  /** Hands over what evaluates in a source's own scope. */
  scope(evaluator: (code: string) => unknown): void;
  /** Shows a top-level name to the global scope, and on `window`. */
  expose(name: string, get: () => unknown, set: (value: unknown) => void): void;
  /** The same, but not on `window`. */
  lexical(name: string, get: () => unknown, set: (value: unknown) => void): void;
  /** Swaps `eval` for one that sees the top level. */
  indirect(value: unknown): unknown;
  /** Swaps the global object for the snippet's `window`. */
  this(value: unknown): unknown;
  nothing: undefined;
  /** Throws, as `arguments` does at the top of a script. */
  readonly arguments: never;
}

/** What the module loader and a test suite offer each other. */
export interface ImportHooks {
  exportsOf(name: string): object;
  /** For a module script that a page's code has made. */
  importUrl(url: string): Promise<void>;
  /** Answers a suite's import that names none of the snippet's files. */
  provide(specifier: string): object;
}

/** The code that reads a hook from the variable `holder`. A pack names its own hooks in its `wire.ts`. */
export const hook = <Hooks = RealmHooks>(holder: string, name: keyof NoInfer<Hooks> & string): string =>
  `${holder}.${name}`;
