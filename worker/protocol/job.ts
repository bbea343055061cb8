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

/** What a browser keeps from one page of a site to the next. */
export interface Kept {
  local: Record<string, string>;
  session: Record<string, string>;
  cookies: Record<string, string>;
}

/** The page that a preview shows. */
export interface Visit {
  /** `html`, or the name of one of the files. */
  file: string;
  url: string;
  kept: Kept;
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
  /** Their names alone. Their addresses never leave the host. */
  assets: string[];
  imports: Record<string, string>;
  /** The addresses in `imports` that are on the host's own origin, and which it can fetch. */
  ownImports: string[];
  /** The host page's address, where `allow` has its origin. What the lesson lacks is then looked for from there. */
  hostUrl: string | null;
  visit: Visit;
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

/** Of the page that is on show. */
export const markupOf = ({ visit, files, html }: Job): string =>
  visit.file === 'html' ? html : (files[visit.file] ?? '');
