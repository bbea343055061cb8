import { LIMITS } from '../../protocol/limits.ts';
import type { Outcome } from '../../protocol/results.ts';
import type { Trace } from '../../wire/messages.ts';
import {
  type Callable,
  String,
  apply,
  getterOf,
  isObject,
  listen,
  nativeMicrotask,
  preventDefault,
  realm,
  slice,
  stopEvent,
} from '../intrinsics.ts';
import { send } from '../link.ts';
import { patch } from '../patch.ts';
import { markHandled } from '../snapshot/promises.ts';
import { constructorName, isError, readSafely } from '../snapshot/reflect.ts';
import { snapshot } from '../snapshot/snapshot.ts';
import { placeOfError } from './errorPlace.ts';
import { evidenceFor } from './evidence.ts';
import { keepMutedErrors, takeEscaped } from './mutedErrors.ts';
import { isInBackground } from './output.ts';
import { stackHasLines, traceOfThrown } from './trace.ts';
import { watchers } from './watchers.ts';

const MAX_MESSAGE_CHARS = 10_000;
const reasonOf = getterOf<unknown>(PromiseRejectionEvent.prototype, 'reason');
const dispatch = EventTarget.prototype.dispatchEvent.bind(globalThis);
const NativeErrorEvent = ErrorEvent;

let reported = 0;
let announcing = false;

function textOf(error: object, key: string): string {
  const value = readSafely(error, key);
  return value === undefined || isObject(value) ? '' : slice(String(value), 0, MAX_MESSAGE_CHARS);
}

/** A name behind a getter is not read; the class then says as much. */
const nameOf = (error: object): string => textOf(error, 'name') || (constructorName(error) ?? 'Error');

export function reportProblem(name: string, message: string, trace: Trace = {}): void {
  if (++reported <= LIMITS.errors)
    send({
      type: 'error',
      name,
      message,
      thrown: null,
      inPromise: false,
      inBackground: false,
      trace,
      evidence: null,
    });
}

let claims: (thrown: unknown) => boolean = () => false;

/** Lets the checks take a failed assertion for their own, wherever it was thrown. */
export const claimErrors = (claim: typeof claims): void => void (claims = claim);

function reportThrown(thrown: unknown, inPromise: boolean): void {
  if (claims(thrown) || ++reported > LIMITS.errors) return;
  const error = isError(thrown) ? thrown : null;
  send({
    type: 'error',
    name: error ? nameOf(error) : 'Uncaught',
    message: error ? textOf(error, 'message') : '',
    thrown: error ? null : snapshot(thrown),
    inPromise,
    inBackground: isInBackground(),
    trace: traceOfThrown(thrown, error),
    moment: watchers.error?.(thrown),
    evidence: error && evidenceFor(error, nameOf(error) === 'ReferenceError'),
  });
}

/** Reports what we caught on the snippet's behalf, and lets its own `onerror` hear of it. */
export function reportUncaught(thrown: unknown): void {
  reportThrown(thrown, false);
  if (announcing) return;
  const message = isError(thrown) ? `Uncaught ${nameOf(thrown)}: ${textOf(thrown, 'message')}` : 'Uncaught';
  const place = placeOfError(traceOfThrown(thrown, isError(thrown) ? thrown : null));
  announcing = true;
  dispatch(new NativeErrorEvent('error', { error: thrown, message, cancelable: true, ...place }));
  announcing = false;
}

/** WebKit hides the error of a worker's `error` event, so callbacks run under our own `catch`. */
export function runCallback(callback: Callable, receiver: unknown, args: unknown[]): void {
  try {
    apply(callback, receiver, args);
  } catch (thrown) {
    reportUncaught(thrown);
  }
}

export function failureOf(thrown: unknown): Outcome {
  if (isError(thrown)) return { ok: false, name: nameOf(thrown), message: textOf(thrown, 'message') };
  return { ok: false, name: 'Error', message: isObject(thrown) ? 'An object was thrown' : String(thrown) };
}

export function resetErrorCount(): void {
  reported = 0;
}

export function reportRejection(event: PromiseRejectionEvent, promise: unknown): void {
  markHandled(promise);
  reportThrown(reasonOf(event), true);
}

export function watchErrors(): void {
  if (!stackHasLines) keepMutedErrors();
  listen<ErrorEvent>(realm, 'error', (event) => {
    if (!event.isTrusted || !(event instanceof NativeErrorEvent)) return;
    const caught = event.error == null ? takeEscaped() : { thrown: event.error as unknown };
    if (!caught) return reportProblem('Error', event.message);
    // The engine's own event has the lines of the compiled code.
    stopEvent(event);
    preventDefault(event);
    reportUncaught(caught.thrown);
  });
  patch(realm, 'queueMicrotask', (native, _, args) =>
    typeof args[0] === 'function'
      ? nativeMicrotask(() => runCallback(args[0] as Callable, undefined, []))
      : apply(native, realm, args),
  );
}
