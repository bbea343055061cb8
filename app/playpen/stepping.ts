// What the rest of a playpen needs to know of the step view, which loads only when it is opened.
import { tokensOf } from '../editor/tokens.ts';
import type { RunError, Timeline } from '../runner/index.ts';
import type { Texts } from './snippet.ts';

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

export const hasDebugger = (texts: Texts): boolean =>
  Object.values(texts).some(
    (text) =>
      text.includes('debugger') &&
      tokensOf(text.slice(0, 100_000), 'javascript').some(
        ({ type, text: word }) => word === 'debugger' && !/string|comment/.test(type),
      ),
  );

export const reachesDebugger = (timeline: Timeline | undefined): boolean =>
  Array.from({ length: timeline?.length ?? 0 }).some((_, at) => timeline?.outlineAt(at).isDebugger);

/** Whether recording, which slows code and deepens its calls, may be what caused an error. */
export const isFromStrain = ({ name, message }: RunError): boolean =>
  name === 'TimeoutError' || /call stack size|too much recursion/.test(message);
