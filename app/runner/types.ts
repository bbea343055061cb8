import type { SetupBlock } from '../../worker/protocol/job.ts';
import type { RunEvent } from '../../worker/protocol/messages.ts';
import type {
  Answer,
  Check,
  CompletionValue,
  Entry,
  InlineValue,
  Leak,
  Question,
  RunError,
} from '../../worker/protocol/results.ts';
import type { Timeline } from './timeline/types.ts';

export interface RunnerOptions {
  /** Where `sandbox.html` is served. Given this, the inline frame is not tried. */
  sandboxUrl?: string | URL;
  /** Where a run with `env: 'dom'` shows its page. Without one, the page is not shown. */
  previewContainer?: Element;
}

export interface RunOptions {
  /** Wall clock for the whole run. Default 30 000. Time spent asking the reader is free. */
  timeoutMs?: number;
  /** One stretch without yielding. Default 3 000, or `timeoutMs` where that is given. */
  busyMs?: number;
  /** Default true. */
  strict?: boolean;
  signal?: AbortSignal;
  onOutput?(entry: Entry): void;
  /** Everything as it happens, including what a preview does after the result is in. */
  onEvent?(event: LiveEvent): void;
  /** Without it, a question is cancelled. */
  onPrompt?(question: Question): Promise<Answer> | Answer;
  /** Cloned values, and host functions, which become async. */
  globals?: Record<string, unknown>;
  language?: 'javascript' | 'typescript';
  /** `html` or `css` implies 'dom'. */
  env?: 'worker' | 'dom';
  html?: string;
  css?: string;
  /** The lesson's other texts, by path: modules, scripts, styles, pages and data. */
  files?: Record<string, string>;
  /** Path to URL. The host fetches each when it is first used. */
  assets?: Record<string, string>;
  /** Which of those pages opens, as a link would name it. Implies 'dom'. */
  page?: string;
  /** What `localStorage` holds at the start. Implies 'dom'. */
  storage?: Record<string, string>;
  /** Gives the preview the focus if its page listens for keys. */
  givesKeys?: boolean;
  /** Bare name to URL. */
  imports?: Record<string, string>;
  /** Origins that the snippet may reach. Default none. */
  allow?: string[];
  /** Runs first, its names in scope and its output hidden. */
  setup?: string | SetupBlock[];
  /** Jest-style tests that see the snippet's top level. */
  checks?: string;
  /** Record inline values. */
  values?: boolean;
  /** Record each step, for `result.timeline`. */
  timeline?: boolean;
  /** Give each entry its stack, and each inline value its snapshot. */
  details?: boolean;
  /** Keep the scope for `evaluate` and `call`. */
  keepAlive?: boolean;
}

export type RoundOptions = Pick<
  RunOptions,
  'timeoutMs' | 'busyMs' | 'signal' | 'onOutput' | 'onEvent' | 'onPrompt'
>;

export type RunStatus = 'ok' | 'error' | 'timeout' | 'stopped' | 'crashed';

/** The limit or the request that cut a run short. */
export type EndedBy = 'timeoutMs' | 'busyMs' | 'stop' | 'signal' | 'run' | 'dispose' | 'crash';

export interface RunResult {
  status: RunStatus;
  endedBy?: EndedBy;
  output: Entry[];
  /** Entries past the cap. */
  dropped: number;
  /** The completion value; absent when undefined. */
  value?: CompletionValue;
  errors: RunError[];
  leaks: Leak[];
  /** Origins to which a request was refused; absent when there were none. */
  blocked?: string[];
  /** The paths that were asked for, and are no file or asset; absent when there were none. */
  missing?: string[];
  /** What `localStorage` holds; absent when it was neither given nor written. */
  storage?: Record<string, string>;
  checks?: Check[];
  skippedChecks?: string[];
  values?: InlineValue[];
  timeline?: Timeline;
  durationMs: number;
}

export type LiveEvent =
  | RunEvent
  /** The record has grown, as it does when the reader clicks in a preview. */
  | { type: 'timeline'; timeline: Timeline }
  /** The preview now shows the page at this path. */
  | { type: 'navigated'; path: string }
  /** The preview's page listens for keys, as a game does. */
  | { type: 'keys' }
  /** The run's scope, or its preview, is no longer alive. */
  | { type: 'ended'; by?: EndedBy };

export interface Runner {
  /** Stops this runner's earlier run. Never rejects for what the snippet does. */
  run(code: string, options?: RunOptions): Promise<RunResult>;
  /** Runs more code in the last run's scope. Needs `keepAlive`. */
  evaluate(code: string, options?: RoundOptions): Promise<RunResult>;
  /** Calls a top-level function of the last run and clones its result. Needs `keepAlive`. */
  call(name: string, args?: unknown[], options?: RoundOptions): Promise<unknown>;
  stop(): void;
  dispose(): void;
}
