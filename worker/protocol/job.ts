// What the host asks the sandbox to run.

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
