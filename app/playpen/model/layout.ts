import { Store } from '../../ui/store.ts';

interface LayoutState {
  /** Whether the author or the reader wants the results beside the code. */
  wantsBeside: boolean;
  /** Whether there is room for that. */
  isWide: boolean;
  fillsWindow: boolean;
}

/** How an embedded playpen is laid out. */
export class Layout extends Store<LayoutState> {
  #suggested = false;

  constructor() {
    super({ wantsBeside: false, isWide: false, fillsWindow: false });
  }

  /** The author's choice. The reader's stands until the author makes another. */
  suggest(wantsBeside: boolean): void {
    if (wantsBeside !== this.#suggested) this.set({ wantsBeside });
    this.#suggested = wantsBeside;
  }

  get isBeside(): boolean {
    const { wantsBeside, isWide, fillsWindow } = this.get();
    return isWide && (wantsBeside || fillsWindow);
  }
}
