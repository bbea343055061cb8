// A module's namespace looks like an object of plain values, but each is read from its variable when
// asked for. So even listing its keys throws while one of them is not ready.
import {
  type Bag,
  Proxy,
  bare,
  defineProperty,
  describe,
  each,
  hasOwn,
  ownKeys,
} from '../../../realm/intrinsics.ts';

const { preventExtensions } = Object;

export interface Namespace {
  /** A getter for each export, once the module is linked. */
  bindings: Bag;
  exotic: Bag;
  /** Call when `bindings` is complete. */
  seal(): void;
}

export function newNamespace(): Namespace {
  const bindings = bare<Bag>({});
  const target = bare<Bag>({});
  each([bindings, target], (object) => defineProperty(object, Symbol.toStringTag, bare({ value: 'Module' })));
  const isExport = (key: string | symbol): boolean => typeof key === 'string' && hasOwn(bindings, key);
  const descriptorOf = (value: unknown): PropertyDescriptor =>
    bare({ value, writable: true, enumerable: true, configurable: false });

  const exotic = new Proxy(
    target,
    bare<ProxyHandler<Bag>>({
      get: (_, key) => bindings[key],
      getOwnPropertyDescriptor: (_, key) =>
        isExport(key) ? descriptorOf(bindings[key]) : describe(target, key),
      defineProperty: () => false,
      set(_, key, value) {
        // Its setter throws, and says more than the engine would of a proxy.
        if (isExport(key)) bindings[key] = value;
        return false;
      },
    }),
  );
  function seal(): void {
    each(ownKeys(bindings), (key) => isExport(key) && defineProperty(target, key, descriptorOf(undefined)));
    preventExtensions(target);
  }
  return { bindings, exotic, seal };
}
