// What a playpen has to tell its reader.
import { Store } from './store.ts';

export interface Notice {
  text: string;
  endsOnEdit?: boolean;
  actions: { label: string; act(): void }[];
}

const FLASH_MS = { least: 2000, perCharacter: 80 };

/** A `notice` stays until it is dealt with. A `flash` is a few words that go away by themselves. */
export class Notices extends Store<{ notice: Notice | null; flash: string }> {
  #flashTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super({ notice: null, flash: '' });
  }

  show(notice: Notice): void {
    this.set({ notice });
  }

  dismiss(): void {
    this.set({ notice: null });
  }

  flash(text: string): void {
    clearTimeout(this.#flashTimer);
    this.set({ flash: text });
    const ms = Math.max(FLASH_MS.least, text.length * FLASH_MS.perCharacter);
    this.#flashTimer = setTimeout(() => this.set({ flash: '' }), ms);
  }
}
