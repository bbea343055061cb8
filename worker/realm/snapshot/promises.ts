// A promise's state can only be learnt by attaching a handler, and a handler silences the report
// of an unhandled rejection. So we note which promises the snippet handles itself (`then` and
// `await` both read `constructor`) and raise the rejection again for the others.
import {
  Promise,
  bare,
  define,
  defineProperty,
  getPrototypeOf,
  isObject,
  nativeMicrotask,
  rejectedWith,
  when,
} from '../intrinsics.ts';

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

let peeking = false;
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

/** `defer` runs a task later, and keeps the run open until then. */
export function watchPromises(defer: typeof inNextTask): void {
  inNextTask = defer;
  defineProperty(
    Promise.prototype,
    'constructor',
    bare({
      configurable: true,
      get(this: unknown): unknown {
        if (!peeking) markHandled(this);
        return Promise;
      },
      set(this: object, value: unknown): void {
        define(this, 'constructor', value);
      },
    }),
  );
}

function raiseUnlessHandled(promise: object, reason: unknown): void {
  inNextTask(() => {
    if (!Handled.has(promise)) void rejectedWith(reason);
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
  peeking = true;
  try {
    when(
      promise as Promise<unknown>,
      (value) => tellOnce('fulfilled', value),
      (reason) => {
        tellOnce('rejected', reason);
        raiseUnlessHandled(promise, reason);
      },
    );
  } finally {
    peeking = false;
  }
  peeks++;
  nativeMicrotask(() => tellOnce('pending'));
}

export const peekCount = (): number => peeks;

export const afterPeeks = (callback: () => void): void => nativeMicrotask(callback);
