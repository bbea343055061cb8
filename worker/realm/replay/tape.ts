// A realm cannot block on the reader's answer. It stops at the question instead, and a new realm
// runs the snippet again in silence, fed from a tape, until it reaches that question.
import type { Answer } from '../../protocol.ts';
import { SafeMap, append, each, nativeClearTimer, nativeNow, nativeSetTimeout } from '../intrinsics.ts';
import { send } from '../link.ts';
import type { Tape } from '../../wire/messages.ts';
import { nextTask } from '../tasks.ts';

const STALL_MS = 5000;

let tape: Tape | null = null;
let replaying = false;
let startedAt = 0;
let stallTimer = 0;
let lastId = 0;
const cursor = { clock: 0, repeats: 0, entropy: 0, order: 0, answers: 0 };
const parked = new SafeMap<number, { replay: () => void; resume: () => void }>();
let onStall: () => void;

export function loadTape(loaded: Tape, stalled: () => void): void {
  tape = loaded;
  replaying = loaded.answers.length > 0;
  startedAt = nativeNow();
  onStall = stalled;
  pump();
}

export const currentTape = (): Tape | null => tape;
export const isReplaying = (): boolean => replaying;

/** Ids for timers and requests. A replay hands out the same ones. */
export const nextId = (): number => ++lastId;

export function readClock(read: () => number): number {
  if (!tape) return read();
  const { clock } = tape;
  if (replaying && cursor.clock < clock.length) {
    const value = clock[cursor.clock] as number;
    if (++cursor.repeats === clock[cursor.clock + 1]) {
      cursor.clock += 2;
      cursor.repeats = 0;
    }
    return value;
  }
  const value = read();
  if (replaying) return value;
  if (clock[clock.length - 2] === value) (clock[clock.length - 1] as number)++;
  else {
    append(clock, value);
    append(clock, 1);
  }
  return value;
}

export function readEntropy<T>(read: () => T): T {
  if (tape && replaying && cursor.entropy < tape.entropy.length) return tape.entropy[cursor.entropy++] as T;
  const value = read();
  if (tape && !replaying) append(tape.entropy, value);
  return value;
}

export function recordCompletion(id: number): void {
  if (tape && !replaying) append(tape.order, id);
}

/** During a replay, work waits here for its recorded turn. `resume` runs if its turn never came. */
export function park(id: number, replay: () => void, resume: () => void): void {
  parked.set(id, { replay, resume });
  pump();
}

export const unpark = (id: number): boolean => parked.delete(id);

function pump(): void {
  if (!replaying) return;
  nativeClearTimer(stallTimer);
  nextTask(() => {
    if (!replaying || !tape) return;
    const id = tape.order[cursor.order] as number;
    const work = parked.get(id);
    nativeClearTimer(stallTimer);
    if (!work) return void (stallTimer = nativeSetTimeout(endAstray, STALL_MS));
    parked.delete(id);
    cursor.order++;
    work.replay();
    pump();
  });
}

/** Ends a replay that took another path and will never reach its question. */
export function endAstray(): void {
  if (!replaying) return;
  goLive();
  onStall();
}

function goLive(): void {
  replaying = false;
  nativeClearTimer(stallTimer);
  send({ type: 'replayed', ms: nativeNow() - startedAt });
  const waiting: (() => void)[] = [];
  parked.forEach(({ resume }) => append(waiting, resume));
  parked.clear();
  each(waiting, (resume) => resume());
}

/** The recorded answer to this question, or undefined when it is being asked for the first time. */
export function takeAnswer(): Answer | undefined {
  if (!tape || !replaying) return undefined;
  const answer = tape.answers[cursor.answers++];
  if (cursor.answers === tape.answers.length) goLive();
  return answer;
}
