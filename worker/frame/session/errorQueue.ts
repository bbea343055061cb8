// Gets each error its explanation. The first waits, with all that follows it, for the host to send a pack that gives them.
import type { Job } from '../../protocol/job.ts';
import type { Explanation, RunError } from '../../protocol/results.ts';
import type { Program } from '../compile/program.ts';
import type { InstalledPacks } from '../installedPacks.ts';
import type { Failure } from '../pack.ts';
import type { Outbox } from './outbox.ts';

/** Each takes some milliseconds, and a broken interval can throw a hundred errors. */
const MAX_EXPLAINED = 10;

export class ErrorQueue {
  readonly #job: Job;
  readonly #program: Program;
  readonly #packs: InstalledPacks;
  readonly #outbox: Outbox;
  readonly #known = new Map<string, Explanation | undefined>();
  #hasAsked = false;

  constructor(job: Job, program: Program, packs: InstalledPacks, outbox: Outbox) {
    this.#job = job;
    this.#program = program;
    this.#packs = packs;
    this.#outbox = outbox;
  }

  add(failure: Failure): void {
    if (failure.raw?.thrown) return this.#outbox.add({ type: 'error', error: failure.error });
    if (!this.#hasAsked && !this.#packs.all.some(([, pack]) => pack.explain))
      this.#outbox.addAndPause({ type: 'unexplained' });
    this.#hasAsked = true;
    this.#outbox.addLate(() => ({ type: 'error', error: this.#explained(failure) }));
  }

  /** A line at the prompt brings new code under the same name. */
  forget(): void {
    this.#known.clear();
  }

  #explained(failure: Failure): RunError {
    const { error } = failure;
    const key = JSON.stringify([error.name, error.message, error.file, error.line, error.column]);
    if (!this.#known.has(key) && this.#known.size < MAX_EXPLAINED)
      this.#known.set(key, this.#explain(failure));
    return { ...error, ...this.#known.get(key) };
  }

  #explain(failure: Failure): Explanation | undefined {
    try {
      return this.#packs.all
        .find(([, pack]) => pack.explain)?.[1]
        .explain?.(failure, this.#job, this.#program);
    } catch {
      // Such as code nested too deeply to walk. The error itself still counts.
      return undefined;
    }
  }
}
