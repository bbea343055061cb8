import type { FrameEvent } from '../../protocol/messages.ts';

/** The frame passes these on to the host. */
export type PageMessage = Extract<FrameEvent, { type: 'resize' | 'storage' | 'navigate' | 'keys' }>;

/** What keeps a page's code from running too long without a pause; see `realm/limits/guard.ts`. */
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
  /** See `realm/navigation/location.ts`. */
  location: unknown;
  /** The snippet itself is about to run. */
  began(): void;
}
