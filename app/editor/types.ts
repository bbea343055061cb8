import type { Language } from '../../worker/analysis/dialect.ts';
import type { EditorDocument } from './document.ts';
import type { Selection } from './text/change.ts';

export type Syntax = Language;

/** One tab of a playpen. */
export interface Doc {
  name: string;
  syntax: Syntax;
  text: string;
}

export interface Mark {
  /** The last two are for the step view, and have no message. */
  kind: 'error' | 'leak' | 'current' | 'previous';
  line: number;
  column?: number;
  message: string;
  fix?: { title: string; apply(): void } | undefined;
}

/** A lint rule's finding, within one line. */
export interface LintMark {
  rule: string;
  values: Record<string, string>;
  english: string;
  line: number;
  column: number;
  length: number;
}

/** Text shown at the end of a line. */
export interface Annotation {
  line: number;
  text: string;
}

/** A new object asks the editor to take the focus, and to go to the line if there is one. */
export interface Jump {
  line?: number;
  column?: number;
}

/** What the code will run in, for completion and lint. */
export interface Surroundings {
  env: 'worker' | 'dom';
  strict: boolean;
  /** Code whose names are in scope. */
  setup: string;
  /** What the host provides. */
  globals: Record<string, unknown>;
  /** What it can import, with or without a tab. */
  files: Record<string, string>;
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
  document: EditorDocument;
  label: string;
  readOnly: boolean;
  marks: Mark[];
  annotations: Annotation[];
  metrics: Metrics;
  surroundings: Surroundings;
  reasonFor(mark: LintMark): string;
}

/** What the light editor and Monaco both report. */
export interface SurfaceEvents {
  onInput(text: string, selection: Selection): void;
  onCaretMove(by: 'keys' | 'drag'): void;
}

/** The light editor or Monaco, as the editing that they share sees them. */
export interface Surface {
  /** The element that takes the keys. */
  readonly input: HTMLTextAreaElement;
  /** The box in which the code scrolls. */
  readonly frame: HTMLElement;
  /** Brings the document's selection up to date. */
  save(): void;
  /** Catches up with the document. */
  show(): void;
  /** Scrolls to the caret, within its own box. */
  scrollToCaret(): void;
  /** Whether it has a use of its own for a key just now. */
  claims(key: string): boolean;
}

/** What Monaco takes besides. */
export interface MonacoProps extends EditorProps {
  docs: Doc[];
  /** Fill the container and scroll, rather than grow with the code; and load Monaco at once. */
  fills: boolean;
  tabIndents: boolean;
}
