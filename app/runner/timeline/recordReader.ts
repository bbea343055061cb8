// Reads what the sandbox recorded. Every number is checked, and the record ends at the first that is wrong.
import {
  MOMENT_KINDS,
  OBJECT_BYTES,
  OPERAND_COUNTS,
  RECORD_OP,
  RECORD_VALUE,
  type RecordChunk,
  type RecordPlan,
  TIMELINE_LIMITS,
} from '../../../worker/protocol.ts';
import { fields, list, name, oneOf, optional, refuse, text, whole } from '../readers.ts';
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
    for (let at = 0; at < ops.length;) {
      const count = item(OPERAND_COUNTS, ops[at] as number);
      if (at + count >= ops.length) refuse();
      this.#apply(
        ops[at] as number,
        ops[at + 1],
        ops[at + 2],
        ops[at + 3],
        ops[at + 4],
        ops[at + 5],
        ops[at + 6],
      );
      at += 1 + count;
    }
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
    return (item(this.#record.texts, index), index);
  }

  #apply(op: number, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0): unknown {
    const { plan, moments, scopes, objects, jobs, timers } = this.#record;
    const now = moments.length;
    switch (op) {
      case RECORD_OP.moment:
        return this.#addMoment(item(MOMENT_KINDS, a), b, c, d, e, f);
      case RECORD_OP.scope: {
        const outer = itemOrNone(scopes, b);
        for (let [depth, scope] = [0, outer]; scope; scope = scope.outer) if (++depth > MAX_NESTING) refuse();
        return (item(plan.scopes, a), scopes.push({ id: scopes.length, template: a, outer, variables: [] }));
      }
      case RECORD_OP.variable: {
        const { template, variables } = item(scopes, a);
        item(item(plan.scopes, template).variables, b);
        return note((variables[b] ??= []), now, this.#value(c));
      }
      case RECORD_OP.object:
        this.#spend(OBJECT_BYTES);
        return objects.push({ head: [], members: [] });
      case RECORD_OP.head:
        if (c < 0 || c > item(objects, a).members.length) refuse();
        return note(item(objects, a).head, now, this.#text(b), c, d, itemOrNone(scopes, e)?.id ?? -1);
      case RECORD_OP.member: {
        const { members } = item(objects, a);
        if (b < 0 || b > members.length || b >= MAX_MEMBERS) refuse();
        return note((members[b] ??= []), now, this.#text(c), this.#value(d));
      }
      case RECORD_OP.tested: {
        const tested = this.#conditions.get(b);
        return (this.#condition = tested === undefined ? undefined : { text: tested, isTrue: a === 1 });
      }
      case RECORD_OP.job:
        return jobs.push({ from: a, until: now, step: item(plan.steps, b) });
      case RECORD_OP.timer:
        return timers.push({
          from: now,
          until: Infinity,
          step: item(plan.steps, a),
          delayMs: whole(b),
          due: c,
        });
      default:
        if (b === 1) item(timers, a).turn = this.#fired++;
        return (item(timers, a).until = Math.min(now, item(timers, a).until));
    }
  }

  #addMoment(
    kind: RecordedMoment['kind'],
    step: number,
    frame: number,
    scope: number,
    caller: number,
    value: number,
  ): void {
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
