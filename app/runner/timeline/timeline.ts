// Puts a moment together from the record, as plain data.
import { RECORD_VALUE } from '../../../worker/protocol/record.ts';
import { changeAt, valuesAt } from './history.ts';
import type { RecordedMoment, RecordedScope, RunRecord, Span, Step } from './record.ts';
import type {
  Moment,
  MomentFrame,
  MomentObject,
  MomentOutline,
  MomentScope,
  MomentValue,
  Timeline,
} from './types.ts';

/** The nearest objects are listed; those beyond have only their label. */
const MAX_LISTED_OBJECTS = 200;
const MAX_QUEUED = 1000;
const MAX_PAUSED = 20;

const placeOf = ({ line, file }: Pick<Step, 'line' | 'file'>): { line: number; file?: string } => ({
  line,
  ...(file !== undefined && { file }),
});

function outlineOf({ kind, step, depth, frame, printed }: RecordedMoment): MomentOutline {
  return {
    kind,
    ...placeOf(step),
    depth,
    frame,
    printed,
    ...(step.isDebugger && kind === 'statement' && { isDebugger: true }),
  };
}

/** By when they are due; but a browser may let one overtake another, so those that fired take their real turns. */
function inOrder(timers: RunRecord['timers']): RunRecord['timers'] {
  const fired = timers.filter(({ turn }) => turn !== undefined).sort((a, b) => (b.turn ?? 0) - (a.turn ?? 0));
  return timers
    .sort((a, b) => a.due - b.due)
    .map((timer) => (timer.turn === undefined ? timer : (fired.pop() ?? timer)));
}

class MomentBuilder {
  readonly #record: RunRecord;
  readonly #index: number;
  readonly #scopes = new Map<RecordedScope, MomentScope>();
  /** In the order in which they came into sight. */
  readonly #seen = new Set<number>();

  constructor(record: RunRecord, index: number) {
    this.#record = record;
    this.#index = index;
  }

  #value(value: number = RECORD_VALUE.uninitialized): MomentValue {
    if (value >= 0) return { text: this.#record.texts[value] as string };
    if (value > RECORD_VALUE.firstObject) return { uninitialized: true };
    this.#seen.add(RECORD_VALUE.firstObject - value);
    return { object: String(RECORD_VALUE.firstObject - value) };
  }

  #chain(innermost: RecordedScope | undefined): MomentScope[] {
    const chain: MomentScope[] = [];
    for (let scope = innermost; scope; scope = scope.outer) {
      if (!this.#scopes.has(scope)) this.#scopes.set(scope, this.#scope(scope));
      chain.push(this.#scopes.get(scope) as MomentScope);
    }
    return chain;
  }

  #scope({ id, template, variables: histories }: RecordedScope): MomentScope {
    const {
      variables,
      owner: _,
      ...planned
    } = this.#record.plan.scopes[template] as RunRecord['plan']['scopes'][number];
    return {
      id,
      template,
      ...planned,
      variables: variables.map((variable, at) => ({
        ...variable,
        value: this.#value(valuesAt(histories[at], 1, this.#index)?.[0]),
      })),
    };
  }

  #frame({ frame: id, step, scope }: RecordedMoment): MomentFrame {
    const scopes = this.#chain(scope);
    const ownScopes = scopes.filter(
      ({ template }) => this.#record.plan.scopes[template]?.owner === step.owner,
    ).length;
    return { id, name: step.name, isTopLevel: step.isTopLevel, ...placeOf(step), scopes, ownScopes };
  }

  #object(id: number, isListed: boolean): MomentObject {
    const { texts, objects, scopes } = this.#record;
    const { head, members = [] } = objects[id] ?? {};
    const [label = -1, size = 0, isCut = 1, scope = -1] = valuesAt(head, 4, this.#index) ?? [];
    const properties = members.slice(0, isListed ? size : 0).map((member) => {
      const [key = -1, value] = valuesAt(member, 2, this.#index) ?? [];
      return { key: texts[key] ?? '', value: this.#value(value) };
    });
    return {
      label: texts[label] ?? '…',
      properties,
      ...((isCut === 1 || properties.length < size) && { isCut: true }),
      ...(isListed && scope >= 0 && { scopes: this.#chain(scopes[scope]) }),
    };
  }

  build(): Moment {
    const { moments, jobs, timers, pauses } = this.#record;
    const moment = moments[this.#index] as RecordedMoment;
    const isNow = ({ from, until }: Span): boolean => from <= this.#index && this.#index < until;
    const queued = ({ step }: { step: Step }): Moment['microtasks'][number] => ({
      name: step.name,
      ...placeOf(step),
    });
    const value = moment.value === RECORD_VALUE.none ? undefined : this.#value(moment.value);
    const stack: MomentFrame[] = [];
    for (let frame = moment.depth > 0 ? moment : undefined; frame; frame = frame.below)
      stack.push(this.#frame(frame));
    const paused = pauses
      .filter(isNow)
      .slice(-MAX_PAUSED)
      .map((pause) => this.#frame(pause.moment));
    const [topLevel] = stack.length === 0 ? this.#chain(moment.scope) : [];
    const last = moments[this.#index - 1];
    const left =
      last?.frame === moment.frame
        ? this.#chain(last.scope).filter(
            (scope) => !stack[0]?.scopes.includes(scope) && scope.kind === 'block',
          )
        : [];
    const objects: Moment['objects'] = {};
    let count = 0;
    for (const id of this.#seen) objects[id] = this.#object(id, count++ < MAX_LISTED_OBJECTS);
    return {
      ...outlineOf(moment),
      stack,
      ...(topLevel && { topLevel }),
      ...(left.length > 0 && { left }),
      paused,
      objects,
      microtasks: jobs.filter(isNow).slice(0, MAX_QUEUED).map(queued),
      tasks: inOrder(timers.filter(isNow))
        .slice(0, MAX_QUEUED)
        .map((timer) => ({ ...queued(timer), delayMs: timer.delayMs })),
      ...(value && { value }),
      ...(moment.condition && { condition: { ...moment.condition } }),
    };
  }
}

export function timelineOf(record: RunRecord): Timeline {
  const { length } = record.moments;
  function checked(index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < length) return index;
    throw new RangeError(
      `This timeline has ${length} moments, counted from 0, and so no moment ${String(index)}.`,
    );
  }
  const methods: Omit<Timeline, 'length' | 'truncated' | 'hasQueues'> = {
    at: (index) => new MomentBuilder(record, checked(index)).build(),
    outlineAt: (index) => outlineOf(record.moments[checked(index)] as RecordedMoment),
    lastChange(index, id, name) {
      const scope = record.scopes[id];
      const history =
        scope?.variables[
          record.plan.scopes[scope.template]?.variables.findIndex((variable) => variable.name === name) ?? -1
        ];
      return history?.[changeAt(history, 1, checked(index))];
    },
  };
  // As a prototype, the methods stay out of the way of code that clones a result.
  return Object.assign(Object.create(methods) as Timeline, {
    length,
    truncated: record.isTruncated,
    hasQueues: record.jobs.length + record.timers.length > 0,
  });
}
