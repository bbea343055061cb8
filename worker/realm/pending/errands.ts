// Calls that leave the realm. The frame makes each once and remembers its outcome for replays.
import type { Outcome } from '../../protocol/results.ts';
import { type Callable, Error, Promise, SafeMap, TypeError, define } from '../intrinsics.ts';
import { send } from '../link.ts';
import { nextId, replay } from '../replay.ts';
import { nextTask } from '../tasks.ts';
import { hold } from './activity.ts';

const waiting = new SafeMap<number, (outcome: Outcome) => void>();

/** `submit` sends the errand under this id. It may take its time, as when a request's body must be read first. */
export function runErrand(
  submit: (id: number, fail: (reason: unknown) => void) => void,
  id: number = nextId(),
): Promise<unknown> {
  // Made now, so that its stack leads to the snippet's call.
  const failure = new Error();
  const networkFailure = new TypeError();
  return new Promise((resolve, reject) => {
    const release = hold();
    const fail = (reason: unknown): void => {
      waiting.delete(id);
      release();
      reject(reason);
    };
    waiting.set(id, (outcome) => {
      replay.completed(id);
      if (outcome.ok) {
        release();
        return resolve(outcome.value);
      }
      const error = outcome.name === 'TypeError' ? networkFailure : failure;
      define(error, 'name', outcome.name);
      define(error, 'message', outcome.message);
      fail(error);
    });
    try {
      submit(id, fail);
    } catch (uncloneable) {
      fail(uncloneable);
    }
  });
}

export function settleErrand(id: number, outcome: Outcome): void {
  const settle = waiting.get(id);
  if (!settle) return;
  waiting.delete(id);
  const deliver = (): void => settle(outcome);
  if (replay.isReplaying) replay.park(id, deliver, () => nextTask(deliver));
  else deliver();
}

export function hostFunction(name: string): Callable {
  const call = (...args: unknown[]): Promise<unknown> =>
    runErrand((id) => send({ type: 'call', id, name, args }));
  define(call, 'name', name);
  return call;
}
