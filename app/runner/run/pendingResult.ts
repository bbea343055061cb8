// One promise handed to a caller (a run, an evaluation or a call), with its own deadline and result.
import type { Job } from '../../../worker/protocol/job.ts';
import type { FrameEvent, RunEvent } from '../../../worker/protocol/messages.ts';
import type { Explanation, Outcome } from '../../../worker/protocol/results.ts';
import { Deadline } from './deadline.ts';
import { type Cause, errorFor, statusFor } from './endings.ts';
import { ResultBuilder, type Wants } from './resultBuilder.ts';
import type { Timeline } from '../timeline/types.ts';
import type { EndedBy, LiveEvent, RoundOptions, RunResult } from '../types.ts';

export type Limits = Pick<Job, 'timeoutMs' | 'busyMs'>;
type Idle = Extract<FrameEvent, { type: 'idle' }>;

export interface Settled {
  result: RunResult;
  returned?: Outcome;
}

export class PendingResult {
  readonly settled: Promise<Settled>;
  readonly deadline: Deadline;
  readonly limits: Limits;
  readonly options: RoundOptions;
  isSettled = false;
  /** Set once a newer run has begun: nothing of this one may show any more. */
  isMuted = false;
  /** Where the code was when it halted. */
  stuck: Explanation | undefined;

  /** The record so far. */
  timeline: Timeline | undefined;

  readonly #builder = new ResultBuilder();
  readonly #wants: Wants;
  #resolve!: (settled: Settled) => void;
  #reject!: (error: unknown) => void;

  constructor(options: RoundOptions, limits: Limits, wants: Wants, onExpiry: () => void) {
    this.options = options;
    this.limits = limits;
    this.#wants = wants;
    this.deadline = new Deadline(limits.timeoutMs, onExpiry);
    this.settled = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  add(event: RunEvent): void {
    const counted = this.#builder.add(event);
    if (counted) this.tell(counted);
  }

  /** A listener that throws is the host's own bug, and must not disturb the run. */
  tell(event: LiveEvent): void {
    if (this.isMuted) return;
    try {
      if (event.type === 'entry') this.options.onOutput?.(event.entry);
      this.options.onEvent?.(event);
    } catch (error) {
      reportError(error);
    }
  }

  finish({ value, returned }: Idle): void {
    this.#settle({ ...(value && { value }) }, returned);
  }

  cutShort(by: EndedBy, cause?: Cause): void {
    const plain = errorFor(by, this.limits, cause);
    const error = plain && { ...plain, ...(by !== 'crash' && this.stuck) };
    if (error) this.tell({ type: 'error', error });
    this.#settle({ status: statusFor(by), endedBy: by }, undefined, error ? [error] : []);
  }

  fail(error: unknown): void {
    this.isSettled = true;
    this.deadline.pause();
    this.#reject(error);
  }

  #settle(ending: Partial<RunResult>, returned?: Outcome, lastErrors: RunResult['errors'] = []): void {
    if (this.isSettled) return;
    this.isSettled = true;
    this.deadline.pause();
    const summary = this.#builder.summary(this.#wants);
    const status = summary.errors.length > 0 ? 'error' : 'ok';
    const durationMs = Math.round(this.deadline.usedMs * 10) / 10;
    this.#resolve({
      result: {
        status,
        ...summary,
        errors: [...summary.errors, ...lastErrors],
        ...(this.timeline && { timeline: this.timeline }),
        durationMs,
        ...ending,
      },
      returned,
    });
  }
}
