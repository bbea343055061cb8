// Reading what a Map or Set iterator has left uses it up. Knowing its collection, we can put a
// fresh iterator at the same position behind it, so that the snippet notices nothing.
import {
  type Bag,
  type Callable,
  SafeMap,
  SafeWeakMap,
  append,
  apply,
  define,
  each,
  getPrototypeOf,
  getterOf,
} from '../intrinsics.ts';
import { disguise } from '../patch.ts';

const MAX_SIZE = 10_000;

interface Origin {
  open: () => object;
  size: () => number;
  next: Callable;
  isEntries: boolean;
  /** The iterator that does the work once the first has been read. */
  current: object | null;
}

const origins = new SafeWeakMap<object, Origin>();
let watching = false;

/** Returns whether this call patched anything. */
export function watchIterators(): boolean {
  if (watching) return false;
  watching = true;
  each([new Map(), new Set()], (sample) => {
    const prototype = getPrototypeOf(sample) as Bag;
    const sizeOf = getterOf<number>(prototype, 'size');
    const next = sample.values().next as Callable;
    const { entries } = prototype;
    // Some of these methods are one function under two names, and stay so.
    const wrappers = new SafeMap<unknown, Callable>();
    each<PropertyKey>(['keys', 'values', 'entries', Symbol.iterator], (key) => {
      const method = prototype[key] as Callable;
      const wrapper =
        wrappers.get(method) ??
        disguise(method, (native, collection) => {
          const open = (): object => apply(native, collection, []) as object;
          const iterator = open();
          origins.set(iterator, {
            open,
            size: () => sizeOf(collection),
            next,
            isEntries: native === entries,
            current: null,
          });
          return iterator;
        });
      wrappers.set(method, wrapper);
      define(prototype, key, wrapper);
    });
  });
  return true;
}

export function peekIterator(iterator: object): { items: unknown[]; isEntries: boolean } | null {
  const origin = origins.get(iterator);
  if (!origin || origin.size() > MAX_SIZE) return null;
  const step = (from: object | null): IteratorResult<unknown> =>
    apply(origin.next, from, []) as IteratorResult<unknown>;
  if (!origin.current && !define(iterator, 'next', () => step(origin.current))) return null;
  origin.current ??= iterator;

  const items: unknown[] = [];
  for (let result = step(origin.current); !result.done; result = step(origin.current))
    append(items, result.value);
  if (items.length > 0) {
    origin.current = origin.open();
    for (let skipped = origin.size() - items.length; skipped > 0; skipped--) step(origin.current);
  }
  return { items, isEntries: origin.isEntries };
}
