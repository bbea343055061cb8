// The one place that decides that a run is over, and why. The realm and the frame only say what they see.
import type { Job } from '../../../worker/protocol/job.ts';
import type { HaltReason } from '../../../worker/protocol/messages.ts';
import type { Loss } from '../sandbox/liveness.ts';
import type { Cause } from './endings.ts';
import type { EndedBy } from '../types.ts';

/** `idle`: nothing is pending. `silent`: the frame did not answer a request to stop. */
export type Sign = HaltReason | Loss | 'idle' | 'silent';

export interface Standing {
  job: Pick<Job, 'env' | 'keepAlive'>;
  /** Those of the run, evaluation or call in progress. */
  limits: Pick<Job, 'timeoutMs' | 'busyMs'>;
  hasResult: boolean;
  /** Set once the run has been told to stop. */
  askedBy: EndedBy | null;
}

/** Null while the run goes on. `by` is absent for one that came to its own end. */
export function verdictOn(
  sign: Sign,
  { job, limits, hasResult, askedBy }: Standing,
): { by?: EndedBy; cause?: Cause } | null {
  if (sign === 'idle') return askedBy || job.keepAlive || job.env === 'dom' ? null : {};
  if (askedBy) return { by: askedBy };
  switch (sign) {
    case 'busy':
      return { by: limits.busyMs >= limits.timeoutMs && !hasResult ? 'timeoutMs' : 'busyMs' };
    case 'overgrown':
    case 'overloaded':
      return { by: 'busyMs', cause: sign };
    case 'removed':
    case 'died':
    case 'stalled':
      return { by: 'crash', cause: sign };
    case 'uncompiled':
    case 'failed':
      return {};
    default:
      return { by: 'stop' };
  }
}
