import { Store } from './store.ts';

const RETRY_MS = 2000;

/** Knows whether the reader's work is stored. While it is not, this keeps trying, since room may be made at any time. */
export class Saving extends Store<{ isFailing: boolean }> {
  readonly #write: () => boolean;
  #retry: ReturnType<typeof setTimeout> | undefined;
  readonly #askBeforeLeaving = (event: Event): void => event.preventDefault();

  /** `write` stores what there is to store, and returns whether nothing is left to lose. */
  constructor(write: () => boolean) {
    super({ isFailing: false });
    this.#write = write;
  }

  save(): boolean {
    this.pause();
    const isFailing = !this.#write();
    if (isFailing) this.#retry = setTimeout(() => this.save(), RETRY_MS);
    if (isFailing) addEventListener('beforeunload', this.#askBeforeLeaving);
    if (isFailing !== this.get().isFailing) this.set({ isFailing });
    return !isFailing;
  }

  /** Stops trying, until the next save. */
  pause(): void {
    clearTimeout(this.#retry);
    removeEventListener('beforeunload', this.#askBeforeLeaving);
  }
}
