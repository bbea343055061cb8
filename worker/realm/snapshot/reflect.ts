// Looks at values without running any of the snippet's code: no getter, no proxy trap.
import {
  type Callable,
  SafeWeakMap,
  apply,
  construct,
  describe,
  getPrototypeOf,
  hasOwn,
  isObject,
  indexOf,
  slice,
  realm,
  sourceOf,
} from '../intrinsics.ts';
import { patch, patchConstructor } from '../patch.ts';

const MAX_CHAIN = 100;
const errorPrototype = Error.prototype;
const promisePrototype = Promise.prototype;
const proxyTargets = new SafeWeakMap<object, object | null>();

export function aliasProxy(proxy: object, target: object | null): void {
  proxyTargets.set(proxy, target);
}

/** A proxy cannot be told from its target, so each one is noted as it is made. */
export function watchProxies(): void {
  patch(realm.Proxy, 'revocable', (native, receiver, args) => {
    const pair = apply(native, receiver, args) as { proxy: object };
    const { proxy } = pair;
    aliasProxy(proxy, args[0] as object);
    patch(pair, 'revoke', (revoke) => {
      aliasProxy(proxy, null);
      return revoke();
    });
    return pair;
  });
  patchConstructor('Proxy', {
    construct(native, args) {
      const proxy = construct(native, args) as object;
      aliasProxy(proxy, args[0] as object);
      return proxy;
    },
  });
}

/** The object behind any number of proxies; null when one of them was revoked. */
export function unwrap(value: object): object | null {
  let target: object | null = value;
  while (target && proxyTargets.has(target)) target = proxyTargets.get(target) ?? null;
  return target;
}

/** Visits an object and its prototypes until `visit` returns something. */
export function searchChain<T>(start: object, visit: (link: object) => T | undefined): T | undefined {
  let link = unwrap(start);
  for (let steps = 0; link && steps < MAX_CHAIN; steps++) {
    const found = visit(link);
    if (found !== undefined) return found;
    const next = getPrototypeOf(link);
    link = next && unwrap(next);
  }
  return undefined;
}

export function ownValue(object: object, key: PropertyKey): unknown {
  const descriptor = describe(object, key);
  return descriptor && hasOwn(descriptor, 'value') ? descriptor.value : undefined;
}

/** Bound functions and proxies print as native code too, but may run the snippet's. */
export function isNative(value: unknown): value is Callable {
  if (typeof value !== 'function' || proxyTargets.has(value)) return false;
  const name = ownValue(value, 'name');
  // No regular expression on this path, or each console.log would wipe `RegExp.$1`.
  return (
    typeof name === 'string' &&
    indexOf(name, 'bound ') !== 0 &&
    indexOf(slice(sourceOf(value), -20), ' [native code]') >= 0
  );
}

/** Reads a property unless that would run a getter of the snippet's. */
export function readSafely(object: object, key: PropertyKey): unknown {
  try {
    const descriptor = searchChain(object, (link) => describe(link, key));
    if (!descriptor) return undefined;
    if (hasOwn(descriptor, 'value')) return descriptor.value;
    return isNative(descriptor.get) ? apply(descriptor.get, unwrap(object), []) : undefined;
  } catch {
    return undefined;
  }
}

export function isError(value: unknown): value is object {
  try {
    return (
      isObject(value) &&
      value !== errorPrototype &&
      searchChain(value, (link) => link === errorPrototype || undefined) === true
    );
  } catch {
    return false;
  }
}

export function functionName(value: object): string {
  const name = ownValue(unwrap(value) ?? {}, 'name');
  return typeof name === 'string' ? name : '';
}

/** The name of the nearest class that the object is an instance of; null when there is none. */
export function constructorName(object: object): string | null {
  const start = getPrototypeOf(object);
  const name =
    start &&
    searchChain(start, (link) => {
      if (link === promisePrototype) return 'Promise';
      const constructor = ownValue(link, 'constructor');
      if (typeof constructor !== 'function') return undefined;
      const prototype = ownValue(unwrap(constructor) ?? {}, 'prototype');
      const isInstance = searchChain(start, (other) => other === prototype || undefined);
      return (isInstance && functionName(constructor)) || undefined;
    });
  return name ?? null;
}
