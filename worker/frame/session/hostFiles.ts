// Asks the host for what the sandbox cannot fetch: assets, and the author's own modules.
import type { Fetched } from '../../protocol/messages.ts';

export class HostFiles {
  readonly #ask: (name: string) => void;
  readonly #known = new Map<string, Promise<Fetched>>();
  readonly #waiting = new Map<string, (fetched: Fetched) => void>();

  constructor(ask: (name: string) => void) {
    this.#ask = ask;
  }

  fetch(name: string): Promise<Fetched> {
    const known = this.#known.get(name);
    if (known) return known;
    const fetching = new Promise<Fetched>((resolve) => this.#waiting.set(name, resolve));
    this.#known.set(name, fetching);
    this.#ask(name);
    return fetching;
  }

  /** One that failed is asked for again the next time. */
  receive(name: string, fetched: Fetched): void {
    if ('problem' in fetched) this.#known.delete(name);
    this.#waiting.get(name)?.(fetched);
    this.#waiting.delete(name);
  }
}
