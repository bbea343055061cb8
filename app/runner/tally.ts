// Adds a run's events up into its result, and applies the caps a second time.
import {
  type Check,
  type Entry,
  type InlineValue,
  LIMITS,
  type Leak,
  type RunError,
  type RunEvent,
} from '../../worker/protocol.ts';
import type { RunResult } from './types.ts';

const MAX_BLOCKED = 20;

export class Tally {
  readonly #output: Entry[] = [];
  readonly #errors: RunError[] = [];
  readonly #leaks = new Map<string, Leak>();
  readonly #blocked = new Set<string>();
  readonly #values = new Map<number, InlineValue>();
  #checks: Check[] = [];
  #skipped: string[] = [];
  #chars = 0;
  #dropped = 0;

  /** Returns the event as it counted, or null when it changed nothing. */
  add(event: RunEvent): RunEvent | null {
    switch (event.type) {
      case 'entry':
        if (
          this.#output.length >= LIMITS.entries ||
          this.#chars + event.entry.text.length > LIMITS.outputChars
        ) {
          return this.add({ type: 'dropped', count: 1 });
        }
        this.#chars += event.entry.text.length;
        this.#output.push(event.entry);
        break;
      case 'dropped':
        this.#dropped += event.count;
        break;
      case 'error':
        if (this.#errors.length >= LIMITS.errors) return null;
        this.#errors.push(event.error);
        break;
      case 'leak': {
        const known = this.#leaks.get(event.leak.name);
        if (
          known
            ? known.kind === event.leak.kind && known.line !== undefined
            : this.#leaks.size >= LIMITS.leaks
        )
          return null;
        this.#leaks.set(event.leak.name, event.leak);
        break;
      }
      case 'restored':
        this.#leaks.delete(event.name);
        break;
      case 'blocked':
        if (this.#blocked.size >= MAX_BLOCKED) return null;
        this.#blocked.add(event.origin);
        break;
      case 'plan':
        this.#checks = event.names.map((name) => ({
          name,
          passed: false,
          message: 'The run ended before this check did.',
        }));
        this.#skipped = event.skipped;
        break;
      case 'check':
        if (event.index >= this.#checks.length) return null;
        this.#checks[event.index] = event.check;
        break;
      case 'values':
        for (const value of event.values)
          if (this.#values.size < LIMITS.values || this.#values.has(value.line))
            this.#values.set(value.line, value);
    }
    return event;
  }

  /** A copy, so that a preview's later doings do not change a result already handed out. */
  summary(wants: { checks: boolean; values: boolean }): Omit<RunResult, 'status' | 'durationMs'> {
    const checks =
      this.#checks.length + this.#skipped.length > 0
        ? this.#checks
        : [{ name: 'Checks', passed: false, message: 'No check ran.' }];
    return {
      output: [...this.#output],
      dropped: this.#dropped,
      errors: [...this.#errors],
      leaks: [...this.#leaks.values()],
      ...(this.#blocked.size > 0 && { blocked: [...this.#blocked] }),
      ...(wants.checks && { checks: [...checks] }),
      ...(this.#skipped.length > 0 && { skippedChecks: this.#skipped }),
      ...(wants.values && { values: [...this.#values.values()].sort((a, b) => a.line - b.line) }),
    };
  }
}
