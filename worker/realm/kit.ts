// What the realm lends to an extension: code that arrives as text with the runs that need it.
import { quietSnapshot, trustGetter } from '../inspect/snapshot.ts';
import { hold } from './activity.ts';
import { claimErrors, failureOf } from './errors.ts';
import { append, each, nativeNow, nativeSetTimeout } from './intrinsics.ts';
import { onHalt, send } from './link.ts';
import { holdUntilSettled } from './nativeWork.ts';
import { isReplaying } from './replay.ts';
import { currentScope, hooks, runUnit } from './units.ts';

/** Hooks into a step: `afterUnits` once its code has run to the end, `beforeDone` once it is idle. */
type Phase = 'afterUnits' | 'beforeDone';

let listeners: Record<Phase, (() => void)[]> = { afterUnits: [], beforeDone: [] };

export function announce(phase: Phase): void {
  each(listeners[phase], (listener) => listener());
  if (phase === 'beforeDone') listeners = { afterUnits: [], beforeDone: [] };
}

export const kit = {
  hooks,
  runUnit,
  send,
  hold,
  scope: currentScope,
  now: nativeNow,
  setTimer: nativeSetTimeout,
  holdUntilSettled,
  onHalt,
  isReplaying,
  failureOf,
  claimErrors,
  snapshot: quietSnapshot,
  trustGetter,
  on: (phase: Phase, listener: () => void): void => append(listeners[phase], listener),
};

export type Kit = typeof kit;
export type Extension<Data> = (kit: Kit, data: Data) => void;
