// Everything that passes between the host page and the sandbox frame.

/** Raised whenever the handshake changes, so that a stale sandbox.html is refused by name. */
export const HANDSHAKE_VERSION = 1;

export const LIMITS = {
  sourceBytes: 1024 * 1024,
  entries: 10_000,
  outputChars: 5_000_000,
  /** Past so much output, an entry is its text alone, with no `parts`. */
  richChars: 500_000,
  errors: 100,
  leaks: 500,
  checks: 2000,
  values: 5000,
  stackFrames: 20,
  tableRows: 1000,
  tableColumns: 50,
  /** Levels of nesting in one snapshot. */
  valueDepth: 32,
} as const;

/** A preview's height in pixels. `room` is the window that a page starts with, and keeps if it depends on one. */
export const PREVIEW_HEIGHT = { least: 48, room: 320, most: 640 } as const;

export const LEVELS = [
  'log',
  'info',
  'warn',
  'error',
  'debug',
  'dir',
  'dirxml',
  'table',
  'trace',
  'assert',
  'clear',
  'count',
  'countReset',
  'time',
  'timeLog',
  'timeEnd',
  'group',
  'groupCollapsed',
  'alert',
] as const;
export type Level = (typeof LEVELS)[number];

export const LEAK_KINDS = ['added', 'changed', 'deleted', 'blocked'] as const;

export const LEAF_TYPES = ['string', 'number', 'boolean', 'empty', 'symbol', 'markup', 'note'] as const;

/** How `eslint-scope` is to read a snippet, so that the editor's lint and the sandbox see the same scopes. */
export const scopeOptionsFor = (sourceType: string) =>
  ({
    ecmaVersion: 2022,
    sourceType: sourceType === 'module' ? 'module' : 'commonjs',
    optimistic: true,
    ignoreEval: true,
    fallback: 'iteration',
  }) as const;

// Results

/** A place in the reader's text. `file` is absent for the snippet itself. */
export interface Place {
  line?: number;
  column?: number;
  file?: string;
}

/** A value without members. A `note` is the inspector's own remark, such as `[Getter]`. */
export interface Leaf {
  type: (typeof LEAF_TYPES)[number];
  text: string;
  /** Characters cut from the end of a string. */
  more?: number;
}

/** A reference to the object that many levels up. */
export interface Cycle {
  type: 'cycle';
  up: number;
}

export interface Branch {
  type: 'object';
  /** What stands before the brackets: `Map(2)`, `[Function: f]`, or nothing. */
  head: string;
  /** What stands for the whole value past the depth limit: `[Object]`. */
  short: string;
  /** A `bare` value prints no brackets while it has no rows. */
  shape: 'list' | 'record' | 'bare';
  /** Null where the snapshot's bounds cut the members off. */
  rows: Row[] | null;
}

export interface Row {
  /** A property's name as printed, or a map's key. Absent for an item. */
  key?: string | Snapshot;
  value: Snapshot;
}

/** A value as it was when it was logged. */
export type Snapshot = Leaf | Cycle | Branch;

/** A stretch of an entry's text: styled by `%c`, or standing for a value. */
export interface Part {
  text: string;
  css?: string;
  value?: Snapshot;
}

export interface Table {
  columns: string[];
  rows: string[][];
}

export interface StackFrame extends Place {
  name: string;
}

export interface Entry extends Place {
  /** The console method, or `alert`. */
  level: string;
  text: string;
  /** Present when the entry holds more than plain text. */
  parts?: Part[];
  table?: Table;
  /** How many groups are open. */
  group?: number;
  /** With the option `details`. */
  stack?: StackFrame[];
}

export interface Fix {
  title: string;
  /** The title as a label's key and values, for translation. */
  titleKey: string;
  titleValues: Record<string, string>;
  /** The whole repaired text of the error's file. */
  code: string;
}

export interface Explanation extends Place {
  /** The cause, with the reader's own names and lines. */
  hint?: string;
  /** The same as a label's key and values, for translation. */
  hintKey?: string;
  hintValues?: Record<string, string>;
  fix?: Fix;
}

/** Puts values in the places of `{name}`. */
export const filledIn = (text: string, values: Record<string, string> = {}): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? (values[name] as string) : whole,
  );

export interface RunError extends Explanation {
  name: string;
  message: string;
  stack?: StackFrame[];
  /** Set for a rejection that nothing handled. */
  inPromise?: boolean;
  /** With a timeline: the moment at which it was thrown. */
  moment?: number;
}

export interface Leak extends Place {
  name: string;
  kind: (typeof LEAK_KINDS)[number];
}

export interface Check {
  name: string;
  passed: boolean;
  message?: string;
  expected?: string;
  received?: string;
}

export interface InlineValue {
  line: number;
  text: string;
  count: number;
  /** With the option `details`. */
  snapshot?: Snapshot;
}

/** Its place is that of the call that asks it. */
export interface Question extends Place {
  kind: 'prompt' | 'confirm';
  message: string;
  initial?: string;
}

/** The value of a snippet's last statement. */
export interface CompletionValue {
  text: string;
  snapshot?: Snapshot;
  /** The statement was there for its effect: it set a timer, or assigned a handler. */
  isIncidental?: true;
}

export type Answer = string | boolean | null;

export type Outcome = { ok: true; value: unknown } | { ok: false; name: string; message: string };

// Host to frame

export interface SetupBlock {
  /** Reported as `file` for errors in this block. */
  name: string;
  code: string;
  /** Its error neither shows nor ends the run. */
  mayFail?: boolean;
  /** What its own timers and promises print is hidden too. */
  quiet?: boolean;
  /** It runs after the scripts of `html`, as the snippet does, and so do the blocks after it. */
  followsPage?: boolean;
  /** By default the run's. */
  strict?: boolean;
}

export const TIMELINE_LIMITS = { moments: 200_000, bytes: 32 * 1024 * 1024 } as const;

/** What an object counts for besides its members: it is one number in the record, and far more in the host. */
export const OBJECT_BYTES = 64;

export const MOMENT_KINDS = [
  'statement',
  'call',
  'return',
  'throw',
  'await',
  'yield',
  'resume',
  'print',
] as const;
export type MomentKind = (typeof MOMENT_KINDS)[number];

/** A record is a list of these, each followed by its operands. Scopes, objects, timers and texts are numbered as they come; -1 is none. */
export const RECORD_OP = {
  /** Kind, step, frame, scope, the caller's last moment, value. What came before it is true from it on. */
  moment: 0,
  /** Template, outer scope. */
  scope: 1,
  /** Scope, index, value. */
  variable: 2,
  object: 3,
  /** Object, label, count of members, whether it has more, the scope that it keeps. */
  head: 4,
  /** Object, index, key, value. */
  member: 5,
  /** Whether a frame's last condition held, the frame. */
  tested: 6,
  /** A microtask starts: the first moment at which it was waiting, its step. */
  job: 7,
  /** Step, delay, when it is due. */
  timer: 8,
  /** Timer, whether it has fired rather than been cleared. */
  timerEnd: 9,
} as const;
export type RecordOp = (typeof RECORD_OP)[keyof typeof RECORD_OP];
export const OPERAND_COUNTS = [6, 2, 3, 0, 5, 4, 2, 2, 3, 2];

/** Any other value is the number of a text; objects count down from the first. */
export const RECORD_VALUE = { none: -1, uninitialized: -2, firstObject: -3 } as const;

/** What the numbers of steps and of scopes' templates stand for. `name` and `owner` are their function's name and number. */
export interface RecordPlan {
  steps: {
    line: number;
    file?: string;
    name: string;
    owner: number;
    isTopLevel: boolean;
    condition?: string | undefined;
    isDebugger?: boolean | undefined;
  }[];
  scopes: {
    line: number;
    file?: string;
    name: string;
    owner: number;
    kind: 'top' | 'function' | 'block';
    variables: { name: string; isCaptured: boolean }[];
  }[];
}

export interface RecordChunk {
  /** Starts the record, or starts it again. */
  plan?: RecordPlan;
  ops: Int32Array;
  texts: string[];
  isTruncated: boolean;
}

/** A run's options once checked, with the defaults filled in. */
export interface Job {
  code: string;
  timeoutMs: number;
  busyMs: number;
  strict: boolean;
  language: 'javascript' | 'typescript';
  env: 'worker' | 'dom';
  html: string;
  css: string;
  files: Record<string, string>;
  imports: Record<string, string>;
  allow: string[];
  setup: SetupBlock[];
  checks: string | null;
  values: boolean;
  timeline: boolean;
  details: boolean;
  keepAlive: boolean;
  /** Whether anyone will answer a question. */
  canAsk: boolean;
  globalValues: Record<string, unknown>;
  globalFunctions: string[];
}

/** Further work in the scope of a run that was kept alive. */
export type FollowUp = { type: 'evaluate'; code: string } | { type: 'call'; name: string; args: unknown[] };

/** Parts of the sandbox that load only for the runs that need them. */
export type PackName =
  'dom' | 'modules' | 'typescript' | 'values' | 'checks' | 'questions' | 'explain' | 'timeline' | 'structure';

/** Scripts that a pack asks for when a source's syntax calls for them, and runs itself. */
export const LIBRARY_NAMES = ['tsc', 'assert'] as const;
export type LibraryName = (typeof LIBRARY_NAMES)[number];

/** Whether a source is TypeScript. One of the job's files goes by its name, if that tells. */
export function isTyped({ language, files }: Job, file: string | undefined): boolean {
  const name = file !== undefined && Object.hasOwn(files, file) ? file : '';
  if (/\.[cm]?ts$/.test(name)) return true;
  return language === 'typescript' && !/\.([cm]?js|json)$/.test(name);
}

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
  /** Answered with whatever is still batched, then `halted`. */
  | { type: 'stop'; run: number }
  | { type: 'proceed'; run: number }
  /** The run is over. */
  | { type: 'release'; run: number };

// Frame to host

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
  /** The checks to come. Each counts as failed until its own event arrives. */
  | { type: 'plan'; names: string[]; skipped: string[] }
  | { type: 'check'; index: number; check: Check }
  /** The lines whose values have changed. */
  | { type: 'values'; values: InlineValue[] };

/** How many nodes a page may gain without a pause. More take a browser longer to draw than a stretch may last. */
export const growthLimitFor = (busyMs: number): number => Math.max(150_000, busyMs * 50);

/**
 * `overgrown`: a page passed its growth limit. `quit`: it was stopped by its reader, or tried to leave.
 * `failed`: the realm never started.
 */
export const HALT_REASONS = ['asked', 'busy', 'overgrown', 'quit', 'uncompiled', 'failed'] as const;
export type HaltReason = (typeof HALT_REASONS)[number];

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

// Handshake: the only messages sent between windows rather than over private ports.

/** Frame to host, once it has loaded with an opaque origin. */
export interface Hello {
  playpen: 'hello';
  version: number;
}

/**
 * Host to frame, with three ports: commands, reports, and one for a sentinel. That is a worker which
 * answers any message, and so shows that the process lives while the frame is too busy to.
 */
export interface Boot {
  playpen: 'boot';
  version: number;
  policy: string;
  source: string;
  env: Job['env'];
}

/** Frame to host: whether the frame can run code under the policies that apply to it. */
export interface Booted {
  playpen: 'booted';
  failure: string | null;
}
