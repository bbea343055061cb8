// What guarded code calls. It reads the clock only every so often, at a pace that adapts to the code.
import { LOAD_LIMIT, growthLimitFor } from '../../../../protocol/limits.ts';
import { Proxy, bare, min, uncurry } from '../../../../realm/intrinsics.ts';
import { halt, isHalted, onHalt } from '../../../../realm/link.ts';
import { nextTask } from '../../../../realm/tasks.ts';
import { LOOP_SLOTS } from '../../guardPass.ts';
import type { Guard } from '../../wire.ts';
import { loadsAskedFor } from './backlog.ts';
import { nodeCount, shedExcess } from './excess.ts';

/** Few enough that code which suddenly slows down is still caught soon. */
const MAX_STRIDE = { loop: 2047, calls: 127 };
const QUICK_MS = 2;
const REVIEW_MS = 100;
/** A lap that takes less than this, in milliseconds, cannot have touched the page. */
const IDLE_LAP_MS = 25e-6;
const CALLS = LOOP_SLOTS;
const LONG_AGO = 1;

const now = Date.now;
const fill = uncurry(Float64Array.prototype.fill);
const strides = new Int32Array(LOOP_SLOTS + 1);
const lastLooks = new Float64Array(LOOP_SLOTS + 1);
/** When this stretch is next reviewed; zero while none has begun. */
const due = new Float64Array(1);
const endsAt = new Float64Array(1);
/** Each lap puts off its loop's reviews a little, so a tight loop has none. Just one would make an engine compile it to half its speed. */
const reprieves = new Float64Array(LOOP_SLOTS + 1);
const STOP = new Error('The run has stopped');

let limitMs = Infinity;
/** The page's size at this stretch's first review, which a short one never has. */
let nodesAtFirst: number | undefined;
let hasRun = false;
let onLongStretch = (): void => {};

/**
 * Gives the steps until the next look, or -1 when `attend` must be called. It calls nothing but the
 * clock, so that an engine can inline it and still optimise the loop around it.
 */
function look(slot: number, most: number): number {
  const time = now();
  const stride = strides[slot] as number;
  const reprieve = (reprieves[slot] as number) + stride * IDLE_LAP_MS;
  if (time >= (due[0] as number) + reprieve || time >= (endsAt[0] as number)) return -1;
  const since = time - (lastLooks[slot] as number);
  reprieves[slot] = reprieve;
  lastLooks[slot] = time;
  return (strides[slot] = since < QUICK_MS ? ((stride << 1) | 1) & most : (stride / since) | 0);
}

function check(): void {
  if (isHalted()) throw STOP;
}

function trip(reason: 'busy' | 'overgrown' | 'overloaded'): void {
  shedExcess();
  halt({ type: 'halted', reason });
}

function planReview(): void {
  due[0] = min(endsAt[0] as number, now() + REVIEW_MS);
  fill(reprieves, 0);
}

function review(time: number): void {
  if (time >= (endsAt[0] as number)) return trip('busy');
  if (loadsAskedFor() > LOAD_LIMIT) return trip('overloaded');
  onLongStretch();
  const count = nodeCount();
  nodesAtFirst ??= count;
  if (count - nodesAtFirst > growthLimitFor(limitMs)) return trip('overgrown');
  planReview();
}

/** Begins a stretch, or reviews the one that is going on. */
function attend(): void {
  check();
  const time = now();
  if (due[0] === 0) {
    hasRun = true;
    endsAt[0] = time + limitMs;
    nodesAtFirst = undefined;
    planReview();
    nextTask(endStretch);
  } else if (time >= (due[0] as number)) review(time);
  check();
}

function enter(): void {
  guard.fuel = look(CALLS, MAX_STRIDE.calls);
  if (guard.fuel < 0) attend();
}

export const guard: Guard = {
  fuel: 0,
  strides,
  lap: (slot: number): number => look(slot, MAX_STRIDE.loop),
  // An engine does not inline a proxy, which keeps every guarded function small.
  enter: new Proxy(enter, bare({})),
  attend,
  check,
};

/** The page has had a turn, or the reader has been thinking: the next guarded code starts a new stretch. */
export function endStretch(): void {
  due[0] = guard.fuel = strides[CALLS] = 0;
}

// Halting can itself overflow the stack and be caught, so the stretch must still count as over.
onHalt(() => {
  due[0] = LONG_AGO;
  guard.fuel = strides[CALLS] = 0;
  for (let slot = 0; slot < LOOP_SLOTS; slot++) strides[slot] = 0;
});

export function whenStretchIsLong(listener: () => void): void {
  onLongStretch = listener;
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
