// What the host (commands) and the frame (events) say to each other.
import type { FollowUp, Job, Kept } from './job.ts';
import type { LibraryName, PackName } from './packs.ts';
import type { RecordChunk } from './record.ts';
import type {
  Answer,
  Check,
  CompletionValue,
  Entry,
  Explanation,
  InlineValue,
  Leak,
  Outcome,
  Question,
  RunError,
} from './results.ts';

/** `isOpen` is said of a module that the sandbox can import by itself. */
export type Fetched = { blob: Blob } | { problem: string } | { isOpen: true };

export type Command =
  /** Its reply shows that the frame is alive. */
  | { type: 'ping' }
  | { type: 'install'; name: PackName; source: string }
  | { type: 'lend'; name: LibraryName; source: string }
  | { type: 'start'; run: number; job: Job }
  | { type: 'follow'; run: number; followUp: FollowUp; busyMs: number }
  | { type: 'answer'; run: number; answer: Answer }
  /** A host function has finished. */
  | { type: 'return'; run: number; id: number; outcome: Outcome }
  /** Answers `fetch`. */
  | { type: 'fetched'; run: number; name: string; fetched: Fetched }
  /** The preview's frame has been given the focus, and is to pass it on to its page. */
  | { type: 'focus'; run: number }
  /** Answered with whatever is still batched, then `halted`. */
  | { type: 'stop'; run: number }
  | { type: 'proceed'; run: number }
  /** The run is over. */
  | { type: 'release'; run: number };

/** What a run reports as it goes. */
export type RunEvent =
  | { type: 'entry'; entry: Entry }
  /** Entries dropped since the last such event. */
  | { type: 'dropped'; count: number }
  | { type: 'error'; error: RunError }
  | { type: 'leak'; leak: Leak }
  /** The snippet put back what it had changed. */
  | { type: 'restored'; name: string }
  /** The policy refused a request to this origin. */
  | { type: 'blocked'; origin: string }
  /** Something asked for this path, where the lesson has no file. */
  | { type: 'missing'; path: string }
  /** All of `localStorage`, after a change. */
  | { type: 'storage'; storage: Record<string, string> }
  /** The checks to come. Each counts as failed until its own event arrives. */
  | { type: 'plan'; names: string[]; skipped: string[] }
  | { type: 'check'; index: number; check: Check }
  /** The lines whose values have changed. */
  | { type: 'values'; values: InlineValue[] };

/**
 * `overgrown`, `overloaded`: a page passed its limit on nodes, or on loads.
 * `quit`: it was stopped by its reader, or tried to leave. `failed`: the realm never started.
 */
export const HALT_REASONS = [
  'asked',
  'busy',
  'overgrown',
  'overloaded',
  'quit',
  'uncompiled',
  'failed',
] as const;
export type HaltReason = (typeof HALT_REASONS)[number];

/** Whether the code was cut off for never pausing. */
export const isRunaway = (reason: string): boolean =>
  reason === 'busy' || reason === 'overgrown' || reason === 'overloaded';

export type FrameEvent =
  | RunEvent
  /** The code begins to run, so the clock starts. */
  | { type: 'started' }
  /** Where the code seems to be stuck, or is sure to be, in case the frame cannot say so in time. */
  | { type: 'suspect'; stuck: Explanation }
  | { type: 'ask'; question: Question }
  /** A replay has caught up; the time that it repeated is not charged twice. */
  | { type: 'replayed'; ms: number }
  /** A port on which a preview says that it has opened (true) or closed one of the browser's own dialogs. */
  | { type: 'signals'; port: MessagePort }
  | { type: 'call'; id: number; name: string; args: unknown[] }
  /** An error waits, with all that follows it, for a pack that can explain it. The host answers with `proceed`. */
  | { type: 'unexplained' }
  /** The run cannot start without this. The host answers with `lend`. */
  | { type: 'wanted'; library: LibraryName }
  /** The name of an asset, or the address of a module. The host fetches only those that it knows. */
  | { type: 'fetch'; name: string }
  /** The page has ended, and the preview is to show another of the lesson's. */
  | { type: 'navigate'; url: string; kept: Kept }
  /** The page listens for keys, as a game does; or the reader asks to leave it. */
  | { type: 'keys'; wanted: boolean }
  | { type: 'recorded'; chunk: RecordChunk }
  | { type: 'resize'; height: number }
  /** Nothing is pending any more. `returned` answers a `call`. */
  | { type: 'idle'; value?: CompletionValue; returned?: Outcome }
  /** The code cannot go on. */
  | { type: 'halted'; reason: HaltReason; message?: string; stuck?: Explanation };

/** The one function that the host exposes to the frame. */
export type Report = (run: number, events: (FrameEvent | PackedEntry)[]) => void;

/** An entry with a large value crosses five times as fast as JSON. */
export interface PackedEntry {
  type: 'entry';
  entry: string;
}
