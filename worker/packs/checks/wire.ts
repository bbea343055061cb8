import type { Check } from '../../protocol/results.ts';
import type { Snapshot } from '../../protocol/values.ts';
import type { CompiledSource } from '../../wire/messages.ts';

export interface ChecksData {
  compiled: CompiledSource;
  /** The names that the snippet declares. */
  topLevel: string[];
  planned: string[];
  /** For a suite that imports `node:assert`. */
  assertScript?: string;
}

export type ChecksMessage =
  | { type: 'plan'; names: string[]; skipped: string[] }
  | {
      type: 'check';
      index: number;
      check: Check;
      compared: { expected: Snapshot; received: Snapshot } | null;
    };
