// Vitest's `expect`, for what Jest's lacks: its further matchers, and Chai's chains.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  type ExpectStatic,
  GLOBAL_EXPECT,
  JEST_MATCHERS_OBJECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  chai,
  customMatchers,
  getState,
  setState,
} from '@vitest/expect';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

// By default a message shortens each value to 40 characters, which can hide the difference.
chai.config.truncateThreshold = 200;

export const { AssertionError, assert: chaiAssert } = chai;

export const vitestExpect = ((value: unknown) => chai.expect(value)) as unknown as ExpectStatic;

const shared = globalThis as unknown as Record<symbol, object>;
Object.assign(vitestExpect, chai.expect, shared[ASYMMETRIC_MATCHERS_OBJECT], {
  getState: () => getState(vitestExpect),
  setState: (state: object) => setState(state, vitestExpect),
});
Object.defineProperty(globalThis, GLOBAL_EXPECT, { value: vitestExpect, configurable: true });
setState({ assertionCalls: 0 }, vitestExpect);
(chai.expect as unknown as { extend(on: unknown, matchers: object): void }).extend(
  vitestExpect,
  customMatchers,
);
// Jest keeps its matchers under the same symbol, and would take these for its own.
Reflect.deleteProperty(globalThis, JEST_MATCHERS_OBJECT);
