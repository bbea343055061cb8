// Writes moments: what has changed since the last, and then where the program is.
import { MOMENT_KINDS, type MomentKind, RECORD_VALUE, TIMELINE_LIMITS } from '../../../protocol/record.ts';
import { append, bare, each } from '../../../realm/intrinsics.ts';
import type { PackServices } from '../../../realm/run/packServices.ts';
import type { Recorded, RecorderData, ScopePlan, StepPlan, VariableGetter } from '../wire.ts';
import { Heap } from './heap.ts';
import { RecordWriter } from './recordWriter.ts';
import { Scope } from './scope.ts';

/** The first are sent one by one, since a hang may follow any of them. */
const EAGER_MOMENTS = 500;
const CHUNK_MOMENTS = 256;
/** Up to this much work, each step that changes any object has all of them looked at. */
const THOROUGH_WORK = 300_000;
/** Up to this much, so does each print and each task. */
const WARY_WORK = 5_000_000;
const CLOCK_MOMENTS = 32;
const WATCHED_FRAMES = 20;

const KIND_NUMBERS = bare({}) as Record<MomentKind, number>;
each(MOMENT_KINDS, (kind, at) => (KIND_NUMBERS[kind] = at));

/** In place of a value, for a moment that has none. */
export const NONE = {};

export interface Position {
  id: number;
  /** The step whose work is under way, and the scope that it is in. */
  step: number;
  scope: Scope | null;
  /** The step last shown, and its moment. */
  place: number;
  moment: number;
  below: Position | null;
}

export class Recorder {
  isOn = true;
  onStop: () => unknown = () => null;
  moments = 0;
  readonly writer: RecordWriter;
  readonly heap: Heap;
  readonly #data: RecorderData;
  readonly #now: () => number;
  /** Those of modules, whose imports change from outside. */
  readonly #importing: Scope[] = [];
  #stretchEnds = Infinity;
  #scopes = 0;
  #looks = 0;
  #settledEpoch = 0;
  #topLevel: Scope | null = null;

  constructor(data: RecorderData, services: PackServices, tell: (recorded: Recorded) => void) {
    this.#data = data;
    this.#now = services.now;
    this.writer = new RecordWriter(tell);
    this.heap = new Heap(this.writer, services.inspect);
  }

  planOf(step: number): StepPlan {
    return this.#data.steps[step] as StepPlan;
  }

  newScope(template: number, outer: Scope | null, read: VariableGetter): Scope {
    this.writer.write('scope', { template, outer: outer?.id ?? -1 });
    const plan = this.#data.scopes[template] as ScopePlan;
    const scope = new Scope(this.#scopes++, template, plan, outer, read);
    if (plan.hasImports) append(this.#importing, scope);
    return scope;
  }

  #touch({ touches }: StepPlan, scope: Scope | null): void {
    const { heap } = this;
    if (touches.length === 0) return;
    if (touches === 'all' || heap.work < THOROUGH_WORK) return void heap.epoch++;
    for (let at = 0; at < touches.length; at++) {
      const { name, hops } = touches[at] as { name: string; hops: number };
      if (!scope?.touch(name, hops, heap)) heap.epoch++;
    }
  }

  #look(innermost: Scope | null, step: StepPlan): boolean {
    let hasNewObject = false;
    for (let scope = innermost; scope && scope.lookedAt !== this.#looks; scope = scope.outer) {
      scope.lookedAt = this.#looks;
      if (scope.look(step, this.writer, this.heap)) hasNewObject = true;
    }
    return hasNewObject;
  }

  /** Records what a frame's step has done so far, and what the scope that it is going into holds. */
  catchUp({ step, scope }: Position, next: Scope | null = scope): void {
    const plan = this.planOf(step);
    this.#looks++;
    this.#touch(plan, scope);
    // The step may have changed an object by way of a variable that it had just set.
    if (this.#look(scope, plan)) this.#touch(plan, scope);
    this.#look(next, plan);
    for (let at = 0; at < this.#importing.length; at++) this.#look(this.#importing[at] as Scope, plan);
  }

  /** Code that is not recorded may have changed anything. */
  doubtAll(): void {
    if (this.heap.work < WARY_WORK) this.heap.epoch++;
  }

  /** `position` is null when none of the snippet's code is running. */
  moment(kind: MomentKind, position: Position | null, place: number, value: unknown): void {
    const { heap, writer } = this;
    const encoded = value === NONE ? RECORD_VALUE.none : heap.encode(value);
    let frame = position;
    for (
      let count = 0;
      frame && count < (heap.epoch === this.#settledEpoch ? 1 : WATCHED_FRAMES);
      count++, frame = frame.below
    )
      for (let scope = frame.scope; scope; scope = scope.outer) scope.reachValues(heap);
    heap.settle();
    this.#settledEpoch = heap.epoch;
    writer.write('moment', {
      kind: KIND_NUMBERS[kind],
      step: place,
      frame: position?.id ?? -1,
      scope: (position ? position.scope : this.#topLevel)?.id ?? -1,
      caller: position?.below?.moment ?? -1,
      value: encoded,
    });
    if (position) {
      if (position.scope && !position.scope.outer && this.planOf(position.step).isSource)
        this.#topLevel = position.scope;
      position.place = place;
      position.moment = this.moments;
    }
    this.moments++;
    const isSlow =
      this.moments > EAGER_MOMENTS && this.moments % CLOCK_MOMENTS === 0 && this.#now() > this.#stretchEnds;
    if (this.moments >= TIMELINE_LIMITS.moments || writer.size > TIMELINE_LIMITS.bytes || isSlow) this.stop();
    else if (this.moments <= EAGER_MOMENTS || this.moments % CHUNK_MOMENTS === 0) writer.flush();
  }

  /** A stretch of the snippet's code begins. */
  startStretch(): void {
    if (this.#stretchEnds === Infinity) this.#stretchEnds = this.#now() + this.#data.maxStretchMs;
  }

  /** The microtasks have run out. */
  endStretch(): void {
    this.#stretchEnds = Infinity;
  }

  stop(): void {
    this.isOn = false;
    this.onStop();
    this.flush();
  }

  flush(): void {
    this.writer.flush(!this.isOn || this.#data.isIncomplete);
  }
}
