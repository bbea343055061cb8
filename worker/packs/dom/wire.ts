/** How tall the page wants its preview to be. */
export type PageMessage = { type: 'resize'; height: number };

/** What keeps a page's code from running too long without a pause; see `realm/guard.ts`. */
export interface Guard {
  /** Function calls left before the next look at the clock. */
  fuel: number;
  /** For each loop, the laps between looks. */
  strides: Int32Array;
  lap(slot: number): number;
  enter(): void;
  attend(): void;
  check(): void;
}

export interface PageHooks {
  guard: Guard;
  /** The snippet itself is about to run. */
  began(): void;
}
