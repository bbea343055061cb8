// Where a pack can record a run, and later take a new realm through it again. Left alone, all is live.
import type { Answer, Question } from '../protocol/results.ts';
import type { Trace } from '../wire/messages.ts';
import { Error, nativeNow } from './intrinsics.ts';

export interface Replay {
  isRecording: boolean;
  /** While true, what the snippet does has been reported before. */
  isReplaying: boolean;
  /** `performance.now()` as the snippet sees it, and the same clock read without a record. */
  now(): number;
  liveNow(): number;
  /** The timer or errand of this id has had its turn. */
  completed(id: number): void;
  /** During a replay, work waits here for its recorded turn. `resume` runs if its turn never came. */
  park(id: number, play: () => void, resume: () => void): void;
  unpark(id: number): void;
  /** Nothing is left to do, so a replay that is still going has gone astray. */
  giveUp(): void;
  /** The answer that this question has had, if any. */
  recall(): Answer | undefined;
  /** Stops the run until the reader has answered. */
  ask(question: Question, trace: Trace): never;
  /** Takes over a request that must not be sent twice. */
  fetch?(request: Request): Promise<unknown>;
  /** A request has been made with this API, which has no such remedy. */
  requested(api: string): void;
}

const nothing = (): undefined => undefined;

export const replay: Replay = {
  isRecording: false,
  isReplaying: false,
  now: nativeNow,
  liveNow: nativeNow,
  completed: nothing,
  park: nothing,
  unpark: nothing,
  giveUp: nothing,
  recall: nothing,
  ask({ kind }) {
    throw new Error(`${kind}() can only ask here when the snippet itself calls prompt or confirm`);
  },
  fetch: undefined,
  requested: nothing,
};

let lastId = 0;

/** Ids for timers and errands. A replay hands out the same ones. */
export const nextId = (): number => ++lastId;
