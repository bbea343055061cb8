import type { SandboxFrame } from './frame.ts';

/** Where a run gets its frame. */
export interface Stage {
  open(): SandboxFrame;
  resize?(height: number): void;
  /** Gives its frame the focus, unless the reader has gone elsewhere since the run began. Returns whether it has. */
  focus?(): boolean;
  /** Gives the focus back to where it was. */
  blur?(): void;
  /** The run has its result. */
  settle?(): void;
}
