/** The attribute in which each `js-playpen` and `pre` is told the line of the file where its code starts. */
export const LINE_ATTRIBUTE = 'data-playpen-line';

/**
 * How a snippet's code is written in its file: as it is, with HTML's entities, or in a string of JSX. The attribute
 * says so where the page no longer shows it.
 */
export type Spelling = 'verbatim' | 'html' | 'string';
export const SPELLING_ATTRIBUTE = 'data-playpen-spelling';

/** A local file or folder, and where the check's server has it; or why it has not. */
export type Served = { file: string; url: string } | { problem: string };

/** A file as a web page, whichever kind it was. */
export interface Lesson {
  file: string;
  html: string;
  /** Each `src` in it, with that file's path and text, or why it has none. */
  sources: Record<string, { file: string; text: string } | { problem: string }>;
  /** By each local address in its other attributes. */
  served: Record<string, Served>;
  /** What its fences name, by the path at which a site publishes it. */
  stored: Record<string, { file: string } | { problem: string }>;
  /** The address that those paths start from. */
  scriptFolder: string;
}

export interface Note {
  /** The cause of an error. */
  hint?: string;
  file: string;
  line: number;
  message: string;
}

export interface Failure extends Note {
  kind: 'error' | 'timeout' | 'leak' | 'missing' | 'output' | 'solution' | 'setup';
  /** For an outdated comment. */
  edit?: Edit;
}

/** Puts `lines` in the place of the comment lines `old`, which start at `line`. */
export interface Edit {
  file: string;
  line: number;
  old: string[];
  lines: string[];
  spelling: Spelling;
}

/** What the page reports of one snippet. */
export interface Verdict {
  lesson: number;
  line: number;
  failures: Failure[];
  /** What was not compared, and why. */
  warnings: Note[];
  comments: number;
  /** Set when a snippet that it comes after is broken. */
  notRun?: Note;
}

export type PageMessage =
  | { type: 'found'; total: number; longestMs: number }
  | { type: 'verdicts'; verdicts: Verdict[] }
  | { type: 'failed'; message: string };
