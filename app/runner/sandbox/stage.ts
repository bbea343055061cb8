import type { SandboxFrame } from './frame.ts';

/** Where a run gets its frame. */
export interface Stage {
  open(): SandboxFrame;
  resize?(height: number): void;
  /** The run has its result. */
  settle?(): void;
}
