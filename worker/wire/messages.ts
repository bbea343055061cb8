// What the frame and a realm (the worker or preview that runs one snippet) say to each other.
// The realm sends raw material; the frame, whose built-ins no snippet can touch, makes text of it.
import type { Visit } from '../protocol/job.ts';
import type { PackName } from '../protocol/packs.ts';
import type { Leak, Level, Outcome } from '../protocol/results.ts';
import type { Snapshot } from '../protocol/values.ts';
import type { Evidence } from './evidence.ts';

/** The name that snippet code has in stack traces. */
export const SNIPPET_URL = 'playpen-snippet';

/** With a file's name after it: code built in the realm, which stands one line below its place in that file. */
export const FILE_URL = 'playpen-file-';

/** Nothing in it could end an address in a stack trace. */
export const fileUrlOf = (name: string): string =>
  FILE_URL + encodeURIComponent(name).replace(/[()']/g, (char) => `%${char.charCodeAt(0).toString(16)}`);

/** How many of a loop's entries and exits are reported. */
export const LOOP_REPORTS = 16;
/** Loops whose sites are this far apart share their count. */
export const LOOP_SLOTS = 2 ** 14;

/** One piece of source, compiled to an expression: a function of the hooks that returns the body. */
export interface CompiledSource {
  code: string;
  source: string;
  /** Triples for each edit, in order: offset in `code`, length there, length in `source`. */
  spans: number[];
  /** It is built after this many blank lines, below every earlier source. A line number alone then tells them apart in every engine. */
  linesAbove: number;
  isAsync: boolean;
  /** For sloppy code after strict code, whose scope would make it strict too: the names that it sees there. */
  strictNames?: string[];
  /** Its output and its leaks are not the reader's concern, and its failure ends the round. */
  isHidden?: boolean;
  /** The `<script>` in a page's markup that it was compiled from: its text, or else its address. */
  script?: { text: string } | { address: string };
  mayFail?: boolean;
  /** Hidden code that waits for the page's own scripts, as the snippet does. */
  followsPage?: boolean;
  /** Its promises get a turn before the next source, and its timers run in the background. */
  isQuiet?: boolean;
}

/** Where something happened: a site numbered by the compiler, or the engine's own word. */
export interface Trace {
  site?: number;
  stack?: string;
  line?: number;
  column?: number;
}

export interface PageContent {
  /** As the reader wrote it. */
  html: string;
  /** The same as a whole document. */
  document: string;
  css: string;
  visit: Visit;
  /** The addresses of the markup's scripts that the frame has compiled. */
  compiledAddresses: string[];
  /** From its `<script type="importmap">`, with whole addresses. */
  importMap: Record<string, string>;
  /** A page that is being checked must stay until its checks are over. */
  isChecked: boolean;
}

export interface RealmSettings {
  hooksName: string;
  canAsk: boolean;
  globalValues: Record<string, unknown>;
  globalFunctions: string[];
  busyMs: number;
  timeoutMs: number;
  page?: PageContent;
}

/** A pack's script for the realm, and what it is started with. */
export interface RealmPart {
  source: string;
  data: unknown;
}

/** What a realm is asked to do in one go: a run's own sources, or one follow-up. */
export interface Round {
  /** Run in order, each in the scope of the one before. The last gives the value. */
  sources: CompiledSource[];
  /** For a page's guards. */
  busyMs: number;
  /** The built-ins that the source names, or null when it could reach any of them. */
  reach: string[] | null;
  /** Whether a logged Map or Set iterator may need to be read. */
  iterators: boolean;
  /** Whether the source could call a promise's `then`. */
  chains: boolean;
  /** Whether the source could run a string as code. */
  evaluates: boolean;
  parts: (RealmPart & { pack: PackName })[];
  /** Call the value with these arguments. */
  args: unknown[] | null;
}

export type RawPart = { text: string; css?: string } | { value: Snapshot; depth: number };

/** As JSON where that can be made: a large value then crosses five times as fast, and need not be read until it is printed. */
export type PackedParts = RawPart[] | string;

export interface RawTable {
  columns: string[];
  rows: { index: Snapshot; cells: (Snapshot | null)[] }[];
}

export type ToRealm =
  | { type: 'start'; settings: RealmSettings; rounds: Round[] }
  | { type: 'round'; round: Round }
  | { type: 'reply'; id: number; outcome: Outcome }
  | { type: 'ping' }
  | { type: 'halt' };

export interface LogMessage {
  type: 'log';
  level: Level;
  parts: PackedParts;
  table: RawTable | null;
  group: number;
  trace: Trace;
  /** The latest timer to fire was set by hidden code. */
  inBackground: boolean;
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
  inBackground: boolean;
  trace: Trace;
  evidence: Evidence | null;
  moment?: number | undefined;
}

export interface IdleMessage {
  type: 'idle';
  value: Snapshot | null;
  isIncidental?: boolean;
  returned: Outcome | null;
}

export interface RealmTraits {
  /** False in WebKit, whose stacks give no lines for code built by `Function`. */
  stackHasLines: boolean;
}

export type FromRealm =
  | { type: 'ready'; traits: RealmTraits }
  | { type: 'pong' }
  | LogMessage
  | { type: 'amend'; ticket: number; parts: PackedParts }
  | { type: 'dropped'; count: number }
  | ErrorMessage
  | { type: 'leak'; name: string; kind: Leak['kind'] | 'restored'; trace: Trace }
  | { type: 'loop'; site: number; isEntered: boolean }
  | { type: 'blocked'; url: string }
  /** An errand: a host function's outcome comes back as a `reply`. */
  | { type: 'call'; id: number; name: string; args: unknown[] }
  | IdleMessage
  /** For a pack's part in the frame, which knows what it means. */
  | { type: 'pack'; pack: PackName; message: unknown }
  /** On request, or because a preview's guard has tripped. */
  | { type: 'halted'; reason: 'asked' | 'busy' | 'overgrown' | 'overloaded' | 'quit' };
