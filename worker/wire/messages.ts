// What the frame and a realm (the worker or preview that runs one snippet) say to each other.
// The realm sends raw material; the frame, whose built-ins no snippet can touch, makes text of it.
import type { Answer, Leak, Level, Outcome, PackName, Question, Snapshot } from '../protocol.ts';

/** The name that snippet code has in stack traces. */
export const SNIPPET_URL = 'playpen-snippet';

/** And that of code from an attribute, which stands one line below its place in the HTML. */
export const MARKUP_URL = 'playpen-markup';

/** One piece of source, compiled to an expression: a function of the hooks that returns the body. */
export interface CompiledSource {
  code: string;
  source: string;
  /** Triples for each edit, in order: offset in `code`, length there, length in `source`. */
  spans: number[];
  isAsync: boolean;
  /** Keep the run open until it ends: it waits on something that is not tracked. */
  holdsRun?: boolean;
}

/** Where something happened: a site numbered by the compiler, or the engine's own word. */
export interface Trace {
  site?: number;
  stack?: string;
  line?: number;
  column?: number;
}

/** All that a replay needs to take the same path to the same question. */
export interface Tape {
  seed: number[];
  /** Clock readings as pairs: value, times read. */
  clock: number[];
  entropy: unknown[];
  /** Ids of the timers and requests that completed, in order. */
  order: number[];
  answers: Answer[];
  timeOrigin: number | null;
}

export interface RealmSettings {
  hooksName: string;
  canAsk: boolean;
  /** Null when the source never mentions a question, which spares it the recording. */
  tape: Tape | null;
  globalValues: Record<string, unknown>;
  globalFunctions: string[];
  busyMs: number;
  timeoutMs: number;
  html: string;
  css: string;
}

export interface Step {
  /** Run in order, each in the scope of the one before. The last gives the value. */
  sources: CompiledSource[];
  /** How many of them are setup, whose output and leaks stay hidden. */
  hidden: number;
  /** For a page's guards. */
  busyMs: number;
  /** The built-ins that the source names, or null when it could reach any of them. */
  reach: string[] | null;
  /** Whether a logged Map or Set iterator may need to be read. */
  iterators: boolean;
  extensions: { pack: PackName; source: string; data: unknown }[];
  /** Call the value with these arguments. */
  args: unknown[] | null;
}

export type RawPart = { text: string; css?: string } | { value: Snapshot; depth: number };

export interface RawTable {
  columns: string[];
  rows: { index: Snapshot; cells: (Snapshot | null)[] }[];
}

export interface PlainRequest {
  url: string;
  method: string;
  headers: [string, string][];
  body: ArrayBuffer | null;
}

export interface PlainResponse {
  url: string;
  status: number;
  statusText: string;
  headers: [string, string][];
  body: ArrayBuffer;
}

/** Work that the frame does once, however often a replay asks for it. */
export type Errand =
  { kind: 'call'; name: string; args: unknown[] } | { kind: 'fetch'; request: PlainRequest };

export type ToRealm =
  | { type: 'start'; settings: RealmSettings; steps: Step[] }
  | { type: 'step'; step: Step }
  | { type: 'reply'; id: number; outcome: Outcome }
  | { type: 'ping' }
  | { type: 'halt' };

export interface LogMessage {
  type: 'log';
  level: Level;
  parts: RawPart[];
  table: RawTable | null;
  group: number;
  trace: Trace;
  /** Nonzero when an `amend` with this number will bring the states of logged promises. */
  ticket: number;
}

export interface ErrorMessage {
  type: 'error';
  name: string;
  message: string;
  /** Set when something other than an Error was thrown. */
  thrown: Snapshot | null;
  inPromise: boolean;
  trace: Trace;
}

export interface RealmTraits {
  /** False in WebKit, whose stacks give no lines for code built by `Function`. */
  stackHasLines: boolean;
}

export type FromRealm =
  | { type: 'ready'; traits: RealmTraits }
  | { type: 'pong' }
  | { type: 'halted' }
  | LogMessage
  | { type: 'amend'; ticket: number; parts: RawPart[] }
  | { type: 'dropped'; count: number }
  | ErrorMessage
  | { type: 'leak'; name: string; kind: Leak['kind'] | 'restored'; trace: Trace }
  | { type: 'blocked'; url: string }
  | { type: 'ask'; question: Question; tape: Tape }
  | { type: 'replayed'; ms: number }
  | { type: 'errand'; id: number; errand: Errand }
  | { type: 'done'; value: Snapshot | null; returned: Outcome | null }
  /** For a pack's part in the frame, which knows what it means. */
  | { type: 'pack'; pack: PackName; message: unknown }
  /** A preview's guard has ended the run. */
  | { type: 'tripped'; reason: 'busy' | 'stopped' };
