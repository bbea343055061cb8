// An opaque origin has no storage. These stand-ins start with what the host gives them, and tell it what changes.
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
  nativeSetTimeout,
  ownKeys,
  realm,
  setPrototypeOf,
} from '../../../../realm/intrinsics.ts';
import { LIMITS } from '../../../../protocol/limits.ts';
import type { Kept } from '../../../../protocol/job.ts';
import { onHalt } from '../../../../realm/link.ts';
import { tell } from '../tell.ts';
import { patch, patchGetter } from '../../../../realm/patch.ts';
import { counted } from '../../../../wire/quoting.ts';

class Items {
  readonly byKey = new SafeMap<string, string>();
  onChange?: () => void;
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
    if (chars > LIMITS.storageChars)
      throw new DOMException(`Setting the value of '${key}' exceeded the quota.`, 'QuotaExceededError');
    this.#chars = chars;
    this.byKey.set(key, text);
    this.onChange?.();
  }

  remove(key: string): void {
    this.#chars -= this.#sizeOf(key);
    if (this.byKey.delete(key)) this.onChange?.();
  }

  toRecord(): Record<string, string> {
    const record = bare<Record<string, string>>({});
    this.byKey.forEach((text, key) => (record[key] = text));
    return record;
  }
}

/** All of it is sent each time, so a game that stores on every frame is not followed frame by frame. */
const TELLING_MS = 30;

const ITEMS = { local: new Items(), session: new Items() };
let isUntold = false;

export function tellOfStorage(): void {
  if (isUntold) tell({ type: 'storage', storage: ITEMS.local.toRecord() });
  isUntold = false;
}

export const storedItems = (): Pick<Kept, 'local' | 'session'> => ({
  local: ITEMS.local.toRecord(),
  session: ITEMS.session.toRecord(),
});

export function fillStorage(kept: Kept): void {
  each(['local', 'session'] as const, (kind) =>
    each(enumerableKeys(kept[kind]), (key) => ITEMS[kind].set(key, kept[kind][key] as string)),
  );
  ITEMS.local.onChange = () => {
    if (!isUntold) nativeSetTimeout(tellOfStorage, TELLING_MS);
    isUntold = true;
  };
  onHalt(tellOfStorage);
}

const itemsByStorage = new SafeWeakMap<object, Items>();
const textOf = (value: unknown): string => `${value as string}`;

function itemsOf(storage: unknown): Items {
  const items = itemsByStorage.get(storage as object);
  if (!items) throw new TypeError('Illegal invocation');
  return items;
}

function makeStorage(items: Items): object {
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
  each(['local', 'session'] as const, (kind) => {
    const storage = makeStorage(ITEMS[kind]);
    defineProperty(
      realm,
      `${kind}Storage`,
      bare({ get: () => storage, enumerable: true, configurable: true }),
    );
  });
}
