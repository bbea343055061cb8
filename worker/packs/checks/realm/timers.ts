// Fake timers, which Jest and Vitest both take from Sinon.
import { type Clock, type Config, withGlobal } from '@sinonjs/fake-timers';

/** Not `performance`, which the library leaves changed, and which would then show as a leak. */
const FAKED = /^((set|clear)(Timeout|Interval)|(request|cancel)AnimationFrame|Date)$/;
const MAX_TIMERS_RUN = 100_000;
const AUTOMATIC_STEP_MS = 20;

type Options = Config & { doNotFake?: string[]; advanceTimers?: boolean | number; timerLimit?: number };

const timers = withGlobal(globalThis);
const realNow = Date.now;
let installed: Clock | null = null;
let restorePerformance = (): void => {};
const realQueueMicrotask = queueMicrotask;

function clock(): Clock {
  if (!installed) throw new Error('The timers are real. Call jest.useFakeTimers() first.');
  return installed;
}

function useRealTimers(): void {
  installed?.uninstall();
  installed = null;
  restorePerformance();
  if (globalThis.queueMicrotask === queueOnBoth) globalThis.queueMicrotask = realQueueMicrotask;
}

function fakePerformance(fake: Clock): void {
  const { performance: fakeClock } = fake as unknown as { performance: Performance };
  Object.defineProperty(performance, 'now', {
    value: () => fakeClock.now(),
    configurable: true,
    writable: true,
  });
  restorePerformance = () => void Reflect.deleteProperty(performance, 'now');
}

/** Jest fakes this, and Vitest does not. So the callback runs as a microtask, or sooner if the clock is moved. */
function queueOnBoth(callback: () => void): void {
  let hasRun = false;
  function runOnce(): void {
    if (hasRun) return;
    hasRun = true;
    callback();
  }
  installed?.queueMicrotask(runOnce);
  realQueueMicrotask(runOnce);
}

/** Old suites pass the name of an implementation, which changes nothing. */
function useFakeTimers(given?: Options | string): void {
  useRealTimers();
  const {
    now = Date.now(),
    toFake,
    doNotFake = [],
    advanceTimers,
    timerLimit,
    ...more
  } = typeof given === 'object' ? given : ({} as Options);
  const usual = Object.keys(timers.timers).filter((name) => FAKED.test(name) && !doNotFake.includes(name));
  installed = timers.install({
    now,
    toFake: toFake ?? (usual as Config['toFake']),
    loopLimit: timerLimit ?? more.loopLimit ?? MAX_TIMERS_RUN,
    shouldAdvanceTime: Boolean(advanceTimers ?? more.shouldAdvanceTime),
    advanceTimeDelta: typeof advanceTimers === 'number' ? advanceTimers : AUTOMATIC_STEP_MS,
    shouldClearNativeTimers: true,
  });
  if (!toFake && !doNotFake.includes('performance')) fakePerformance(installed);
  if (!toFake && !doNotFake.includes('queueMicrotask')) globalThis.queueMicrotask = queueOnBoth;
}

/** Each step takes all the timers that are due at that time. */
function advanceTimersToNextTimer(steps = 1): void {
  for (let step = 0; step < steps && clock().countTimers() > 0; step++) {
    clock().next();
    clock().tick(0);
  }
}

async function advanceTimersToNextTimerAsync(steps = 1): Promise<void> {
  for (let step = 0; step < steps && clock().countTimers() > 0; step++) {
    await clock().nextAsync();
    await clock().tickAsync(0);
  }
}

/** With real timers, Vitest fakes the date alone. */
function setSystemTime(now: number | Date | string): void {
  const time = new Date(now).getTime();
  if (installed) installed.setSystemTime(time);
  else useFakeTimers({ now: time, toFake: ['Date'] });
}

/** These give nothing back, and so can be chained. */
export const timerCommands = {
  useFakeTimers,
  useRealTimers,
  advanceTimersToNextTimer,
  setSystemTime,
  advanceTimersByTime: (ms: number): unknown => clock().tick(ms),
  advanceTimersToNextFrame: (): unknown => clock().runToFrame(),
  runAllTimers: (): unknown => clock().runAll(),
  runAllTicks: (): unknown => clock().runMicrotasks(),
  runOnlyPendingTimers: (): unknown => clock().runToLast(),
  clearAllTimers: (): unknown => installed?.reset(),
};

export const timerQueries = {
  advanceTimersToNextTimerAsync,
  advanceTimersByTimeAsync: async (ms: number): Promise<void> => void (await clock().tickAsync(ms)),
  runAllTimersAsync: async (): Promise<void> => void (await clock().runAllAsync()),
  runOnlyPendingTimersAsync: async (): Promise<void> => void (await clock().runToLastAsync()),
  getTimerCount: (): number => clock().countTimers(),
  isFakeTimers: (): boolean => installed !== null,
  now: (): number => installed?.now ?? realNow(),
  getRealSystemTime: (): number => realNow(),
};
