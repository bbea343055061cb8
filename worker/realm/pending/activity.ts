// Counts the work that is still pending, to tell when a realm is idle.
import {
  SafeWeakMap,
  getterOf,
  listen,
  nativeClearTimer,
  nativeSetTimeout,
  preventDefault,
  realm,
  rejectedWith,
  stopEvent,
} from '../intrinsics.ts';
import { nextTask } from '../tasks.ts';

type Excuse = 'alone' | 'with everything else';

const FLUSH_FALLBACK_MS = 100;

/** Our own rejections, each with what waits for its report. */
const markers = new SafeWeakMap<object, () => void>();
let pending = 0;
let recurring = 0;
let awaited = 0;
let excuse: Excuse | null = null;
/** Changes with every hold, so that work begun and finished during a flush is noticed. */
let generation = 0;
let waiter: (() => void) | null = null;
let isFlushing = false;

function isQuiet(): boolean {
  if (recurring === 0) return pending === 0;
  return awaited === 0 && (excuse === 'with everything else' || (excuse === 'alone' && pending === 0));
}

/** Keeps the run open until the returned function is called. Animations pass `isRecurring`. */
export function hold(isRecurring = false): () => void {
  let held = true;
  if (isRecurring) recurring++;
  else pending++;
  if (!excuse || (!isRecurring && excuse === 'alone')) generation++;
  return () => {
    if (!held) return;
    held = false;
    if (isRecurring) recurring--;
    else pending--;
    checkIdle();
  };
}

/** Until the returned function is called, a timer that recurs may be what someone waits for, and is no animation. */
export function noteWaiting(): () => void {
  awaited++;
  return () => {
    awaited--;
    checkIdle();
  };
}

export function holdForNextTask(task: () => void): void {
  const release = hold();
  nextTask(() => {
    task();
    release();
  });
}

/** Holds for work whose end may never be seen, such as a read from a silent stream. */
export function holdAtMost(ms: number): () => void {
  const release = hold();
  const timer = nativeSetTimeout(release, ms);
  return () => {
    nativeClearTimer(timer);
    release();
  };
}

/** Lets a page's result in while an animation goes on. */
export function excuseRecurring(how: Excuse): void {
  excuse = how;
  checkIdle();
}

/** Calls back once nothing is pending. */
export function whenIdle(callback: () => void): void {
  waiter = callback;
  generation++;
  checkIdle();
}

/** Calls back once the rejections so far have been reported. They come together, so a task after one of ours, all have. */
export function afterRejections(callback: () => void): void {
  let isOver = false;
  function end(): void {
    if (isOver) return;
    isOver = true;
    nativeClearTimer(fallback);
    callback();
  }
  const fallback = nativeSetTimeout(end, FLUSH_FALLBACK_MS);
  markers.set(rejectedWith(undefined), end);
}

function checkIdle(): void {
  if (isFlushing || !waiter || !isQuiet()) return;
  const before = generation;
  isFlushing = true;
  afterRejections(() => flushed(generation === before));
}

function flushed(undisturbed: boolean): void {
  isFlushing = false;
  if (!undisturbed || !isQuiet()) return checkIdle();
  const callback = waiter;
  waiter = null;
  callback?.();
}

export function watchRejections(report: (event: PromiseRejectionEvent, promise: unknown) => void): void {
  const promiseOf = getterOf<unknown>(PromiseRejectionEvent.prototype, 'promise');
  listen<PromiseRejectionEvent>(
    realm,
    'unhandledrejection',
    (event) => {
      const promise = promiseOf(event);
      const onReported = markers.get(promise as object);
      if (!onReported) return report(event, promise);
      preventDefault(event);
      stopEvent(event);
      nextTask(onReported);
    },
    true,
  );
}
