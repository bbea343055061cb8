// Records the timers that the snippet sets, until each has fired or is cleared.
import { type Callable, SafeMap, apply, max, realm } from '../../../realm/intrinsics.ts';
import { patch } from '../../../realm/patch.ts';
import type { Jobs } from './jobs.ts';
import type { Recorder } from './recorder.ts';

const MAX_DELAY_MS = 2 ** 30;

/** `placeOf` gives the step at which a callback will start, or nothing if it is none of the snippet's affair. */
export function watchTimers(
  recorder: Recorder,
  jobs: Jobs,
  now: () => number,
  placeOf: (callback: Callable) => number | undefined,
): void {
  const enders = new SafeMap<unknown, () => void>();
  const began = now();
  let count = 0;

  const set =
    (repeats: boolean) =>
    (native: Callable, receiver: unknown, args: unknown[]): unknown => {
      const callback = args[0] as Callable;
      const place = recorder.isOn && typeof callback === 'function' ? placeOf(callback) : undefined;
      if (place === undefined) return apply(native, receiver, args);
      // Converting an object would run its code a second time.
      const delay =
        typeof args[1] === 'number' || typeof args[1] === 'string' ? max(0, +args[1] | 0) % MAX_DELAY_MS : 0;
      let number = 0;
      const begin = (): void => {
        number = count++;
        if (recorder.isOn)
          recorder.writer.write('timer', { step: place, delayMs: delay, due: now() - began + delay });
      };
      const end = (hasFired = false): void =>
        void (recorder.isOn && recorder.writer.write('timerEnd', { timer: number, hasFired: +hasFired }));
      args[0] = function (this: unknown, ...given: unknown[]): unknown {
        end(true);
        if (repeats) begin();
        else enders.delete(id);
        jobs.isInTask = true;
        try {
          return apply(callback, this, given);
        } finally {
          jobs.isInTask = false;
        }
      };
      const id = apply(native, receiver, args);
      enders.set(id, end);
      begin();
      return id;
    };

  function clear(native: Callable, receiver: unknown, args: unknown[]): unknown {
    const id = typeof args[0] === 'string' ? +args[0] : args[0];
    enders.get(id)?.();
    enders.delete(id);
    return apply(native, receiver, args);
  }

  patch(realm, 'setTimeout', set(false));
  patch(realm, 'setInterval', set(true));
  patch(realm, 'clearTimeout', clear);
  patch(realm, 'clearInterval', clear);
}
