import type { Job } from '../../../worker/protocol/job.ts';
import { LOAD_LIMIT, growthLimitFor } from '../../../worker/protocol/limits.ts';
import type { RunError } from '../../../worker/protocol/results.ts';
import type { Loss } from '../sandbox/liveness.ts';
import type { EndedBy, RunStatus } from '../types.ts';

/** What `EndedBy` alone does not tell. */
export type Cause = Loss | 'overgrown' | 'overloaded';

export function statusFor(by: EndedBy): RunStatus {
  if (by === 'crash') return 'crashed';
  return by === 'timeoutMs' || by === 'busyMs' ? 'timeout' : 'stopped';
}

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

const CRASHES: Record<Loss, Pick<RunError, 'message'>> = {
  removed: { message: 'The sandbox was taken out of the page, or moved within it. Run the code again.' },
  died: {
    message: 'The browser ended the sandbox, most likely because code on this page ran out of memory.',
    ...hinted('hint-crash'),
  },
  stalled: {
    message:
      'Something on this page kept the sandbox from answering, so it was restarted. Run the code again.',
  },
};

/** Says which limit was hit. A run that was asked to stop needs no error. */
export function errorFor(
  by: EndedBy,
  { timeoutMs, busyMs }: Pick<Job, 'timeoutMs' | 'busyMs'>,
  cause?: Cause,
): RunError | null {
  if (cause === 'overgrown') {
    const limit = growthLimitFor(busyMs).toLocaleString('en');
    const message = `The code added more than ${limit} nodes to the page without a pause, too many to draw in time.`;
    return { name: 'TimeoutError', message, ...hinted('hint-busy') };
  }
  if (cause === 'overloaded') {
    const limit = LOAD_LIMIT.toLocaleString('en');
    const message = `The code asked for more than ${limit} pictures or requests without a pause, too many to load in time.`;
    return { name: 'TimeoutError', message, ...hinted('hint-busy') };
  }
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
      return { name: 'CrashError', ...CRASHES[cause ?? 'removed'] };
    default:
      return null;
  }
}
