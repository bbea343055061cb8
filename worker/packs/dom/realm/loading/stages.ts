// The stages of loading. The page goes through them once the snippet has begun, and not when its parser would have it.
import { hold } from '../../../../realm/pending/activity.ts';
import {
  append,
  apply,
  each,
  getterOf,
  listen,
  nativeNow,
  nativeSetTimeout,
  realm,
  stopEvent,
} from '../../../../realm/intrinsics.ts';
import { patchGetter } from '../../../../realm/patch.ts';
import { nextTask } from '../../../../realm/tasks.ts';
import { whenAllResolved } from '../addresses/resolving.ts';
import { afterMicrotasks } from './afterMicrotasks.ts';

/** For pictures, frames and the like. */
const RESOURCE_WAIT_MS = 5000;
const POLL_MS = 2;

const nativeReadyState = getterOf<DocumentReadyState>(Document.prototype, 'readyState');
let readyState: DocumentReadyState = 'loading';
let onResourcesLoaded: (() => void) | null = null;
let deadline = 0;
let waitingForLoad: (() => void)[] | null = [];

export function advanceTo(state: 'interactive' | 'complete'): void {
  if (readyState === state) return;
  readyState = state;
  document.dispatchEvent(new Event('readystatechange'));
}

/** The browser's own `load` does not wait for those that came from the host. */
function whenPicturesShow(callback: () => void): void {
  whenAllResolved(() => {
    const loading = Array.from(document.images).find(
      ({ complete, loading }) => !complete && loading !== 'lazy',
    );
    if (loading && nativeNow() < deadline) nativeSetTimeout(() => whenPicturesShow(callback), POLL_MS);
    else nextTask(callback);
  });
}

function resourcesLoaded(): void {
  const callback = onResourcesLoaded;
  onResourcesLoaded = null;
  if (callback) whenPicturesShow(callback);
}

function announceLoad(release: () => void): void {
  advanceTo('complete');
  window.dispatchEvent(new Event('load'));
  window.dispatchEvent(new PageTransitionEvent('pageshow'));
  nextTask(() => {
    const callbacks = waitingForLoad ?? [];
    waitingForLoad = null;
    each(callbacks, (callback) => callback());
    release();
  });
}

/** Call once the parser has been closed. */
export function announceContent(): void {
  const release = hold();
  advanceTo('interactive');
  afterMicrotasks(() => {
    document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
    deadline = nativeNow() + RESOURCE_WAIT_MS;
    onResourcesLoaded = () => announceLoad(release);
    if (nativeReadyState(document) === 'complete') resourcesLoaded();
    else nativeSetTimeout(resourcesLoaded, RESOURCE_WAIT_MS);
  });
}

export function afterLoad(callback: () => void): void {
  if (waitingForLoad) append(waitingForLoad, callback);
  else callback();
}

export function takeOverStages(): void {
  patchGetter(Document.prototype, 'readyState', (native, receiver) =>
    receiver === document ? readyState : apply(native, receiver, []),
  );
  each(['readystatechange', 'DOMContentLoaded', 'load', 'pageshow'], (type) =>
    listen(
      realm,
      type,
      (event) => {
        if (!event.isTrusted) return;
        stopEvent(event);
        if (nativeReadyState(document) === 'complete') resourcesLoaded();
      },
      true,
    ),
  );
}
