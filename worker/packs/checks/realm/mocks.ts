// What `jest` and `vi` offer.
import { ModuleMocker } from 'jest-mock';
import { timerCommands, timerQueries } from './timers.ts';

const mocker = new ModuleMocker(globalThis);

/** Jest's default. */
export const limits = { timeoutMs: 5000 };

const commands = {
  ...timerCommands,
  clearAllMocks: (): void => mocker.clearAllMocks(),
  resetAllMocks: (): void => mocker.resetAllMocks(),
  restoreAllMocks: (): void => mocker.restoreAllMocks(),
  setTimeout: (ms: number): unknown => (limits.timeoutMs = ms),
};

const chained = Object.entries(commands).map(([name, command]) => [
  name,
  (...args: unknown[]): unknown => {
    Reflect.apply(command, undefined, args);
    return mocks;
  },
]);

const others = {
  ...timerQueries,
  fn: mocker.fn.bind(mocker),
  spyOn: mocker.spyOn.bind(mocker),
  replaceProperty: mocker.replaceProperty.bind(mocker),
  isMockFunction: mocker.isMockFunction.bind(mocker),
  mocked: (value: unknown): unknown => value,
  mock(): never {
    throw new Error("mock() is not available in Playpen's checks");
  },
};

export const mocks: typeof commands & typeof others = {
  ...(Object.fromEntries(chained) as typeof commands),
  ...others,
};
