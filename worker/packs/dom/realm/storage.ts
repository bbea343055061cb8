// An opaque origin has no storage. These stand-ins last for one run.
import {
  type Bag,
  Proxy,
  SafeMap,
  SafeWeakMap,
  TypeError,
  append,
  bare,
  defineProperty,
  deleteProperty,
  describe,
  each,
  enumerableKeys,
  getProperty,
  hasProperty,
  ownKeys,
  realm,
  setPrototypeOf,
} from '../../../realm/intrinsics.ts';
import { patch, patchGetter } from '../../../realm/patch.ts';
import { counted } from '../../../wire/quoting.ts';

const QUOTA_CHARS = 5_000_000;

class Items {
  readonly byKey = new SafeMap<string, string>();
  #chars = 0;

  #sizeOf(key: string): number {
    const text = this.byKey.get(key);
    return text === undefined ? 0 : key.length + text.length;
  }

  keys(): string[] {
    const keys: string[] = [];
    this.byKey.forEach((_, key) => append(keys, key));
    return keys;
  }

  set(key: string, text: string): void {
    const chars = this.#chars - this.#sizeOf(key) + key.length + text.length;
    if (chars > QUOTA_CHARS)
      throw new DOMException(`Setting the value of '${key}' exceeded the quota.`, 'QuotaExceededError');
    this.#chars = chars;
    this.byKey.set(key, text);
  }

  remove(key: string): void {
    this.#chars -= this.#sizeOf(key);
    this.byKey.delete(key);
  }
}

const itemsByStorage = new SafeWeakMap<object, Items>();
const textOf = (value: unknown): string => `${value as string}`;

function itemsOf(storage: unknown): Items {
  const items = itemsByStorage.get(storage as object);
  if (!items) throw new TypeError('Illegal invocation');
  return items;
}

function makeStorage(): object {
  const items = new Items();
  const target = setPrototypeOf({}, Storage.prototype) as Bag;
  /** An item is a property too, unless it has the name of a method. */
  const isShown = (key: string | symbol): key is string =>
    typeof key === 'string' && items.byKey.has(key) && !hasProperty(target, key);
  const storage = new Proxy(
    target,
    bare<ProxyHandler<Bag>>({
      get: (_, key, receiver) => (isShown(key) ? items.byKey.get(key) : getProperty(target, key, receiver)),
      has: (_, key) => isShown(key) || hasProperty(target, key),
      ownKeys: () => (items.keys().filter(isShown) as (string | symbol)[]).concat(ownKeys(target)),
      getOwnPropertyDescriptor: (_, key) =>
        isShown(key)
          ? bare({ value: items.byKey.get(key), writable: true, enumerable: true, configurable: true })
          : describe(target, key),
      set(_, key, value) {
        if (key === 'length') return false;
        if (typeof key === 'string') items.set(key, textOf(value));
        else target[key] = value;
        return true;
      },
      defineProperty(_, key, descriptor) {
        if (typeof key !== 'string') return defineProperty(target, key, descriptor);
        items.set(key, textOf(descriptor.value));
        return true;
      },
      deleteProperty(_, key) {
        if (isShown(key)) items.remove(key);
        return deleteProperty(target, key);
      },
    }),
  );
  itemsByStorage.set(storage, items);
  return storage;
}

const METHODS: Record<string, (items: Items, args: unknown[]) => unknown> = {
  getItem: (items, args) => items.byKey.get(textOf(args[0])) ?? null,
  setItem: (items, args) => items.set(textOf(args[0]), textOf(args[1])),
  removeItem: (items, args) => items.remove(textOf(args[0])),
  clear: (items) => each(items.keys(), (key) => items.remove(key)),
  key: (items, args) => items.keys()[(args[0] as number) >>> 0] ?? null,
};

export function installStorage(): void {
  each(enumerableKeys(METHODS), (name) =>
    patch(Storage.prototype, name, ({ length }, storage, args) => {
      const items = itemsOf(storage);
      if (args.length < length)
        throw new TypeError(
          `Failed to execute '${name}' on 'Storage': ${counted(length, 'argument')} required, but only ${args.length} present.`,
        );
      return METHODS[name]?.(items, args);
    }),
  );
  patchGetter(Storage.prototype, 'length', (_, storage) => itemsOf(storage).byKey.size);
  each(['localStorage', 'sessionStorage'], (name) => {
    const storage = makeStorage();
    defineProperty(realm, name, bare({ get: () => storage, enumerable: true, configurable: true }));
  });
}
