// One scope of the running program, and the values last recorded for its variables.
import { RECORD_VALUE } from '../../../protocol/record.ts';
import { bare, isObject, isSame } from '../../../realm/intrinsics.ts';
import type { ScopePlan, StepPlan, VariableGetter, VariablePlan } from '../wire.ts';
import type { Heap } from './heap.ts';
import type { RecordWriter } from './recordWriter.ts';

const UNSET = {};

export class Scope {
  readonly id: number;
  readonly template: number;
  readonly outer: Scope | null;
  read: VariableGetter;
  /** For a loop's: whether its lap has begun, so that the next needs another. */
  isUsed = false;
  /** The last look at the variables, so that two chains which share it look once. */
  lookedAt = -1;
  readonly #plan: ScopePlan;
  readonly #values: unknown[] = bare([]);
  #reachedIn = -1;

  constructor(id: number, template: number, plan: ScopePlan, outer: Scope | null, read: VariableGetter) {
    this.id = id;
    this.template = template;
    this.outer = outer;
    this.read = read;
    this.#plan = plan;
    for (let at = 0; at < plan.variables.length; at++) this.#values[at] = UNSET;
  }

  get owner(): number {
    return this.#plan.owner;
  }

  /** Reading too early throws, which is slow. So it is tried only once the scope's own code has come that far. */
  #current(at: number, step: StepPlan): unknown {
    const { readyAt } = this.#plan.variables[at] as VariablePlan;
    if (readyAt < 0 || this.#values[at] !== UNSET) return this.read(at);
    if (step.owner !== this.#plan.owner || step.end < readyAt) return UNSET;
    try {
      return this.read(at);
    } catch (error) {
      if (error instanceof RangeError) throw error;
      return UNSET;
    }
  }

  /** Records what has changed. `step` has run, or is running. Returns whether a variable has a new object. */
  look(step: StepPlan, writer: RecordWriter, heap: Heap): boolean {
    const values = this.#values;
    let hasNewObject = false;
    for (let at = 0; at < values.length; at++) {
      const value = this.#current(at, step);
      if (isSame(value, values[at])) continue;
      if (values[at] === UNSET && typeof value === 'function' && this.#plan.variables[at]?.isClosure)
        heap.closures.set(value, this);
      values[at] = value;
      hasNewObject ||= isObject(value);
      writer.write('variable', {
        scope: this.id,
        index: at,
        value: value === UNSET ? RECORD_VALUE.uninitialized : heap.encode(value),
      });
    }
    heap.work += values.length / 10;
    this.reachValues(heap);
    return hasNewObject;
  }

  reachValues(heap: Heap): void {
    if (this.#reachedIn === heap.epoch) return;
    this.#reachedIn = heap.epoch;
    for (let at = 0; at < this.#values.length; at++) {
      const value = this.#values[at];
      if (isObject(value) && value !== UNSET) heap.reach(value);
    }
  }

  /** Touches the object in a variable of this scope or an outer one. False if there is no such variable. */
  touch(name: string, hops: number, heap: Heap): boolean {
    const { variables } = this.#plan;
    for (let at = 0; at < variables.length; at++) {
      if (variables[at]?.name !== name) continue;
      heap.touch(this.#values[at], hops);
      return true;
    }
    return this.outer?.touch(name, hops, heap) ?? false;
  }
}
