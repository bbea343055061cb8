// Reads what the sandbox recorded. Every number is checked, and the record ends at the first that is wrong.
import {
  type FieldsOf,
  MOMENT_KINDS,
  OBJECT_BYTES,
  OPERATION_NAMES,
  type Operation,
  RECORD_OPERATIONS,
  RECORD_VALUE,
  type RecordChunk,
  type RecordPlan,
  TIMELINE_LIMITS,
} from '../../../worker/protocol/record.ts';
import { fields, list, name, oneOf, optional, refuse, text, whole } from '../sandbox/readers.ts';
import { note } from './history.ts';
import { type RecordedMoment, RunRecord, type Span } from './record.ts';
import { timelineOf } from './timeline.ts';
import type { Timeline } from './types.ts';

const MAX_PLANNED = 100_000;
const MAX_VARIABLES = 5000;
const MAX_MEMBERS = 500;
const MAX_TEXT = 1300;
const MAX_CHUNK_OPS = 2 ** 15;
/** Scopes can only be nested as deeply as source is. */
const MAX_NESTING = 500;
/** The sandbox finishes the moment in which it passes its own limit. */
const MAX_BYTES = TIMELINE_LIMITS.bytes * 1.25;

function planOf(value: unknown): RecordPlan {
  const placed = (item: unknown): { line: number; file?: string; name: string; owner: number } => {
    const from = fields(item);
    return {
      line: whole(from.line),
      ...optional<{ file: string }>(from, { file: name }),
      name: name(from.name),
      owner: whole(from.owner),
    };
  };
  let variables = 0;
  return {
    steps: list(fields(value).steps, MAX_PLANNED, fields).map((step) => ({
      ...placed(step),
      column: whole(step.column),
      end: { line: whole(fields(step.end).line), column: whole(fields(step.end).column) },
      isTopLevel: step.isTopLevel === true,
      ...optional<{ condition: string; isDebugger: boolean }>(step, { condition: name, isDebugger: Boolean }),
    })),
    scopes: list(fields(value).scopes, MAX_PLANNED, fields).map((scope) => ({
      ...placed(scope),
      kind: oneOf(scope.kind, ['top', 'function', 'block'] as const),
      variables: list(scope.variables, MAX_VARIABLES, (variable) =>
        ++variables > MAX_PLANNED
          ? refuse()
          : { name: name(fields(variable).name), isCaptured: fields(variable).isCaptured === true },
      ),
    })),
  };
}

const item = <Item>(items: readonly Item[], index: number): Item => items[index] ?? refuse();
const itemOrNone = <Item>(items: Item[], index: number): Item | undefined =>
  index === -1 ? undefined : item(items, index);

function* operationsIn(numbers: Int32Array): Generator<Operation> {
  for (let at = 0; at < numbers.length;) {
    const name = item(OPERATION_NAMES, numbers[at++] as number);
    const operation: Record<string, unknown> = { name };
    for (const field of RECORD_OPERATIONS[name]) operation[field] = numbers[at++] ?? refuse();
    yield operation as Operation;
  }
}

export class RecordReader {
  #record = new RunRecord({ steps: [], scopes: [] });
  #bytes = 0;
  #fired = 0;
  #isBroken = false;
  #condition: RecordedMoment['condition'];
  /** By frame: its pause that has not ended, and the last condition that it began to test. */
  readonly #pauses = new Map<number, Span>();
  readonly #conditions = new Map<number, string>();

  /** As it stands now. It stays so when more is read. */
  get timeline(): Timeline {
    return timelineOf(this.#record);
  }

  /** Returns whether the timeline has changed. */
  add(chunk: RecordChunk): boolean {
    const { moments, isTruncated } = this.#record;
    const { length } = moments;
    try {
      if (!this.#isBroken) this.#read(chunk);
    } catch {
      this.#isBroken = this.#record.isTruncated = true;
    }
    return this.#record.moments.length !== length || this.#record.isTruncated !== isTruncated;
  }

  #read({ plan, ops, texts, isTruncated }: RecordChunk): void {
    if (plan !== undefined) {
      this.#record = new RunRecord(planOf(plan));
      this.#bytes = 0;
      this.#pauses.clear();
      this.#conditions.clear();
    }
    if (!(ops instanceof Int32Array) || ops.length > MAX_CHUNK_OPS) refuse();
    this.#spend(ops.byteLength);
    for (const read of list(texts, MAX_CHUNK_OPS, (one) => text(one, MAX_TEXT))) {
      this.#spend(Math.max(2, read.length * 2));
      this.#record.texts.push(read);
    }
    for (const operation of operationsIn(ops)) this.#apply(operation);
    this.#record.isTruncated ||= isTruncated === true;
  }

  #spend(bytes: number): void {
    if ((this.#bytes += bytes) > MAX_BYTES) refuse();
  }

  #value(value: number): number {
    if (value >= 0) item(this.#record.texts, value);
    else if (value <= RECORD_VALUE.firstObject) item(this.#record.objects, RECORD_VALUE.firstObject - value);
    return value;
  }

  #text(index: number): number {
    item(this.#record.texts, index);
    return index;
  }

  #apply(operation: Operation): void {
    const { plan, moments, objects, jobs, timers } = this.#record;
    const now = moments.length;
    switch (operation.name) {
      case 'moment':
        return this.#addMoment(operation);
      case 'scope':
        return this.#addScope(operation);
      case 'variable':
        return this.#setVariable(operation, now);
      case 'object':
        this.#spend(OBJECT_BYTES);
        return void objects.push({ head: [], members: [] });
      case 'head':
        return this.#setHead(operation, now);
      case 'member':
        return this.#setMember(operation, now);
      case 'tested':
        return this.#noteTest(operation);
      case 'job':
        return void jobs.push({ from: operation.since, until: now, step: item(plan.steps, operation.step) });
      case 'timer': {
        const { step, delayMs, due } = operation;
        return void timers.push({
          from: now,
          until: Infinity,
          step: item(plan.steps, step),
          delayMs: whole(delayMs),
          due,
        });
      }
      case 'timerEnd':
        return this.#endTimer(operation, now);
      default:
        return operation satisfies never;
    }
  }

  #addScope({ template, outer: outerId }: FieldsOf<'scope'>): void {
    const { plan, scopes } = this.#record;
    const outer = itemOrNone(scopes, outerId);
    let depth = 0;
    for (let scope = outer; scope; scope = scope.outer) if (++depth > MAX_NESTING) refuse();
    item(plan.scopes, template);
    scopes.push({ id: scopes.length, template, outer, variables: [] });
  }

  #setVariable({ scope, index, value }: FieldsOf<'variable'>, now: number): void {
    const { template, variables } = item(this.#record.scopes, scope);
    item(item(this.#record.plan.scopes, template).variables, index);
    note((variables[index] ??= []), now, this.#value(value));
  }

  #setHead({ object, label, size, isCut, scope }: FieldsOf<'head'>, now: number): void {
    const { head, members } = item(this.#record.objects, object);
    if (size < 0 || size > members.length) refuse();
    note(head, now, this.#text(label), size, isCut, itemOrNone(this.#record.scopes, scope)?.id ?? -1);
  }

  #setMember({ object, index, key, value }: FieldsOf<'member'>, now: number): void {
    const { members } = item(this.#record.objects, object);
    if (index < 0 || index > members.length || index >= MAX_MEMBERS) refuse();
    note((members[index] ??= []), now, this.#text(key), this.#value(value));
  }

  #noteTest({ isTrue, frame }: FieldsOf<'tested'>): void {
    const tested = this.#conditions.get(frame);
    this.#condition = tested === undefined ? undefined : { text: tested, isTrue: isTrue === 1 };
  }

  #endTimer({ timer, hasFired }: FieldsOf<'timerEnd'>, now: number): void {
    const ended = item(this.#record.timers, timer);
    if (hasFired === 1) ended.turn = this.#fired++;
    ended.until = Math.min(now, ended.until);
  }

  #addMoment({ kind: kindNumber, step, frame, scope, caller, value }: FieldsOf<'moment'>): void {
    const kind = item(MOMENT_KINDS, kindNumber);
    const { plan, moments, scopes, pauses } = this.#record;
    if (moments.length >= TIMELINE_LIMITS.moments) refuse();
    const below = itemOrNone(moments, caller);
    const moment: RecordedMoment = {
      kind,
      step: item(plan.steps, step),
      frame,
      scope: itemOrNone(scopes, scope),
      below,
      depth: frame < 0 ? 0 : (below?.depth ?? 0) + 1,
      value: this.#value(value),
      printed: (moments.at(-1)?.printed ?? 0) + Number(kind === 'print'),
      condition: this.#condition,
    };
    this.#condition = undefined;
    if (moment.step.condition !== undefined) this.#conditions.set(frame, moment.step.condition);
    if (kind === 'return') this.#conditions.delete(frame);
    const pause = this.#pauses.get(frame);
    if (pause) pause.until = moments.length;
    this.#pauses.delete(frame);
    moments.push(moment);
    if (kind !== 'await' && kind !== 'yield') return;
    const begun = { from: moments.length, until: Infinity, moment };
    pauses.push(begun);
    this.#pauses.set(frame, begun);
  }
}
