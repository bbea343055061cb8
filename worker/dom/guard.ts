// What guarded code calls. It reads the clock only every so often, at a pace that adapts to the code.
import { type Bag, max, min } from '../realm/intrinsics.ts';
import { halt, isHalted, onHalt } from '../realm/link.ts';
import { nextTask } from '../realm/tasks.ts';
import { LOOP_SLOTS } from './guardPass.ts';

/** Few enough that code which suddenly slows down is still caught soon. */
const MAX_STRIDE = { loop: 2048, calls: 128 };
const QUICK_MS = 2;

const now = Date.now;
const lastLaps = new Float64Array(LOOP_SLOTS);
const STOP = new Error('The run has stopped');

let limitMs = Infinity;
let stretchStart: number | null = null;
let callStride = 0;
let lastEntry = 0;
let hasRun = false;

function readClock(): number {
  guard.check();
  const time = now();
  hasRun = true;
  if (stretchStart === null) {
    stretchStart = time;
    nextTask(endStretch);
  } else if (time - stretchStart >= limitMs) {
    halt({ type: 'tripped', reason: 'busy' });
    throw STOP;
  }
  return time;
}

const paced = (stride: number, sinceMs: number, most: number): number =>
  sinceMs < QUICK_MS ? min(most, stride * 2 + 1) : max(0, (stride / sinceMs) | 0);

export const guard = {
  /** Function calls left before the next look at the clock. */
  fuel: 0,
  /** For each loop, the laps between looks. */
  strides: new Int32Array(LOOP_SLOTS),
  check(): void {
    if (isHalted()) throw STOP;
  },
  enter(): void {
    const time = readClock();
    guard.fuel = callStride = paced(callStride, time - lastEntry, MAX_STRIDE.calls);
    lastEntry = time;
  },
  lap(slot: number): number {
    const time = readClock();
    const stride = paced(guard.strides[slot] as number, time - (lastLaps[slot] as number), MAX_STRIDE.loop);
    lastLaps[slot] = time;
    return (guard.strides[slot] = stride);
  },
  code: (source: unknown): unknown => source,
  codes: (sources: unknown[]): unknown[] => [guard.code(sources[0])],
  indirect: (evaluate: unknown): unknown => evaluate,
} satisfies Bag;

onHalt(() => {
  guard.fuel = 0;
  for (let slot = 0; slot < LOOP_SLOTS; slot++) guard.strides[slot] = 0;
});

/** The page has had a turn, or the reader has been thinking: the next guarded code starts a new stretch. */
export function endStretch(): void {
  stretchStart = null;
  guard.fuel = callStride = 0;
}

export function limitStretches(ms: number): void {
  limitMs = ms;
}

/** Whether any guarded code has run since this was last asked. */
export function takeHasRun(): boolean {
  const answer = hasRun;
  hasRun = false;
  return answer;
}
