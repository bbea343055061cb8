// Whether a plain Run should open the step view, at a `debugger` statement.
import { tokensOf } from '../../editor/text/tokens.ts';
import type { RunError, Timeline } from '../../runner/index.ts';
import type { Texts } from './snippet.ts';

export const hasDebugger = (texts: Texts): boolean =>
  Object.values(texts).some(
    (text) =>
      text.includes('debugger') &&
      tokensOf(text.slice(0, 100_000), 'javascript').some(
        ({ type, text: word }) => word === 'debugger' && !['string', 'comment'].includes(type),
      ),
  );

export const reachesDebugger = (timeline: Timeline | undefined): boolean =>
  Array.from({ length: timeline?.length ?? 0 }).some((_, at) => timeline?.outlineAt(at).isDebugger);

/** Whether recording, which slows code and deepens its calls, may be what caused an error. */
export const mayBeFromRecording = ({ name, message }: RunError): boolean =>
  name === 'TimeoutError' || /call stack size|too much recursion/.test(message);
