// Runs the collected tests and their hooks, in Jest's order, and reports each.
import { LIMITS } from '../../../protocol/limits.ts';
import type { PackServices } from '../../../realm/run/packServices.ts';
import { fullName } from '../names.ts';
import type { ChecksMessage } from '../wire.ts';
import { comparedBy, expect, isAssertion, resetAssertionCount, verifyAssertionCount } from './expect.ts';
import { limits, mocks } from './mocks.ts';
import { type Body, type Group, type Hook, type Test, collect, skippedTests, tests } from './suite.ts';

type Suite = PackServices & { tell(message: ChecksMessage): void };

// eslint-disable-next-line no-control-regex -- Vitest's matchers colour their messages for a terminal.
const COLOUR_CODES = /\x1b\[[\d;]*m/g;

type TestFailure = { thrown: unknown } | null;

const nameOf = ({ groups, title }: Test): string =>
  fullName([...groups.slice(1).map((group) => group.title), title]);

/** A first parameter that is taken apart is Vitest's context. */
const takesDone = (body: Body): boolean => body.length > 0 && !/^[^(={]*\(\s*\{/.test(String(body));

/** Fails whatever is being attempted now. */
let interrupt: (thrown: unknown) => void;

/** The `this` of a test and of its `beforeEach` and `afterEach`. */
let context: object = {};

function attempt(services: Suite, body: Body, timeoutMs: number = limits.timeoutMs): Promise<TestFailure> {
  return new Promise((settle) => {
    const fail = (thrown: unknown): void => settle({ thrown });
    interrupt = fail;
    services.setTimer(() => fail(new Error(`It did not finish within ${timeoutMs} ms`)), timeoutMs);
    // Jest passes `done` where Vitest passes its context, so this is both.
    const done = Object.assign((error?: unknown): void => (error ? fail(error) : settle(null)), { expect });
    async function run(): Promise<void> {
      await body.apply(context, body.length > 0 ? [done] : []);
      if (!takesDone(body)) done();
    }
    run().catch(fail);
  });
}

export function report(services: Suite, index: number, name: string, failure: TestFailure): void {
  if (!failure) return services.tell({ type: 'check', index, check: { name, passed: true }, compared: null });
  const outcome = services.failureOf(failure.thrown) as { name: string; message: string };
  const message = isAssertion(failure.thrown)
    ? outcome.message.replace(/ \/\/ (Object\.is|deep) equality/, '').trim()
    : `${outcome.name}: ${outcome.message}`;
  const values = isAssertion(failure.thrown) ? comparedBy(failure.thrown) : null;
  const compared = values && {
    expected: services.snapshot(values.expected),
    received: services.snapshot(values.actual),
  };
  services.tell({
    type: 'check',
    index,
    check: { name, passed: false, message: message.replace(COLOUR_CODES, '') },
    compared,
  });
}

/** Vitest calls a function that `beforeEach` returns once the test is over. A mock is no such function. */
function keepingCleanUp(hook: Hook, cleanUps: Hook[]): Hook {
  if (hook.body.length > 0) return hook;
  async function body(): Promise<void> {
    const returned = await hook.body.call(context);
    if (typeof returned === 'function' && returned.length === 0 && !mocks.isMockFunction(returned))
      cleanUps.unshift({ body: returned as Body });
  }
  return { ...hook, body };
}

/** Runs every one, and gives the first failure. */
async function attemptAll(services: Suite, hooks: Hook[]): Promise<TestFailure> {
  let first: TestFailure = null;
  for (const { body, timeoutMs } of hooks) {
    const failure = await attempt(services, body, timeoutMs);
    first ??= failure;
  }
  return first;
}

async function runBody(services: Suite, { body, timeoutMs, isMeantToFail }: Test): Promise<TestFailure> {
  const failure =
    (await attempt(services, body, timeoutMs)) ?? (await attempt(services, verifyAssertionCount));
  if (!isMeantToFail) return failure;
  return failure ? null : { thrown: new Error('This test is marked as failing, but it passed') };
}

/** After a failure nothing more is set up, but everything is torn down. */
async function runWithHooks(services: Suite, test: Test, earlierFailure: TestFailure): Promise<TestFailure> {
  const cleanUps: Hook[] = [];
  let failure = earlierFailure;
  context = Object.create(null) as object;
  resetAssertionCount();
  for (const hook of test.groups.flatMap(({ hooks }) => hooks.beforeEach))
    failure ??= await attemptAll(services, [keepingCleanUp(hook, cleanUps)]);
  failure ??= await runBody(services, test);
  const afterEach = test.groups.toReversed().flatMap(({ hooks }) => hooks.afterEach);
  const tearDown = await attemptAll(services, [...afterEach, ...cleanUps]);
  context = {};
  return failure ?? tearDown;
}

export async function runTests(services: Suite): Promise<void> {
  await collect();
  const skipped = skippedTests();
  const running = tests.filter((test) => !skipped.has(test));
  if (running.length > LIMITS.checks)
    throw new RangeError(
      `This suite has ${running.length} checks, and the limit is ${LIMITS.checks}. None was run.`,
    );
  services.tell({ type: 'plan', names: running.map(nameOf), skipped: [...skipped].map(nameOf) });
  const setUp = new Map<Group, TestFailure>();

  for (const [index, test] of running.entries()) {
    // An assertion that nobody awaited throws elsewhere, and perhaps after its test has been reported.
    let stray: TestFailure = null;
    services.claimErrors((thrown) => {
      if (!isAssertion(thrown)) return false;
      interrupt(thrown);
      report(services, index, nameOf(test), (stray ??= { thrown }));
      return true;
    });
    const groups = test.groups.filter(({ mode }) => mode !== 'skip');
    for (const group of groups)
      if (!setUp.has(group)) setUp.set(group, await attemptAll(services, group.hooks.beforeAll));
    const failure = await runWithHooks(
      services,
      test,
      groups.map((group) => setUp.get(group)).find(Boolean) ?? null,
    );
    const ending = groups.toReversed().filter((group) => !running[index + 1]?.groups.includes(group));
    // Jest fails the whole suite for this. Here it is the group's last check that shows it.
    const tearDown = await attemptAll(
      services,
      ending.flatMap(({ hooks }) => hooks.afterAll),
    );
    for (let turns = 0; turns < 2; turns++) await new Promise<void>((resolve) => services.setTimer(resolve));
    await new Promise<void>((resolve) => services.afterRejections(resolve));
    report(services, index, nameOf(test), failure ?? stray ?? tearDown);
  }
  // A spy or a fake left on a built-in would be reported as the learner's leak.
  mocks.useRealTimers();
  mocks.restoreAllMocks();
}
