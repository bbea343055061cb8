// The one object that a snippet knows as `window`, `self`, `globalThis` and top-level `this`.
import { aliasProxy } from '../snapshot/reflect.ts';
import {
  type Bag,
  type Callable,
  Proxy,
  SafeMap,
  apply,
  bare,
  define,
  defineProperty,
  deleteProperty,
  describe,
  each,
  getProperty,
  getPrototypeOf,
  hasOwn,
  hasProperty,
  matches,
  ownKeys,
  realm,
  setProperty,
} from '../intrinsics.ts';
import { noteGlobalWrite } from './leaks.ts';
import { disguise, patch } from '../patch.ts';

export interface Binding {
  get(): unknown;
  set(value: unknown): void;
}

/** A script's top-level `var`s and functions, which a browser shows as properties of `window`. */
const scriptBindings = new SafeMap<PropertyKey, Binding>();
/** The declarations that stand on the real global object, for `Function` and the like to find. */
const published = new SafeMap<PropertyKey, true>();

/** Those that cannot stand there, since the browser has a global of that name. Code built at run time looks here first. */
export const shadowingNames: Bag = bare({});

/** Those that the engine has put there itself, for a script that code made. */
const declaredNatively = new SafeMap<PropertyKey, true>();

export const noteDeclared = (name: string): void => void declaredNatively.set(name, true);

export const isDeclared = (key: PropertyKey): boolean => published.has(key) || declaredNatively.has(key);

/** A `let` or `const` is a global name, but no property of `window`. */
export function publish(name: string, binding: Binding, isOnWindow: boolean): void {
  if (isOnWindow) scriptBindings.set(name, binding);
  const isTaken = hasProperty(realm, name) && !published.has(name);
  if (!isTaken) published.set(name, true);
  const enumerable = scriptBindings.has(name);
  defineProperty(
    isTaken ? shadowingNames : realm,
    name,
    bare({ get: binding.get, set: binding.set, enumerable, configurable: true }),
  );
}

const replaced = new SafeMap<PropertyKey, true>();

/** For a global that the browser lets nobody redefine. Only the stand-in, and code built at run time, see the new one. */
export function replaceGlobal(name: string, binding: Binding): void {
  replaced.set(name, true);
  publish(name, binding, true);
}

/** A function that is found by `with` gets its holder as `this`, where a global one would get the window. */
export const asStandIn = (value: unknown): unknown =>
  value === realm || value === shadowingNames ? standIn : value;

function noted(key: string | symbol, succeeded: boolean): boolean {
  noteGlobalWrite(key);
  return succeeded;
}

export const standIn: object = new Proxy(
  realm,
  bare<ProxyHandler<object>>({
    get(_, key) {
      const binding = scriptBindings.get(key);
      if (binding) return binding.get();
      const value: unknown = published.has(key) ? undefined : getProperty(realm, key);
      return value === realm || (key === 'window' && value === undefined) ? standIn : value;
    },
    has: (_, key) =>
      key === 'window' || scriptBindings.has(key) || (hasProperty(realm, key) && !published.has(key)),
    set(_, key, value, receiver) {
      if (receiver !== standIn) return setProperty(realm, key, value, receiver);
      scriptBindings.get(key)?.set(value);
      if (replaced.has(key)) return true;
      // Written through the window on purpose, it becomes an ordinary global, and a leak.
      if (published.delete(key)) deleteProperty(realm, key);
      return noted(key, setProperty(realm, key, value));
    },
    defineProperty: (_, key, descriptor) => noted(key, defineProperty(realm, key, bare(descriptor))),
    deleteProperty: (_, key) => noted(key, deleteProperty(realm, key)),
  }),
);

const LANGUAGE_FUNCTIONS =
  /^(eval|isNaN|isFinite|parse(Int|Float)|(en|de)codeURI(Component)?|(un)?escape|constructor)$/;

const onRealm = (native: Callable, receiver: unknown, args: unknown[]): unknown =>
  apply(native, receiver === standIn ? realm : receiver, args);

/**
 * The browser's own functions refuse a proxy as `this`, so each is taught to accept the stand-in.
 * A worker inherits them; they become its own, as in a page, so that `delete` reaches them.
 */
export function adoptStandIn(): void {
  aliasProxy(standIn, realm);
  for (
    let holder: object | null = realm;
    holder && holder !== EventTarget.prototype;
    holder = getPrototypeOf(holder)
  ) {
    const owner = holder;
    each(ownKeys(owner), (key) => {
      if (typeof key !== 'string' || key < 'a' || matches(LANGUAGE_FUNCTIONS, key)) return;
      const value: unknown = describe(owner, key)?.value;
      if (typeof value !== 'function' || value.prototype || (owner !== realm && hasOwn(realm, key))) return;
      deleteProperty(owner, key);
      define(realm, key, disguise(value as Callable, onRealm), true);
    });
  }
  each(['addEventListener', 'removeEventListener', 'dispatchEvent'], (key) =>
    patch(EventTarget.prototype, key, onRealm),
  );
}
