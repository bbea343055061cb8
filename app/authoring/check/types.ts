import type { RunResult } from '../../runner/index.ts';

/** The attribute in which each `js-playpen` and `pre` is told the line of the file where its code starts. */
export const LINE_ATTRIBUTE = 'data-playpen-line';

/** A file as a web page, whichever kind it was. */
export interface Lesson {
  file: string;
  html: string;
  /** Each `src` in it, with that file's path and text, or why it has none. */
  sources: Record<string, { file: string; text: string } | { problem: string }>;
}

/** What the page reports of one snippet. */
export interface Trial {
  lesson: number;
  line: number;
  /** The `src` file that the code came from, and the line on which it starts there. */
  source?: { file: string; line: number };
  code: string;
  isTypeScript: boolean;
  expects: string[];
  /** Why it could not be run. */
  problem?: string;
  result?: RunResult;
  solution?: RunResult;
}

export type PageMessage =
  | { type: 'found'; total: number; longestMs: number }
  | { type: 'trials'; trials: Trial[] }
  | { type: 'failed'; message: string };

export interface Failure {
  file: string;
  line: number;
  kind: 'error' | 'timeout' | 'leak' | 'output' | 'solution' | 'setup';
  message: string;
}
