// Keeps all of a page's frames under watch while any run is live, and acts on what `diagnose` makes of their silence.
import { BEAT_MS, type Circumstances, type Loss, type Pulse, diagnose } from './liveness.ts';

/** After this many answered beats in a row, a page that is gone holds the thread no more. */
const CALM_BEATS = 4;
/** Chromium keeps a process for half a second after its last frame, and would give it the next one. */
const PROCESS_EXIT_MS = 650;

export interface WatchedRun {
  readonly progress: 'waiting' | 'running' | 'settled';
  /** How long it may rightly hold the frames' thread. Only a page does. */
  readonly holdMs: number;
  /** Its page has held the thread for longer. */
  onStuck(): void;
}

export interface WatchedFrame {
  readonly runs: WatchedRun[];
  readonly hasFocus: boolean;
  /** Asks for a sign of life, and says how long that has been awaited. */
  takePulse(): Pulse;
  forgetSilence(): void;
  /** Takes the frame out of the document, and tells no one yet. */
  remove(): void;
  close(loss?: Loss): void;
}

const frames = new Set<WatchedFrame>();
let timer: ReturnType<typeof setInterval> | undefined;
let aftermath: { ms: number; calmBeats: number } | null = null;
let restarting: Promise<void> | null = null;

export const watch = (frame: WatchedFrame): void => void frames.add(frame);
export const unwatch = (frame: WatchedFrame): void => void frames.delete(frame);

export function startBeating(): void {
  timer ??= setInterval(beat, BEAT_MS);
}

/** A page has been stopped or removed while it held the thread. Its guard trips within `ms`, if it ever does. */
export function expectAftermath(ms: number): void {
  aftermath = { ms, calmBeats: 0 };
  startBeating();
}

/** A new page has started, so the thread was free. */
export function endAftermath(): void {
  aftermath = null;
}

/** A page's dialog has closed. It held the thread of every frame, and rightly. */
export function excuseSilence(): void {
  for (const frame of frames) frame.forgetSilence();
}

/** Set while a new frame would land in the process that is being ended. */
export const pendingRestart = (): Promise<void> | null => restarting;

/** A browser ends a process only once every frame in it has gone. */
function restart(): void {
  aftermath = null;
  restarting = new Promise((resolve) =>
    setTimeout(() => {
      restarting = null;
      resolve();
    }, PROCESS_EXIT_MS),
  );
  const doomed = [...frames];
  for (const frame of doomed) frame.remove();
  for (const frame of doomed) frame.close('stalled');
}

/** The page that is running, or the only one, or the one that the reader is using. */
function findStuckPage(): WatchedRun | undefined {
  const pages = [...frames].flatMap((frame) =>
    frame.runs.filter((run) => run.holdMs > 0).map((run) => ({ run, frame })),
  );
  const running = pages.filter(({ run }) => run.progress === 'running');
  const focused = pages.filter(({ frame }) => frame.hasFocus);
  return [running, pages, focused].find((suspects) => suspects.length === 1)?.[0]?.run;
}

function circumstances(): Circumstances {
  const runs = [...frames].flatMap((frame) => frame.runs);
  return {
    pageHoldMs: Math.max(0, ...runs.map((run) => run.holdMs)),
    aftermathMs: aftermath?.ms ?? null,
    hasWaitingRun: runs.some((run) => run.progress === 'waiting'),
    hasAnyRun: runs.length > 0,
  };
}

function beat(): void {
  const pulses = [...frames].map((frame) => ({ frame, ...frame.takePulse() }));
  const now = circumstances();
  // A preview has no sentinel of its own.
  const known = pulses.flatMap(({ sentinelSilentMs }) => sentinelSilentMs ?? []);
  const shared = known.length > 0 ? Math.min(...known) : null;
  for (const { frame, silentMs, sentinelSilentMs } of pulses) {
    const diagnosis = diagnose({ silentMs, sentinelSilentMs: sentinelSilentMs ?? shared }, now);
    if (diagnosis === 'died') frame.close('died');
    else if (diagnosis) {
      const page = diagnosis === 'stuck' ? findStuckPage() : undefined;
      return page ? page.onStuck() : restart();
    }
  }

  const isCalm = pulses.every(({ silentMs }) => silentMs === 0);
  if (aftermath) aftermath.calmBeats = isCalm ? aftermath.calmBeats + 1 : 0;
  if (aftermath?.calmBeats === CALM_BEATS) aftermath = null;
  if (isCalm && !aftermath && !now.hasAnyRun) {
    clearInterval(timer);
    timer = undefined;
  }
}
