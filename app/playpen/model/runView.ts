// What there is to show of the latest run, and how each event changes it.
import { LIMITS } from '../../../worker/protocol/limits.ts';
import type { Item } from '../../console/transcript.ts';
import { statusFor } from '../../runner/run/endings.ts';
import { type Findings, NO_FINDINGS, foldEvent } from '../../runner/run/findings.ts';
import type { Answer, LiveEvent, Question, RunResult, RunStatus, Timeline } from '../../runner/index.ts';
import type { Texts } from './snippet.ts';

export interface RunView extends Findings {
  id: number;
  /** The texts that ran. Marks are shown only while they still apply. */
  ranTexts: Texts | null;
  /** A new object asks for the results to be brought into view. */
  attention: object | null;
  status: 'idle' | 'running' | 'failed' | RunStatus;
  result?: RunResult;
  timeline?: Timeline;
  items: Item[];
  dropped: number;
  isFlooding: boolean;
  /** Whether the run's scope, or its preview, still answers. */
  isAlive: boolean;
  hasPreview: boolean;
  /** The path of the page in the preview, once the reader has left the first. */
  page: string | null;
  /** Whether that page listens for keys, as a game does. */
  wantsKeys: boolean;
  hasChecks: boolean;
  /** Whether the reader started it, rather than `autorun` or live mode. */
  isBidden: boolean;
  /** A line typed at the prompt is being evaluated. */
  isEvaluating: boolean;
  /** A snippet that the run built on has been edited since. */
  isOutdated: boolean;
  question?: { question: Question; answer(answer: Answer): void };
}

export const IDLE: RunView = {
  ...NO_FINDINGS,
  id: 0,
  ranTexts: null,
  attention: null,
  status: 'idle',
  items: [],
  dropped: 0,
  isFlooding: false,
  isAlive: false,
  hasPreview: false,
  page: null,
  wantsKeys: false,
  hasChecks: false,
  isBidden: true,
  isEvaluating: false,
  isOutdated: false,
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
    else if (event.type === 'timeline') view.timeline = event.timeline;
    else if (event.type === 'navigated') Object.assign(view, { page: event.path, wantsKeys: false });
    else if (event.type === 'keys') view.wantsKeys = true;
    else if (event.type === 'ended') {
      // A preview can time out or be stopped long after its result.
      if (event.by && view.hasPreview && view.result)
        Object.assign(view, { status: statusFor(event.by), result: undefined });
      view.isAlive = false;
      view.question = undefined;
    } else {
      if (event.type === 'error') view.items.push({ kind: 'error', error: event.error });
      Object.assign(view, foldEvent(view, event));
    }
  }
  return view;
}
