// The bytes of the assets that this page has met. What the database refuses stays here until it can be stored.
import { Store } from '../../ui/store.ts';
import { newId } from '../projects/shelf.ts';
import { type Asset, type Assets, idsOf } from './asset.ts';
import { eraseBlobs, readBlobs, writeBlob } from './database.ts';

/** By id. */
interface Troubles {
  unsaved: string[];
  /** Asked for, and not in the database. */
  missing: string[];
}

const askBeforeLeaving = (event: Event): void => event.preventDefault();

export class AssetStore extends Store<Troubles> {
  readonly #held = new Map<string, { blob: Blob; url: string }>();

  constructor() {
    super({ unsaved: [], missing: [] });
    this.watch('unsaved', (unsaved) => {
      if (unsaved.length > 0) addEventListener('beforeunload', askBeforeLeaving);
      else removeEventListener('beforeunload', askBeforeLeaving);
    });
  }

  blobOf({ id }: Asset): Blob | undefined {
    return this.#held.get(id)?.blob;
  }

  /** By name, for those that are at hand. */
  urlsOf(assets: Assets = {}): Record<string, string> {
    const held = Object.entries(assets).flatMap(([name, { id }]) => {
      const url = this.#held.get(id)?.url;
      return url ? [[name, url] as const] : [];
    });
    return Object.fromEntries(held);
  }

  /** Never rejects. */
  async load(assets: Assets | undefined): Promise<void> {
    const ids = idsOf(assets).filter((id) => !this.#held.has(id));
    if (ids.length === 0) return;
    const blobs = await readBlobs(ids).catch(() => []);
    ids.forEach((id, at) => blobs[at] && this.#hold(id, blobs[at]));
    const missing = new Set([...this.get().missing, ...ids]);
    this.set({ missing: [...missing].filter((id) => !this.#held.has(id)) });
  }

  /** It can be used even if it could not be stored. */
  async add(blob: Blob): Promise<Asset> {
    const id = newId();
    this.#hold(id, blob);
    await this.#store(id);
    return { id, type: blob.type, size: blob.size };
  }

  async storeAgain(): Promise<void> {
    for (const id of this.get().unsaved) await this.#store(id);
  }

  /** For good. */
  async erase(ids: string[]): Promise<void> {
    if (ids.length === 0) return;
    for (const id of ids) {
      URL.revokeObjectURL(this.#held.get(id)?.url ?? '');
      this.#held.delete(id);
    }
    this.set({ unsaved: this.get().unsaved.filter((id) => !ids.includes(id)) });
    // Where the database is blocked, there is nothing in it.
    await eraseBlobs(ids).catch(() => null);
    await this.storeAgain();
  }

  #hold(id: string, blob: Blob): void {
    if (!this.#held.has(id)) this.#held.set(id, { blob, url: URL.createObjectURL(blob) });
  }

  async #store(id: string): Promise<void> {
    const blob = this.#held.get(id)?.blob;
    const failed = blob
      ? await writeBlob(id, blob).then(
          () => [],
          () => [id],
        )
      : [];
    this.set({ unsaved: [...this.get().unsaved.filter((other) => other !== id), ...failed] });
  }
}
