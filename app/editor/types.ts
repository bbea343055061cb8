import type { Rule } from './lint/rules.ts';

export type Syntax = 'javascript' | 'typescript' | 'html' | 'css';

/** One tab of a playpen. */
export interface Doc {
  name: string;
  syntax: Syntax;
  text: string;
}

export interface Mark {
  kind: 'error' | 'leak';
  line: number;
  column?: number;
  message: string;
}

/** Text shown at the end of a line. */
export interface Annotation {
  line: number;
  text: string;
}

export interface Selection {
  anchor: number;
  head: number;
}

/** A new object asks the editor to take the focus and go there. */
export interface Jump {
  line: number;
  column?: number;
}

/** What the code will run in, for completion and lint. */
export interface Surroundings {
  env: 'worker' | 'dom';
  strict: boolean;
  /** Code whose names are in scope. */
  setup: string;
  /** The lint rules that are off, or true for all. */
  lintOff: true | string[];
}

export interface Metrics {
  fontSize: number;
  lineHeight: number;
  padding: number;
}

/** What the light editor and Monaco both take. */
export interface EditorProps {
  doc: Doc;
  label: string;
  readOnly: boolean;
  marks: Mark[];
  annotations: Annotation[];
  jump: Jump | null;
  metrics: Metrics;
  onChange(text: string): void;
}

/** What Monaco takes besides. */
export interface MonacoProps extends EditorProps {
  docs: Doc[];
  surroundings: Surroundings;
  /** Fill the container and scroll, rather than grow with the code; and load Monaco at once. */
  fills: boolean;
  reasonFor(rule: Rule): string;
}
