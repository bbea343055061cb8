import { hold } from './activity.ts';
import { runCallback } from '../report/errors.ts';
import { isInBackground, setBackground } from '../report/output.ts';
import {
  type Callable,
  Number,
  SafeMap,
  String,
  TypeError,
  append,
  max,
  nativeClearTimer,
  nativeSetInterval,
  nativeSetTimeout,
  realm,
} from '../intrinsics.ts';
import { isHalted } from '../link.ts';
import { patch } from '../patch.ts';
import { nextId, replay } from '../replay.ts';

/** A timer that a timer set, this many times over, is taken for an animation. */
const RECURRING_NESTING = 3;
const FRAME_MS = 16;

const cancellers = new SafeMap<number, () => void>();
let nesting = 0;

/** Arms the engine's own timer or frame request and returns what cancels it. */
type Arm = (fire: () => void) => () => void;

function armTimer(ms: number, repeats: boolean): Arm {
  return (fire) => {
    const id = (repeats ? nativeSetInterval : nativeSetTimeout)(fire, ms);
    return () => nativeClearTimer(id);
  };
}

function schedule(run: () => void, ms: number, kind: 'once' | 'repeat' | 'frame', arm: Arm): number {
  const id = nextId();
  const depth = nesting + 1;
  const inBackground = isInBackground();
  const release = hold(kind !== 'once' || depth > RECURRING_NESTING);
  let due = replay.isRecording ? replay.now() + ms : 0;
  let disarm: () => void = () => replay.unpark(id);

  const cancel = (): void => {
    cancellers.delete(id);
    disarm();
    release();
  };
  const fire = (): void => {
    // Cancelling each of a million frame requests, which an endless loop may have made, would take minutes.
    if (isHalted()) return kind === 'repeat' ? cancel() : undefined;
    replay.completed(id);
    due += ms;
    if (kind !== 'repeat') cancellers.delete(id);
    else if (replay.isReplaying) replay.park(id, fire, resume);
    nesting = depth;
    setBackground(inBackground);
    run();
    // The task's microtasks count as nested too, so `await sleep()` in a loop is seen to recur.
    if (kind !== 'repeat') release();
  };
  const resume = (): void => {
    disarm = armTimer(
      max(0, due - replay.liveNow()),
      false,
    )(() => {
      if (kind === 'repeat') disarm = arm(fire);
      fire();
    });
  };

  cancellers.set(id, cancel);
  if (replay.isReplaying) replay.park(id, fire, resume);
  else disarm = arm(fire);
  return id;
}

/** Marks the start of a task that no timer caused. */
export function resetTimerNesting(): void {
  nesting = 0;
}

export function installTimers(
  standIn: object,
  evaluate: (code: string) => unknown,
  armFrame: Arm = armTimer(FRAME_MS, false),
): void {
  const set =
    (kind: 'once' | 'repeat') =>
    (_: Callable, __: unknown, args: unknown[]): number => {
      const handler = args[0];
      const ms = max(0, Number(args[1]) | 0);
      const extra: unknown[] = [];
      for (let index = 2; index < args.length; index++) append(extra, args[index]);
      const code = typeof handler === 'function' ? '' : String(handler);
      const run = (): void =>
        typeof handler === 'function'
          ? runCallback(handler as Callable, standIn, extra)
          : runCallback(evaluate as Callable, undefined, [code]);
      return schedule(run, ms, kind, armTimer(ms, kind === 'repeat'));
    };
  const clear = (_: Callable, __: unknown, args: unknown[]): void => cancellers.get(Number(args[0]))?.();

  patch(realm, 'setTimeout', set('once'));
  patch(realm, 'setInterval', set('repeat'));
  patch(realm, 'requestAnimationFrame', (_, __, args) => {
    if (typeof args[0] !== 'function') throw new TypeError('requestAnimationFrame needs a function to call');
    return schedule(
      () => runCallback(args[0] as Callable, undefined, [replay.now()]),
      FRAME_MS,
      'frame',
      armFrame,
    );
  });
  patch(realm, 'clearTimeout', clear);
  patch(realm, 'clearInterval', clear);
  patch(realm, 'cancelAnimationFrame', clear);
}
