// Built-ins captured before any snippet runs. Lessons patch, delete and freeze the real ones, so
// code that runs beside a snippet uses these, indexed loops, and no spread or array destructuring.

export type Callable = (this: unknown, ...args: unknown[]) => unknown;
export type Bag = Record<PropertyKey, unknown>;

export const realm = globalThis as unknown as Bag;

export const {
  apply,
  construct,
  getPrototypeOf,
  getOwnPropertyDescriptor: describe,
  isExtensible,
  ownKeys,
} = Reflect;
export const {
  get: getProperty,
  set: setProperty,
  deleteProperty,
  defineProperty,
  has: hasProperty,
} = Reflect;
export const { hasOwn, is: isSame, keys: enumerableKeys, setPrototypeOf } = Object;
export const { isArray } = Array;
export const { max, min } = Math;
export const { stringify } = JSON;
export const { Error, Function, Number, Promise, Proxy, String, TypeError, parseFloat, parseInt } =
  globalThis;

/** Turns a method into a function that takes its receiver first. */
export const uncurry = Function.prototype.bind.bind(Function.prototype.call) as <
  Args extends unknown[],
  Result,
>(
  method: (...args: Args) => Result,
) => (receiver: unknown, ...args: Args) => Result;

export const getterOf = <Result>(holder: object, key: PropertyKey): ((receiver: unknown) => Result) =>
  uncurry(describe(holder, key)?.get as () => Result);

export const slice = uncurry(String.prototype.slice);
export const repeat = uncurry(String.prototype.repeat);
export const indexOf = uncurry(String.prototype.indexOf);
export const sourceOf = uncurry(Function.prototype.toString);
const exec = uncurry(RegExp.prototype.exec);
const then = uncurry(Promise.prototype.then);

/** `words` are separated by spaces. */
export const isOneOf = (words: string, word: string): boolean =>
  indexOf(word, ' ') < 0 && indexOf(` ${words} `, ` ${word} `) >= 0;

/** A match resets `RegExp.$1`, so this is not for what runs between a snippet's statements. */
export const matches = (pattern: RegExp, text: string): boolean => exec(pattern, text) !== null;

export function when<T>(
  promise: Promise<T>,
  fulfilled: (value: T) => unknown,
  rejected?: (reason: unknown) => unknown,
): Promise<unknown> {
  return then(promise, fulfilled as (value: unknown) => unknown, rejected);
}

export const rejectedWith = (reason: unknown): Promise<never> => new Promise((_, reject) => reject(reason));

export function append<T>(list: T[], item: T): void {
  list[list.length] = item;
}

export function each<T>(list: ArrayLike<T>, visit: (item: T, index: number) => void): void {
  for (let index = 0; index < list.length; index++) visit(list[index] as T, index);
}

export const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

/** For descriptors and proxy handlers, which would otherwise inherit what a lesson adds to objects. */
export const bare = <T extends object>(object: T): T => setPrototypeOf(object, null) as T;

export function define(holder: object, key: PropertyKey, value: unknown, enumerable = false): boolean {
  return defineProperty(holder, key, bare({ value, enumerable, writable: true, configurable: true }));
}

export class SafeMap<K, V> extends Map<K, V> {}
export class SafeWeakMap<K extends object, V> extends WeakMap<K, V> {}

each<object>([SafeMap.prototype, SafeWeakMap.prototype], (own) => {
  const shared = getPrototypeOf(own) as object;
  each(ownKeys(shared), (key) => defineProperty(own, key, describe(shared, key) as PropertyDescriptor));
});

export const nativeSetTimeout = setTimeout.bind(globalThis) as (run: () => void, ms?: number) => number;
export const nativeSetInterval = setInterval.bind(globalThis) as (run: () => void, ms?: number) => number;
export const nativeClearTimer = clearTimeout.bind(globalThis) as (id: number) => void;
export const nativeMicrotask = queueMicrotask.bind(globalThis);
export const nativeNow = performance.now.bind(performance);
const addListener = uncurry(EventTarget.prototype.addEventListener);
const globalListenings: (() => void)[] = [];

export function listen<E extends Event>(
  target: unknown,
  type: string,
  listener: (event: E) => void,
  capture?: boolean,
): void {
  const add = (): void => addListener(target, type, listener as EventListener, capture);
  if (target === realm || target === realm.document) append(globalListenings, add);
  add();
}

/** For a page, whose `document.open()` removes every listener. */
export const listenAgain = (): void => each(globalListenings, (add) => add());

export const preventDefault = uncurry(Event.prototype.preventDefault);
export const stopEvent = uncurry(Event.prototype.stopImmediatePropagation);
export const postTo = uncurry(MessagePort.prototype.postMessage as (message: unknown) => void);
