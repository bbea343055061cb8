// What `jest` and `vi` offer: Jest's own mocks, and Sinon's fake timers, which both frameworks use.
import { type Clock, type Config, withGlobal } from '@sinonjs/fake-timers';
import { ModuleMocker } from 'jest-mock';

/** Not `performance`, which the library leaves changed, and which would then show as a leak. */
const FAKED = /^((set|clear)(Timeout|Interval)|(request|cancel)AnimationFrame|Date)$/;
const MAX_TIMERS_RUN = 100_000;

const mocker = new ModuleMocker(globalThis);
const timers = withGlobal(globalThis);
let installed: Clock | null = null;

function clock(): Clock {
  if (!installed) throw new Error('The timers are real. Call jest.useFakeTimers() first.');
  return installed;
}

function useRealTimers(): void {
  installed?.uninstall();
  installed = null;
}

function useFakeTimers({
  now = Date.now(),
  toFake,
  doNotFake = [],
}: Config & { doNotFake?: string[] } = {}): void {
  useRealTimers();
  const usual = Object.keys(timers.timers).filter((name) => FAKED.test(name) && !doNotFake.includes(name));
  installed = timers.install({
    now,
    toFake: toFake ?? (usual as Config['toFake']),
    loopLimit: MAX_TIMERS_RUN,
    shouldClearNativeTimers: true,
  });
}

export const mocks = {
  fn: mocker.fn.bind(mocker),
  spyOn: mocker.spyOn.bind(mocker),
  isMockFunction: mocker.isMockFunction.bind(mocker),
  clearAllMocks: (): void => mocker.clearAllMocks(),
  resetAllMocks: (): void => mocker.resetAllMocks(),
  restoreAllMocks: (): void => mocker.restoreAllMocks(),
  useFakeTimers,
  useRealTimers,
  advanceTimersByTime: (ms: number): unknown => clock().tick(ms),
  advanceTimersByTimeAsync: (ms: number): unknown => clock().tickAsync(ms),
  advanceTimersToNextTimer: (): unknown => clock().next(),
  advanceTimersToNextTimerAsync: (): unknown => clock().nextAsync(),
  runAllTimers: (): unknown => clock().runAll(),
  runAllTimersAsync: (): unknown => clock().runAllAsync(),
  runOnlyPendingTimers: (): unknown => clock().runToLast(),
  runOnlyPendingTimersAsync: (): unknown => clock().runToLastAsync(),
  clearAllTimers: (): void => installed?.reset(),
  getTimerCount: (): number => clock().countTimers(),
  setSystemTime: (now: number | Date): void => clock().setSystemTime(now),
  mock(): never {
    throw new Error("mock() is not available in Playpen's checks");
  },
};
