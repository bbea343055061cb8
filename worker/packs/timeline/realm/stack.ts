// Follows the snippet's calls. Where a frame ends or waits unseen, that is made good when a frame below it is heard from.
import type { MomentKind } from '../../../protocol/record.ts';
import { SafeWeakMap, isObject, isSame } from '../../../realm/intrinsics.ts';
import type { Jobs } from './jobs.ts';
import { NONE, type Position, type Recorder } from './recorder.ts';
import type { Scope } from './scope.ts';

type Pause = 'await' | 'yield';

export interface Frame extends Position {
  below: Frame | null;
  state: 'running' | 'ended' | Pause;
  firstStep: number;
  firstScope: Scope | null;
  /** `for await` and `yield*` wait where no mark can be put. This says that the frame may be doing so. */
  mayPause: Pause | null;
  /** It is a generator's, and its every pause and start is seen from outside. */
  isTied: boolean;
  result: unknown;
  isThrowing: boolean;
}

export class Stack {
  top: Frame | null = null;
  readonly #recorder: Recorder;
  readonly #jobs: Jobs;
  #frames = 0;
  #lastPlace = 0;
  readonly #firstThrown = new SafeWeakMap<object, number>();
  /** The latest thing thrown, and the moment at which it first was. */
  #thrown: { value: unknown; moment: number } | null = null;

  constructor(recorder: Recorder, jobs: Jobs) {
    this.#recorder = recorder;
    this.#jobs = jobs;
  }

  #write(kind: MomentKind, frame: Frame | null, place: number, value: unknown): void {
    if (!this.#recorder.isOn) return;
    this.#lastPlace = place;
    this.#jobs.afterMoment();
    this.#recorder.moment(kind, frame, place, value);
  }

  /** A moment in the middle of a frame's step. */
  #moment(kind: MomentKind, frame: Frame, place: number, value: unknown): void {
    this.#recorder.catchUp(frame);
    this.#write(kind, frame, place, value);
  }

  #push(frame: Frame, kind: 'call' | 'resume' | 'statement', place: number): void {
    const recorder = this.#recorder;
    const { isIterator, isSource } = recorder.planOf(frame.firstStep);
    if (isSource && kind === 'call') this.unwind();
    if (!isIterator) this.#dropWaiting();
    if (this.top) recorder.catchUp(this.top);
    else {
      this.#jobs.isInTask ||= isSource === true && kind === 'call';
      this.#jobs.noteStart(place);
      recorder.doubtAll();
    }
    frame.below = this.top;
    frame.state = 'running';
    this.top = frame;
    this.#moment(kind, frame, place, NONE);
  }

  #dropWaiting(): void {
    while (this.top?.mayPause && !this.top.isTied) this.#drop(this.top);
  }

  #drop(frame: Frame): void {
    if (frame.mayPause) return this.pause(frame, frame.mayPause, frame.place, NONE);
    if (!frame.isThrowing)
      this.#moment('throw', frame, frame.place, this.#thrown ? this.#thrown.value : NONE);
    this.end(frame);
  }

  end(frame: Frame): void {
    frame.state = 'ended';
    this.top = frame.below;
  }

  /** Nothing of the snippet's is running. */
  unwind(): void {
    while (this.top) this.#drop(this.top);
  }

  resume(frame: Frame): void {
    this.#push(frame, 'resume', frame.place);
  }

  /** The frame's own code is running. False if it has been taken to have ended. */
  hear(frame: Frame): boolean {
    if (frame.state === 'running') while (this.top && this.top !== frame) this.#drop(this.top);
    if (frame.state === 'await' || frame.state === 'yield') this.resume(frame);
    frame.mayPause = null;
    return frame.state === 'running';
  }

  /** As a `statement`, it is for a default value or a field, which is worked out before the function's body starts. */
  enter(step: number, scope: Scope | null, kind: 'call' | 'statement'): Frame {
    const frame: Frame = {
      id: this.#frames++,
      step,
      scope,
      place: step,
      moment: -1,
      below: null,
      state: 'running',
      firstStep: step,
      firstScope: scope,
      mayPause: null,
      isTied: false,

      result: NONE,
      isThrowing: false,
    };
    this.#push(frame, kind, step);
    return frame;
  }

  arrive(frame: Frame, step: number, scope: Scope | null): void {
    this.#recorder.catchUp(frame, scope);
    frame.step = step;
    frame.scope = scope;
    frame.isThrowing = false;
    if (this.#recorder.planOf(step).isJump) frame.result = NONE;
    this.#write('statement', frame, step, NONE);
  }

  pause(frame: Frame, kind: Pause, place: number, value: unknown): void {
    this.#moment(kind, frame, place, value);
    frame.state = kind;
    this.top = frame.below;
  }

  /** Something is thrown in this frame, or into it. */
  noteThrow(frame: Frame, value: unknown): void {
    const isKnown = this.#thrown !== null && (value === NONE || isSame(value, this.#thrown.value));
    if (frame.isThrowing && isKnown) return;
    if (!isKnown) this.#thrown = { value, moment: this.#recorder.moments };
    if (isObject(value) && !this.#firstThrown.has(value))
      this.#firstThrown.set(value, this.#recorder.moments);
    frame.isThrowing = true;
    this.#moment('throw', frame, frame.place, value);
  }

  /** A `catch` has ended the throw, which had ended any `return`. */
  recover(frame: Frame): void {
    frame.isThrowing = false;
    frame.result = NONE;
  }

  /** A `throw` statement starts afresh, even with a value that was thrown before. */
  forgetThrow(): void {
    this.#thrown = null;
  }

  leave(frame: Frame): void {
    const isByStatement = frame.result !== NONE;
    if (!isByStatement && !frame.isThrowing) {
      this.#recorder.catchUp(frame);
      frame.scope = frame.firstScope;
    }
    if (!frame.isThrowing)
      this.#moment('return', frame, isByStatement ? frame.place : frame.firstStep + 1, frame.result);
    this.end(frame);
  }

  /** `place` is where a job that only prints was set up. */
  print(place?: number): void {
    this.#dropWaiting();
    this.#recorder.doubtAll();
    if (this.top) return this.#moment('print', this.top, this.top.place, NONE);
    if (place !== undefined) this.#jobs.noteStart(place);
    this.#write('print', null, place ?? this.#lastPlace, NONE);
  }

  /** The moment at which an error that nothing caught was thrown. */
  momentOf(value: unknown): number | undefined {
    if (isObject(value) && this.#firstThrown.has(value)) return this.#firstThrown.get(value);
    if (this.#thrown && isSame(value, this.#thrown.value)) return this.#thrown.moment;
    if (!this.top) return undefined;
    this.top.isThrowing = false;
    this.noteThrow(this.top, value);
    return this.#recorder.moments - 1;
  }

  tested(frame: Frame, isTrue: boolean): void {
    this.#recorder.writer.write('tested', { isTrue: +isTrue, frame: frame.id });
  }
}
