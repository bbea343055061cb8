// An opaque origin has no storage or cookies. These stand-ins last for one run.
import {
  type Bag,
  Proxy,
  String,
  bare,
  define,
  defineProperty,
  deleteProperty,
  each,
  enumerableKeys,
  hasOwn,
  realm,
  setPrototypeOf,
} from '../../../realm/intrinsics.ts';
import { patch } from '../../../realm/patch.ts';

const QUOTA_CHARS = 5_000_000;

function makeStorage(): object {
  const items = setPrototypeOf({}, Storage.prototype) as Bag;
  return new Proxy(
    items,
    bare<ProxyHandler<Bag>>({
      set: (_, key, value) => (typeof key === 'string' && store(items, key, value), true),
    }),
  );
}

function store(items: Bag, key: string, value: unknown): void {
  const text = String(value);
  let size = key.length + text.length;
  each(
    enumerableKeys(items),
    (other) => (size += other === key ? 0 : other.length + (items[other] as string).length),
  );
  if (size > QUOTA_CHARS)
    throw new DOMException(`Setting the value of '${key}' exceeded the quota.`, 'QuotaExceededError');
  define(items, key, text, true);
}

const METHODS: Record<string, (items: Bag, args: unknown[]) => unknown> = {
  getItem: (items, args) => (hasOwn(items, String(args[0])) ? items[String(args[0])] : null),
  setItem: (items, args) => store(items, String(args[0]), args[1]),
  removeItem: (items, args) => void deleteProperty(items, String(args[0])),
  clear: (items) => each(enumerableKeys(items), (key) => deleteProperty(items, key)),
  key: (items, args) => enumerableKeys(items)[Number(args[0])] ?? null,
};

export function installStorage(): void {
  each(enumerableKeys(METHODS), (name) =>
    patch(Storage.prototype, name, (_, items, args) => METHODS[name]?.(items as Bag, args)),
  );
  defineProperty(
    Storage.prototype,
    'length',
    bare({
      get(this: object): number {
        return enumerableKeys(this).length;
      },
    }),
  );
  each(['localStorage', 'sessionStorage'], (name) => {
    const storage = makeStorage();
    defineProperty(realm, name, bare({ get: () => storage, enumerable: true, configurable: true }));
  });

  const cookies = new Map<string, string>();
  defineProperty(
    Document.prototype,
    'cookie',
    bare({
      get: () => Array.from(cookies.values()).join('; '),
      set(text: unknown): void {
        const pair = String(text).split(';', 1).join().trim();
        const name = pair.split('=', 1).join();
        const expires = /;\s*expires=([^;]*)/i.exec(String(text))?.[1] ?? '';
        if (/;\s*max-age=(0|-)/i.test(String(text)) || Date.parse(expires) < Date.now()) cookies.delete(name);
        else cookies.set(name, pair);
      },
    }),
  );
}
