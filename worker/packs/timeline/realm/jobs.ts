// Learns when each microtask was queued, without touching a promise. A marker is queued at every moment, and the
// queue is first in, first out: so a job that starts after the nth marker was queued after the nth moment.
import type { Recorder } from './recorder.ts';

export class Jobs {
  /** While true, what starts is part of a task and no job. */
  isInTask = false;
  readonly #recorder: Recorder;
  readonly #isCounting: boolean;
  readonly #queue: () => void;
  #queued = 0;
  #run = 0;

  /** `between` is called when no script is running. */
  constructor(
    recorder: Recorder,
    isCounting: boolean,
    microtask: (job: () => void) => void,
    between: () => void,
  ) {
    this.#recorder = recorder;
    this.#isCounting = isCounting;
    const marker = (): void => {
      this.isInTask = false;
      between();
      if (++this.#run < this.#queued) return;
      recorder.endStretch();
      recorder.flush();
    };
    this.#queue = () => microtask(marker);
  }

  afterMoment(): void {
    this.#recorder.startStretch();
    if (!this.#isCounting && this.#run < this.#queued) return;
    this.#queue();
    this.#queued++;
  }

  /** The snippet's code starts at this step, with nothing below it. */
  noteStart(step: number): void {
    if (this.#isCounting && !this.isInTask && this.#run < this.#queued)
      this.#recorder.writer.write('job', { since: this.#run, step });
  }
}
