// Tells a realm that is stuck from one that is only waiting, by how long it leaves a ping unanswered.

const PING_MS = 20;
const STUCK_MS = 300;
/** A kept-alive realm with nothing to do is asked less often. */
const IDLE_PING_MS = 500;
/** A tick later than this means that the frame itself was frozen, which is not the snippet's doing. */
const SUSPENDED_MS = 1500;

interface Watcher {
  ping(): void;
  /** `isStuck` has become true. */
  onStuck(): void;
  onLimit(): void;
}

export class BusyWatch {
  limitMs = Infinity;
  readonly #watcher: Watcher;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Null while no ping is outstanding. */
  #waitedMs: number | null = null;

  constructor(watcher: Watcher) {
    this.#watcher = watcher;
  }

  get looksBusy(): boolean {
    return (this.#waitedMs ?? 0) > PING_MS;
  }

  /** Surer than `looksBusy`, which a loaded machine can bring about by itself. */
  get isStuck(): boolean {
    return (this.#waitedMs ?? 0) > Math.min(STUCK_MS, this.limitMs / 2);
  }

  watch(pace: 'active' | 'idle'): void {
    this.stop();
    this.#schedule(pace === 'active' ? PING_MS : IDLE_PING_MS);
  }

  pong(): void {
    this.#waitedMs = null;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#waitedMs = null;
  }

  #schedule(interval: number): void {
    const setAt = performance.now();
    this.#timer = setTimeout(() => {
      const passed = performance.now() - setAt;
      if (this.#waitedMs === null) {
        this.#waitedMs = 0;
        this.#watcher.ping();
      } else {
        const wasStuck = this.isStuck;
        this.#waitedMs += passed > SUSPENDED_MS ? interval : passed;
        if (this.isStuck && !wasStuck) this.#watcher.onStuck();
        // After a late tick the answer may be next in the queue, so it gets one more turn.
        const wasLate = passed > interval + 100 && this.#waitedMs - passed < this.limitMs;
        if (this.#waitedMs >= this.limitMs && !wasLate) return this.#watcher.onLimit();
      }
      this.#schedule(interval);
    }, interval);
  }
}
