const TICK_MS = 250;
/** A tick later than this means that the tab was frozen, and the snippet with it. */
const SUSPENDED_MS = 1500;
const LATE_MS = 100;
const GRACE_MS = 30;

/** A countdown that can be paused, and that does not count time for which the page stood still. */
export class Deadline {
  #usedMs = 0;
  #since: number | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #limitMs: number;
  readonly #onExpiry: () => void;

  constructor(limitMs: number, onExpiry: () => void) {
    this.#limitMs = limitMs;
    this.#onExpiry = onExpiry;
  }

  get usedMs(): number {
    return this.#usedMs + (this.#since === null ? 0 : performance.now() - this.#since);
  }

  resume(): void {
    if (this.#since === null) this.#schedule(0);
  }

  pause(): void {
    this.#usedMs = this.usedMs;
    this.#since = null;
    clearTimeout(this.#timer);
  }

  refund(ms: number): void {
    this.#usedMs -= Math.min(ms, this.usedMs);
  }

  #schedule(atLeastMs: number): void {
    const since = (this.#since = performance.now());
    const waitMs = Math.max(atLeastMs, Math.ceil(Math.min(TICK_MS, this.#limitMs - this.#usedMs)));
    this.#timer = setTimeout(() => {
      const passed = performance.now() - since;
      this.#usedMs += passed > SUSPENDED_MS ? Math.min(waitMs, GRACE_MS) : passed;
      // After a late tick, a result that came in time may be waiting behind it.
      if (passed > waitMs + LATE_MS && atLeastMs === 0) this.#schedule(GRACE_MS);
      else if (this.#usedMs < this.#limitMs) this.#schedule(0);
      else {
        this.#since = null;
        this.#onExpiry();
      }
    }, waitMs);
  }
}
