import type { Job, RunError } from '../../worker/protocol.ts';
import type { EndedBy, RunStatus } from './types.ts';

export const statusFor = (by: EndedBy): RunStatus =>
  by === 'crash' ? 'crashed' : by === 'timeoutMs' || by === 'busyMs' ? 'timeout' : 'stopped';

export const ENDING_HINTS = {
  'hint-timeout': 'Look for a loop that never ends, or an interval that is never cleared.',
  'hint-busy': 'Look for a loop or a recursion that never ends.',
  'hint-crash': 'Look for an array or a string that grows without end. The next run starts afresh.',
};

const hinted = (hintKey: keyof typeof ENDING_HINTS): Partial<RunError> => ({
  hint: ENDING_HINTS[hintKey],
  hintKey,
  hintValues: {},
});

const spoken = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${ms / 1000} s`);

/** Says which limit was hit. A run that was asked to stop needs no error. */
export function errorFor(
  by: EndedBy,
  { timeoutMs, busyMs }: Pick<Job, 'timeoutMs' | 'busyMs'>,
): RunError | null {
  switch (by) {
    case 'timeoutMs':
      return {
        name: 'TimeoutError',
        message: `The code was still running after ${spoken(timeoutMs)}, the limit for a whole run (timeoutMs).`,
        ...hinted('hint-timeout'),
      };
    case 'busyMs':
      return {
        name: 'TimeoutError',
        message: `The code ran for ${spoken(busyMs)} without a pause, the limit for one stretch (busyMs).`,
        ...hinted('hint-busy'),
      };
    case 'crash':
      return {
        name: 'CrashError',
        message: 'The sandbox stopped answering: it ran out of memory, or its frame was removed.',
        ...hinted('hint-crash'),
      };
    default:
      return null;
  }
}
