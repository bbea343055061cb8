// Does a realm's errands, each only once: a replay that asks again gets the same outcome.
import type { Outcome } from '../../protocol/results.ts';

export class ErrandRunner {
  readonly #outcomes = new Map<number, Promise<Outcome>>();
  readonly #hostCalls = new Map<number, (outcome: Outcome) => void>();

  run(id: number, work: () => Promise<unknown>): Promise<Outcome> {
    const outcome =
      this.#outcomes.get(id) ??
      work().then(
        (value): Outcome => ({ ok: true, value }),
        ({ name, message }: Error): Outcome => ({ ok: false, name, message }),
      );
    this.#outcomes.set(id, outcome);
    return outcome;
  }

  /** Work that is done when the host says so. */
  awaitHost(id: number): Promise<unknown> {
    return new Promise((resolve, reject) =>
      this.#hostCalls.set(id, (outcome) => (outcome.ok ? resolve(outcome.value) : reject(outcome))),
    );
  }

  hostReturned(id: number, outcome: Outcome): void {
    this.#hostCalls.get(id)?.(outcome);
    this.#hostCalls.delete(id);
  }
}
