// Adds a run's events up into its result, and applies the caps a second time.
import { LIMITS } from '../../../worker/protocol/limits.ts';
import type { RunEvent } from '../../../worker/protocol/messages.ts';
import type { Entry } from '../../../worker/protocol/results.ts';
import { type Findings, NO_FINDINGS, foldEvent } from './findings.ts';
import type { RunResult } from '../types.ts';

export interface Wants {
  checks: boolean;
  values: boolean;
  /** As it was given. */
  storage?: Record<string, string>;
}

export class ResultBuilder {
  readonly #output: Entry[] = [];
  readonly #found: Findings = { ...NO_FINDINGS };
  #chars = 0;
  #dropped = 0;

  /** Returns the event as it counted, or null when it changed nothing. */
  add(event: RunEvent): RunEvent | null {
    if (event.type === 'entry') {
      const { length } = event.entry.text;
      if (this.#output.length >= LIMITS.entries || this.#chars + length > LIMITS.outputChars)
        return this.add({ type: 'dropped', count: 1 });
      this.#chars += length;
      this.#output.push(event.entry);
    } else if (event.type === 'dropped') this.#dropped += event.count;
    const changes = foldEvent(this.#found, event);
    Object.assign(this.#found, changes);
    return changes && event;
  }

  /** A copy, so that a preview's later doings do not change a result already handed out. */
  summary(wants: Wants): Omit<RunResult, 'status' | 'durationMs'> {
    const { errors, leaks, blocked, missing, values, checks, skippedChecks } = this.#found;
    const storage = this.#found.storage ?? wants.storage;
    const noneRan = { name: 'Checks', passed: false, message: 'No check ran.' };
    return {
      output: [...this.#output],
      dropped: this.#dropped,
      errors: [...errors],
      leaks: [...leaks],
      ...(blocked.length > 0 && { blocked: [...blocked] }),
      ...(missing.length > 0 && { missing: [...missing] }),
      ...(storage && { storage: { ...storage } }),
      ...(wants.checks && { checks: checks.length + skippedChecks.length > 0 ? [...checks] : [noneRan] }),
      ...(skippedChecks.length > 0 && { skippedChecks }),
      ...(wants.values && { values: [...values] }),
    };
  }
}
