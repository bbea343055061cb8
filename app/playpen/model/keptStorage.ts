// A snippet's own `localStorage`, kept in the reader's browser from run to run.
import { sizeOfStorage } from '../../runner/run/siteOptions.ts';
import { readStored, writeStored } from '../../ui/storage.ts';
import { Store } from '../../ui/store.ts';

const VERSION = 1;

/** It shares the site's storage with the reader's edits, and must leave room for them. */
export const MAX_KEPT_CHARS = 250_000;

type Items = Record<string, string>;

interface KeptState {
  /** Where it is kept. Without one, storage lasts for one run. */
  key: string | undefined;
  items: Items;
  /** Why the latest items will not outlast a reload. */
  problem: 'tooLarge' | 'refused' | null;
}

function readItems(key: string): Items {
  const { version, items } = Object(readStored(key)) as Record<string, unknown>;
  const entries = version === VERSION ? Object.entries(Object(items) as object) : [];
  return Object.fromEntries(entries.filter(([, text]) => typeof text === 'string'));
}

export class KeptStorage extends Store<KeptState> {
  constructor() {
    super({ key: undefined, items: {}, problem: null });
  }

  get isEmpty(): boolean {
    return Object.keys(this.get().items).length === 0;
  }

  keepUnder(key: string | undefined): void {
    if (key !== this.get().key) this.set({ key, items: key ? readItems(key) : {}, problem: null });
  }

  /** For a run to start with. Another browser tab may have written since the last. */
  latest(): Items | undefined {
    const { key, problem } = this.get();
    if (key === undefined) return undefined;
    if (!problem) this.set({ items: readItems(key) });
    return this.get().items;
  }

  keep(items: Items): void {
    const { key } = this.get();
    if (key === undefined) return;
    if (sizeOfStorage(items) > MAX_KEPT_CHARS) return this.set({ items, problem: 'tooLarge' });
    const isEmpty = Object.keys(items).length === 0;
    const isWritten = writeStored(key, isEmpty ? null : { version: VERSION, items });
    this.set({ items, problem: isWritten || isEmpty ? null : 'refused' });
  }
}
