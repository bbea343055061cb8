import { filledIn } from '../protocol/results.ts';
import type { Values } from './diagnostic.ts';

const MAX_VALUE_CHARS = 160;

/** A message as a reader gets it: in English, and as a label's key and values for translation. */
export interface Worded {
  text: string;
  key: string;
  values: Record<string, string>;
}

/** One family of messages. Each rule adds its own as it loads. */
export class Catalogue {
  readonly #prefix: string;
  readonly #texts = new Map<string, string>();

  /** As labels, the keys have `prefix` before them. */
  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  get keys(): string[] {
    return [...this.#texts.keys()];
  }

  get labels(): Record<string, string> {
    return Object.fromEntries([...this.#texts].map(([key, text]) => [this.#prefix + key, text]));
  }

  add(texts: Record<string, string>): void {
    for (const [key, text] of Object.entries(texts)) {
      if (this.#texts.has(key)) throw new Error(`Two rules have a message named ${key}`);
      this.#texts.set(key, text);
    }
  }

  word({ key, values: given }: { key: string; values: Values }): Worded {
    const values = Object.fromEntries(
      Object.entries(given).map(([name, value]) => [name, String(value).slice(0, MAX_VALUE_CHARS)]),
    );
    return { text: filledIn(this.#texts.get(key) ?? key, values), key: this.#prefix + key, values };
  }
}
