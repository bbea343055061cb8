// What the realm lends to an extension: code that arrives as text with the runs that need it.
import { kindOf, subjectOf } from '../snapshot/kinds.ts';
import { aliasProxy, ownValue, searchChain, unwrap } from '../snapshot/reflect.ts';
import { watchers } from '../report/watchers.ts';
import { isTrusted, quietSnapshot, shownSpecially, trustGetter } from '../snapshot/snapshot.ts';
import { afterRejections, hold, noteWaiting } from '../pending/activity.ts';
import { claimErrors, failureOf, reportProblem } from '../report/errors.ts';
import {
  append,
  each,
  nativeClearTimer,
  nativeMicrotask,
  nativeNow,
  nativeSetTimeout,
  sourceOf,
} from '../intrinsics.ts';
import { halt, onHalt, send } from '../link.ts';
import { holdUntilSettled } from '../pending/nativeWork.ts';
import { runErrand } from '../pending/errands.ts';
import { widenWatch } from '../globals/leaks.ts';
import { nextTask } from '../tasks.ts';
import { replay } from '../replay.ts';
import { print } from '../report/output.ts';
import { site } from '../site.ts';
import { currentScope, hooks, execute } from './execute.ts';

/** Hooks into a round: `afterSources` once its code has run to the end, `beforeDone` once it is idle. */
type Occasion = 'afterSources' | 'beforeDone';

let listeners: Record<Occasion, (() => void)[]> = { afterSources: [], beforeDone: [] };

export function announce(occasion: Occasion): void {
  each(listeners[occasion], (listener) => listener());
  if (occasion === 'beforeDone') listeners = { afterSources: [], beforeDone: [] };
}

export const services = {
  hooks,
  execute,
  send,
  hold,
  noteWaiting,
  scope: currentScope,
  // A pack's own copy of intrinsics.ts would capture the patched ones.
  now: nativeNow,
  setTimer: nativeSetTimeout,
  clearTimer: nativeClearTimer,
  microtask: nativeMicrotask,
  nextTask,
  afterRejections,
  holdUntilSettled,
  onHalt,
  halt,
  replay,
  site,
  warn: (text: string): void => print('warn', () => [{ text }]),
  runErrand,
  widenWatch,
  reportProblem,
  failureOf,
  claimErrors,
  snapshot: quietSnapshot,
  inspect: { unwrap, searchChain, ownValue, sourceOf, subjectOf, kindOf, shownSpecially, isTrusted },
  watchers,
  trustGetter,
  aliasProxy,
  on: (occasion: Occasion, listener: () => void): void => append(listeners[occasion], listener),
};

export type PackServices = typeof services;

/** A pack's part in the realm. `Own` are the hooks that it adds, or uses from another pack; `tell` reaches its part in the frame. */
export type Extension<Data, Own = unknown, Message = never> = (
  services: PackServices & { hooks: Own },
  data: Data,
  tell: (message: Message) => void,
) => void;
