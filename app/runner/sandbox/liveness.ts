// Tells a busy frame from a dead one. Chromium runs all of a page's sandboxed frames on one thread,
// so one stuck preview silences the rest; and when their process dies, no event says so.

export const BEAT_MS = 250;

/** Silence that a loaded machine can bring about by itself. */
const PATIENCE_MS = 2000;
/** For a frame that is at its own work, such as compiling. */
const OWN_WORK_MS = 60_000;
/** For the browser to clear up after a page that was stopped: with a run waiting, and with only previews to lose. */
const AFTERMATH_MS = { waiting: 750, idle: 30_000 };

/** Times are counted in beats, so that a throttled or frozen tab is not taken for a crash. */
export interface Pulse {
  silentMs: number;
  /** Of a worker in the frame's process, which answers however busy the frame is. Null if there is none. */
  sentinelSilentMs: number | null;
}

export interface Circumstances {
  /** The longest that a live page may rightly hold the thread: 0 with none, Infinity while one shows a dialog. */
  pageHoldMs: number;
  /** Set while a page that is gone may be what holds it: how long its guard may take to trip. */
  aftermathMs: number | null;
  hasWaitingRun: boolean;
  hasAnyRun: boolean;
}

/** How a frame was lost: taken out of the document, ended by the browser, or given up on when it would not answer. */
export type Loss = 'removed' | 'died' | 'stalled';

/** `died`: the process has gone. `stuck`: a live page holds the thread past its limit. `stalled`: only a new process will help. */
export type Diagnosis = 'died' | 'stuck' | 'stalled' | null;

export function diagnose(
  { silentMs, sentinelSilentMs }: Pulse,
  { pageHoldMs, aftermathMs, hasWaitingRun, hasAnyRun }: Circumstances,
): Diagnosis {
  if (pageHoldMs === Infinity) return null;
  if (silentMs > PATIENCE_MS && (sentinelSilentMs ?? 0) > PATIENCE_MS) return 'died';
  if (aftermathMs !== null) {
    const waitMs = hasWaitingRun || !hasAnyRun ? AFTERMATH_MS.waiting : AFTERMATH_MS.idle;
    return silentMs > aftermathMs + waitMs ? 'stalled' : null;
  }
  if (pageHoldMs > 0) return silentMs > pageHoldMs + PATIENCE_MS ? 'stuck' : null;
  return silentMs > OWN_WORK_MS ? 'stalled' : null;
}
