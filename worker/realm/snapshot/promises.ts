// A promise's state can only be learnt by attaching a handler, and a handler silences the report
// of an unhandled rejection. So we note which promises the snippet handles itself (`then` is patched,
// and compiled code shows what it awaits) and raise the rejection again for the others.
import {
  Promise,
  apply,
  getPrototypeOf,
  isArray,
  isObject,
  nativeMicrotask,
  rejectedWith,
  when,
} from '../intrinsics.ts';
import { patch } from '../patch.ts';
import { readSafely } from './reflect.ts';

const { asyncIterator } = Symbol;
/** A note costs more than an `await` does. Once they are used up, no rejection is raised again. */
const MAX_NOTES = 10_000;

class Carrier {
  constructor(target: object) {
    return target;
  }
}

/** A private field put on a foreign object: invisible to the snippet, and far cheaper than a WeakSet. */
class Handled extends Carrier {
  #handled = true;
  static has = (promise: object): boolean => #handled in promise && promise.#handled;
}

let notesLeft = MAX_NOTES;
let isThenWatched = false;
let peeks = 0;
let inNextTask: (task: () => void) => void;

export function markHandled(promise: unknown): void {
  if (!isObject(promise) || Handled.has(promise)) return;
  try {
    new Handled(promise);
  } catch {
    // An engine may refuse private fields on a frozen object.
  }
}

export function noteAwaited<T>(value: T): T {
  if (notesLeft > 0 && isObject(value)) {
    notesLeft--;
    markHandled(value);
  }
  return value;
}

/** For `for await` and its like. Only an array shows its promises without being iterated. */
export function noteEachAwaited<T>(items: T): T {
  if (!isObject(items) || readSafely(items, asyncIterator)) return items;
  if (!isArray(items)) notesLeft = 0;
  const length = readSafely(items, 'length') as number;
  for (let at = 0; notesLeft > 0 && at < length; at++, notesLeft--) markHandled(readSafely(items, at));
  return items;
}

/** `defer` runs a task later, and keeps the run open until then. */
export function watchPromises(defer: typeof inNextTask): void {
  inNextTask = defer;
  patch(Array, 'fromAsync', (native, receiver, args) => {
    noteEachAwaited(args[0]);
    return apply(native, receiver, args);
  });
}

/** Left until a source could call it, since a changed `then` takes every `await` off the engine's fastest path. Returns whether it was new. */
export function watchThen(): boolean {
  if (isThenWatched) return false;
  patch(Promise.prototype, 'then', (native, promise, args) => apply(native, noteAwaited(promise), args));
  return (isThenWatched = true);
}

function raiseUnlessHandled(promise: object, reason: unknown): void {
  inNextTask(() => {
    if (notesLeft > 0 && !Handled.has(promise)) void rejectedWith(reason);
    markHandled(promise);
  });
}

export type PromiseState = 'pending' | 'fulfilled' | 'rejected';

/** Tells, within a microtask, what state the promise is in now. Says nothing for a subclass. */
export function peekPromise(promise: object, tell: (state: PromiseState, value?: unknown) => void): void {
  if (getPrototypeOf(promise) !== Promise.prototype) return;
  let told = false;
  const tellOnce = (state: PromiseState, value?: unknown): void => {
    if (!told) tell(state, value);
    told = true;
  };
  when(
    promise as Promise<unknown>,
    (value) => tellOnce('fulfilled', value),
    (reason) => {
      tellOnce('rejected', reason);
      raiseUnlessHandled(promise, reason);
    },
  );
  peeks++;
  nativeMicrotask(() => tellOnce('pending'));
}

export const peekCount = (): number => peeks;

export const afterPeeks = (callback: () => void): void => nativeMicrotask(callback);
