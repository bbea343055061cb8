// What passes between the step view and the playpen that shows it.
import type { RunError, Timeline } from '../runner/index.ts';
import type { Say } from '../ui/labels.ts';

/** Where the view is asked to go. A new object asks again. */
export type StepRequest =
  | { to: 'moment'; index: number }
  /** Counted from 0, among the run's entries or its errors. */
  | { to: 'entry' | 'error'; index: number }
  /** If the run comes to no such statement, the view stays shut. */
  | { to: 'debugger' };

/** The moment on show. */
export interface ShownStep {
  index: number;
  printed: number;
  isLast: boolean;
  /** Lines of the open tab. */
  line?: number;
  previousLine?: number;
}

/** The run that is being stepped through. */
export interface RecordedRun {
  id: number;
  timeline: Timeline | undefined;
  isOver: boolean;
  errors: RunError[];
  /** The text of each entry. */
  printed: string[];
  /** Whether the reader started it. */
  isBidden: boolean;
  /** It is waiting for an answer. */
  isAsking: boolean;
  hasPreview: boolean;
  /** It failed in a way that recording may have caused. */
  mayHaveFailedByRecording: boolean;
}

export interface StepperProps {
  run: RecordedRun;
  request: StepRequest;
  say: Say;
  predicts: boolean;
  /** The open tab. */
  tab: string;
  /** The line of it that is marked, once `onStep` has been heard. */
  shownLine: number | undefined;
  /** The texts that ran, by tab. */
  texts: Record<string, string>;
  /** The tab that shows a file, if one does. */
  tabOf(file: string | undefined): string | undefined;
  showTab(tab: string): void;
  onStep(step: ShownStep): void;
  onClose(): void;
}
