import type { Snapshot } from '../../protocol/values.ts';

export interface ValueHooks {
  value<T>(site: number, value: T): T;
}

/** The sites that were reached since the last message. `order` tells which of two was reached later. */
export type Recorded = { site: number; value: Snapshot; count: number; order: number }[];
