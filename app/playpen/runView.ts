// What there is to show of the latest run, and how each event changes it.
import { LIMITS } from '../../worker/protocol.ts';
import type { Item } from '../console/transcript.ts';
import { statusFor } from '../runner/endings.ts';
import type {
  Answer,
  InlineValue,
  Leak,
  LiveEvent,
  Question,
  RunError,
  RunResult,
  RunStatus,
} from '../runner/index.ts';

export interface RunView {
  id: number;
  /** A new object asks for the results to be brought into view. */
  attention: object | null;
  status: 'idle' | 'running' | 'failed' | RunStatus;
  result?: RunResult;
  items: Item[];
  dropped: number;
  errors: RunError[];
  leaks: Leak[];
  blocked: string[];
  values: InlineValue[];
  /** Whether the run's scope, or its preview, still answers. */
  isAlive: boolean;
  hasPreview: boolean;
  /** Whether the reader started it, rather than `autorun` or live mode. */
  isBidden: boolean;
  /** A line typed at the prompt is being evaluated. */
  isEvaluating: boolean;
  question?: { question: Question; answer(answer: Answer): void };
}

export const IDLE: RunView = {
  id: 0,
  attention: null,
  status: 'idle',
  items: [],
  dropped: 0,
  errors: [],
  leaks: [],
  blocked: [],
  values: [],
  isAlive: false,
  hasPreview: false,
  isBidden: true,
  isEvaluating: false,
};

/** Each step has its own caps; this bounds a long session at the prompt line. */
const MAX_ITEMS = LIMITS.entries * 2;

export function withEvents(before: RunView, events: (LiveEvent | Item)[]): RunView {
  const view = { ...before, items: [...before.items] };
  for (const event of events) {
    if ('kind' in event) view.items.push(event);
    else if (event.type === 'entry') {
      if (view.items.length < MAX_ITEMS) view.items.push({ kind: 'entry', entry: event.entry });
      else view.dropped++;
    } else if (event.type === 'dropped') view.dropped += event.count;
    else if (event.type === 'error') {
      view.items.push({ kind: 'error', error: event.error });
      view.errors = [...view.errors, event.error];
    } else if (event.type === 'leak')
      view.leaks = [...view.leaks.filter(({ name }) => name !== event.leak.name), event.leak];
    else if (event.type === 'restored') view.leaks = view.leaks.filter(({ name }) => name !== event.name);
    else if (event.type === 'blocked') view.blocked = [...new Set([...view.blocked, event.origin])];
    else if (event.type === 'values')
      view.values = [
        ...new Map([...view.values, ...event.values].map((value) => [value.line, value])).values(),
      ];
    else if (event.type === 'ended') {
      // A preview can time out or be stopped long after its result.
      if (event.by && view.hasPreview && view.result)
        Object.assign(view, { status: statusFor(event.by), result: undefined });
      view.isAlive = false;
      view.question = undefined;
    }
  }
  return view;
}
