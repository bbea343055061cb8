import type { Job, RunError } from '../../worker/protocol.ts';
import type { EndedBy, RunStatus } from './types.ts';

export const statusFor = (by: EndedBy): RunStatus =>
  by === 'crash' ? 'crashed' : by === 'timeoutMs' || by === 'busyMs' ? 'timeout' : 'stopped';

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
        hint: 'Look for a loop that never ends, or an interval that is never cleared.',
      };
    case 'busyMs':
      return {
        name: 'TimeoutError',
        message: `The code ran for ${spoken(busyMs)} without a pause, the limit for one stretch (busyMs).`,
        hint: 'Look for a loop or a recursion that never ends.',
      };
    case 'crash':
      return {
        name: 'CrashError',
        message: 'The sandbox stopped answering: it ran out of memory, or its frame was removed.',
        hint: 'Look for an array or a string that grows without end. The next run starts afresh.',
      };
    default:
      return null;
  }
}
