import {
  type Bag,
  type Callable,
  Proxy,
  bare,
  define,
  defineProperty,
  describe,
  getPrototypeOf,
  hasOwn,
  isObject,
  realm,
} from './intrinsics.ts';

export type Interceptor = (native: Callable, receiver: unknown, args: unknown[]) => unknown;

/** Wraps a built-in in a proxy, which keeps its name, length and native-looking source. */
export const disguise = (native: Callable, intercept: Interceptor): Callable =>
  new Proxy(native, bare({ apply: intercept }));

/** Puts a function of ours in a built-in's place. Behind a proxy, it shows no source. */
export const defineBuiltIn = (holder: object, key: string, own: Callable): boolean =>
  define(holder, key, new Proxy(own, bare({})), true);

/** Intercepts a method where it is defined. An engine that lacks the method is left alone. */
export function patch(holder: unknown, key: PropertyKey, intercept: Interceptor): void {
  let owner = isObject(holder) ? holder : null;
  while (owner && !hasOwn(owner, key)) owner = getPrototypeOf(owner);
  const descriptor = owner && describe(owner, key);
  if (!owner || !descriptor || typeof descriptor.value !== 'function') return;
  define(owner, key, disguise(descriptor.value as Callable, intercept), descriptor.enumerable);
}

function patchAccessor(holder: object, key: string, side: 'get' | 'set', intercept: Interceptor): void {
  const native = describe(holder, key)?.[side] as Callable | undefined;
  if (native) defineProperty(holder, key, bare({ [side]: disguise(native, intercept) }));
}

export const patchGetter = (holder: object, key: string, intercept: Interceptor): void =>
  patchAccessor(holder, key, 'get', intercept);

export const patchSetter = (holder: object, key: string, intercept: Interceptor): void =>
  patchAccessor(holder, key, 'set', intercept);

export function patchConstructor(name: string, handler: ProxyHandler<Callable>): void {
  const native = realm[name] as Callable | undefined;
  if (!native) return;
  const wrapped = new Proxy(native, bare(handler));
  define(realm, name, wrapped);
  if (isObject(native.prototype)) define(native.prototype, 'constructor', wrapped);
}

export const prototypeOf = (name: string): Bag | undefined =>
  (realm[name] as { prototype: Bag } | undefined)?.prototype;
