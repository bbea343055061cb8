import type { LibraryName } from '../protocol/packs.ts';

/** The libraries that the host has lent this frame. */
export class Libraries {
  readonly #sources = new Map<LibraryName, string>();
  readonly #arrivals = new EventTarget();

  add(name: LibraryName, source: string): void {
    this.#sources.set(name, source);
    this.#arrivals.dispatchEvent(new Event(name));
  }

  /** Each run asks for itself, since it is the one to fail if the library does not come. */
  async sourceOf(name: LibraryName, ask: () => void): Promise<string> {
    if (!this.#sources.has(name)) {
      ask();
      await new Promise((arrived) => this.#arrivals.addEventListener(name, arrived, { once: true }));
    }
    return this.#sources.get(name) as string;
  }
}
