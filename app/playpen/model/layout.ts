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
  constructor() {
    super({ wantsBeside: false, isWide: false, fillsWindow: false });
  }

  get isBeside(): boolean {
    const { wantsBeside, isWide, fillsWindow } = this.get();
    return isWide && (wantsBeside || fillsWindow);
  }
}
