// Writes what a run reads from outside onto its tape, and reads it back during a replay.
import type { Answer } from '../../../protocol/results.ts';
import { SafeMap, append, each } from '../../../realm/intrinsics.ts';
import type { PackServices } from '../../../realm/run/packServices.ts';
import type { Tape } from '../wire.ts';

const STALL_MS = 5000;

export interface TapeDeck {
  readClock(read: () => number): number;
  readEntropy<T>(read: () => T): T;
}

/** `onLive` is told how long the replay took, and whether it reached its question. */
export function loadTape(
  tape: Tape,
  { replay, now, setTimer, clearTimer, nextTask }: PackServices,
  onLive: (ms: number, isAstray: boolean) => void,
): TapeDeck {
  const startedAt = now();
  const cursor = { clock: 0, repeats: 0, entropy: 0, order: 0, answers: 0 };
  const parked = new SafeMap<number, { play: () => void; resume: () => void }>();
  let stallTimer = 0;

  function readClock(read: () => number): number {
    const { clock } = tape;
    if (replay.isReplaying && cursor.clock < clock.length) {
      const value = clock[cursor.clock] as number;
      if (++cursor.repeats === clock[cursor.clock + 1]) {
        cursor.clock += 2;
        cursor.repeats = 0;
      }
      return value;
    }
    const value = read();
    if (replay.isReplaying) return value;
    if (clock[clock.length - 2] === value) (clock[clock.length - 1] as number)++;
    else {
      append(clock, value);
      append(clock, 1);
    }
    return value;
  }

  function readEntropy<T>(read: () => T): T {
    if (replay.isReplaying && cursor.entropy < tape.entropy.length)
      return tape.entropy[cursor.entropy++] as T;
    const value = read();
    if (!replay.isReplaying) append(tape.entropy, value);
    return value;
  }

  function pump(): void {
    if (!replay.isReplaying) return;
    clearTimer(stallTimer);
    nextTask(() => {
      if (!replay.isReplaying) return;
      const id = tape.order[cursor.order] as number;
      const work = parked.get(id);
      clearTimer(stallTimer);
      if (!work) return void (stallTimer = setTimer(replay.giveUp, STALL_MS));
      parked.delete(id);
      cursor.order++;
      work.play();
      pump();
    });
  }

  function goLive(isAstray: boolean): void {
    if (!replay.isReplaying) return;
    replay.isReplaying = false;
    clearTimer(stallTimer);
    onLive(now() - startedAt, isAstray);
    const waiting: (() => void)[] = [];
    parked.forEach(({ resume }) => append(waiting, resume));
    parked.clear();
    each(waiting, (resume) => resume());
  }

  replay.isRecording = true;
  replay.isReplaying = tape.answers.length > 0;
  replay.completed = (id) => replay.isReplaying || append(tape.order, id);
  replay.park = (id, play, resume) => {
    parked.set(id, { play, resume });
    pump();
  };
  replay.unpark = (id) => parked.delete(id);
  replay.giveUp = () => goLive(true);
  replay.recall = (): Answer | undefined => {
    if (!replay.isReplaying) return undefined;
    const answer = tape.answers[cursor.answers++];
    if (cursor.answers === tape.answers.length) goLive(false);
    return answer;
  };
  pump();
  return { readClock, readEntropy };
}
