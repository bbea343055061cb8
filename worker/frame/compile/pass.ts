import type { Program } from 'acorn';
import type { Rewrite } from './rewrite.ts';
import type { Survey } from './survey.ts';

/** What a rewriting pass works with. */
export interface PassContext extends Survey {
  ast: Program;
  source: string;
  rewrite: Rewrite;
  /** The name under which compiled code sees the realm's hooks, and the prefix of all our names. */
  hooks: string;
  strict: boolean;
  isModule: boolean;
  /** Numbers a place in the source, for compiled code to report. */
  site(offset: number): number;
  /** Statements that run before the source does. */
  prologue: string[];
  /** The names that the prologue already shows on `window`. */
  exposed: Set<string>;
  /** A pass sets this when what it adds awaits. */
  isAsync: boolean;
}

export type Pass = (context: PassContext) => void;
