// Vitest's Jest-compatible `expect` and mocks, assembled without the rest of Vitest.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  type ExpectStatic,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  chai,
  customMatchers,
  getState,
  setState,
} from '@vitest/expect';
import { clearAllMocks, fn, isMockFunction, resetAllMocks, restoreAllMocks, spyOn } from '@vitest/spy';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

// By default a message shortens each value to 40 characters, which can hide the difference.
chai.config.truncateThreshold = 200;

export const { AssertionError } = chai;

let made = 0;
let promised: number | 'some' | null = null;

export const expect = ((value: unknown, message?: string) => (
  made++,
  chai.expect(value, message)
)) as unknown as ExpectStatic;

const shared = globalThis as unknown as Record<symbol, object>;
Object.assign(expect, chai.expect, shared[ASYMMETRIC_MATCHERS_OBJECT], {
  getState: () => getState(expect),
  setState: (state: object) => setState(state, expect),
  extend: (matchers: object) =>
    (chai.expect as unknown as { extend(on: unknown, matchers: object): void }).extend(expect, matchers),
  assertions: (count: number) => void (promised = count),
  hasAssertions: () => void (promised = 'some'),
});
Object.defineProperty(globalThis, GLOBAL_EXPECT, { value: expect, configurable: true });
setState({ assertionCalls: 0 }, expect);
expect.extend(customMatchers);

export function resetAssertionCount(): void {
  made = 0;
  promised = null;
}

export function verifyAssertionCount(): void {
  if (promised === 'some' ? made === 0 : promised !== null && made !== promised) {
    throw new Error(`Expected ${promised} assertions to be made, but there were ${made}`);
  }
}

const unsupported = (name: string) => (): never => {
  throw new Error(`${name}() is not available in Playpen's checks`);
};

export const mocks = {
  fn,
  spyOn,
  isMockFunction,
  clearAllMocks,
  resetAllMocks,
  restoreAllMocks,
  useFakeTimers: unsupported('useFakeTimers'),
  mock: unsupported('mock'),
};
