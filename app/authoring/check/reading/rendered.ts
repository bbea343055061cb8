// What the readers of Markdown and of MDX both give.
import type { Note } from '../types.ts';

export type Remark = Omit<Note, 'file'>;

export interface FenceAt {
  info: string;
  text: string;
  /** That of its opening backticks. */
  line: number;
  /** Undefined where it is left as plain code. */
  role?: 'snippet' | 'part';
}

export interface Rendered {
  html: string;
  fences: FenceAt[];
  /** What looks like a snippet, and will not be run. */
  doubts: Remark[];
}

/** HTML reads this as a comment. Unlike `<!-- -->`, it does not end a comment that it stands in. */
export const lineMarker = (line: number): string => `<?playpen-line:${line}>`;

/** The lines that the markers in a comment's text name. */
export const markedLines = (comment: string): number[] =>
  [...comment.matchAll(/\?playpen-line:(\d+)/g)].map(([, line]) => Number(line));

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;
