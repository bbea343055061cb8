// A run's record, indexed so that any moment can be put together without going through those before it.
import type { MomentKind, RecordPlan } from '../../../worker/protocol/record.ts';
import type { History } from './history.ts';

export type Step = RecordPlan['steps'][number];

export interface RecordedMoment {
  kind: MomentKind;
  step: Step;
  frame: number;
  scope: RecordedScope | undefined;
  /** The caller, as it was when it called. */
  below: RecordedMoment | undefined;
  depth: number;
  value: number;
  printed: number;
  condition: { text: string; isTrue: boolean } | undefined;
}

export interface RecordedScope {
  id: number;
  template: number;
  outer: RecordedScope | undefined;
  variables: History[];
}

export interface RecordedObject {
  /** Label, count of members, whether it has more, the scope that it keeps. */
  head: History;
  /** Key, value. */
  members: History[];
}

/** True from one moment up to another. */
export interface Span {
  from: number;
  until: number;
}

export class RunRecord {
  readonly plan: RecordPlan;
  readonly texts: string[] = [];
  readonly moments: RecordedMoment[] = [];
  readonly scopes: RecordedScope[] = [];
  readonly objects: RecordedObject[] = [];
  readonly jobs: (Span & { step: Step })[] = [];
  readonly timers: (Span & { step: Step; delayMs: number; due: number; turn?: number })[] = [];
  readonly pauses: (Span & { moment: RecordedMoment })[] = [];
  isTruncated = false;

  constructor(plan: RecordPlan) {
    this.plan = plan;
  }
}
