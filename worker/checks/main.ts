// Runs a suite inside the realm, in the learner's scope, once their code has run.
import { LIMITS } from '../protocol.ts';
import type { Extension, Kit } from '../realm/kit.ts';
import type { Unit } from '../realm/messages.ts';
import { AssertionError, expect, mocks, resetAssertionCount, verifyAssertionCount } from './expect.ts';
import { SUITE_NAMES, fullName } from './names.ts';
import { type Body, type Group, type Test, declarations, isSkipped, tests } from './suite.ts';

export interface ChecksData {
  unit: Unit;
  /** The learner's top-level names. */
  topLevel: string[];
  planned: string[];
}

/** Jest's default. */
let defaultTimeoutMs = 5000;
const FRAMEWORKS = /^(vitest|@jest\/globals|(node|bun):test)$/;

type Failure = { thrown: unknown } | null;

const nameOf = ({ groups, title }: Test): string =>
  fullName([...groups.slice(1).map((group) => group.title), title]);

/** Fails whatever is being attempted now. */
let interrupt: (thrown: unknown) => void;

function attempt(kit: Kit, body: Body, timeoutMs: number = defaultTimeoutMs): Promise<Failure> {
  return new Promise((settle) => {
    const fail = (thrown: unknown): void => settle({ thrown });
    interrupt = fail;
    kit.setTimer(() => fail(new Error(`It did not finish within ${timeoutMs} ms`)), timeoutMs);
    const done = (error?: unknown): void => (error ? fail(error) : settle(null));
    (async () => (body.length > 0 ? await body(done) : (await body(), done())))().catch(fail);
  });
}

function report(kit: Kit, index: number, name: string, failure: Failure): void {
  if (!failure) return kit.send({ type: 'check', index, check: { name, passed: true }, compared: null });
  const outcome = kit.failureOf(failure.thrown) as { name: string; message: string };
  const isAssertion = failure.thrown instanceof AssertionError;
  const message = isAssertion
    ? outcome.message.replace(' // Object.is equality', '')
    : `${outcome.name}: ${outcome.message}`;
  const { showDiff, expected, actual } = (isAssertion ? failure.thrown : {}) as Record<string, unknown>;
  const compared =
    showDiff && !Object.is(expected, actual)
      ? { expected: kit.snapshot(expected), received: kit.snapshot(actual) }
      : null;
  kit.send({ type: 'check', index, check: { name, passed: false, message }, compared });
}

async function runTests(kit: Kit): Promise<void> {
  const running = tests.filter((test) => !isSkipped(test)).slice(0, LIMITS.checks);
  kit.send({ type: 'plan', names: running.map(nameOf), skipped: tests.filter(isSkipped).map(nameOf) });
  const setUp = new Map<Group, Failure>();
  async function firstFailure(bodies: Body[]): Promise<Failure> {
    for (const body of bodies) {
      const failure = await attempt(kit, body);
      if (failure) return failure;
    }
    return null;
  }

  for (const [index, test] of running.entries()) {
    const { groups } = test;
    // An assertion that nobody awaited throws elsewhere, and perhaps after its test has been reported.
    let stray: Failure = null;
    kit.claimErrors((thrown) => {
      if (!(thrown instanceof AssertionError)) return false;
      interrupt(thrown);
      report(kit, index, nameOf(test), (stray ??= { thrown }));
      return true;
    });
    let failure: Failure = null;
    for (const group of groups) {
      if (!setUp.has(group)) setUp.set(group, await firstFailure(group.hooks.beforeAll));
      failure ??= setUp.get(group) ?? null;
    }
    resetAssertionCount();
    failure ??= await firstFailure(groups.flatMap(({ hooks }) => hooks.beforeEach));
    failure ??= (await attempt(kit, test.body, test.timeoutMs)) ?? (await attempt(kit, verifyAssertionCount));
    const innerFirst = groups.toReversed();
    const ending = innerFirst.filter((group) => !running[index + 1]?.groups.includes(group));
    const tearDown = await firstFailure([
      ...innerFirst.flatMap(({ hooks }) => hooks.afterEach),
      ...ending.flatMap(({ hooks }) => hooks.afterAll),
    ]);
    for (let turns = 0; turns < 2; turns++) await new Promise<void>((resolve) => kit.setTimer(resolve));
    report(kit, index, nameOf(test), failure ?? stray ?? tearDown);
  }
  // A spy left on a built-in would be reported as the learner's leak.
  mocks.restoreAllMocks();
}

const checks: Extension<ChecksData> = (kit, { unit, topLevel, planned }) => {
  const jest = { ...mocks, setTimeout: (ms: number) => void (defaultTimeoutMs = ms) };
  const framework = { ...declarations, expect, jest, vi: jest };
  let solution: Record<string, unknown> = {};

  /** A pasted suite imports its framework, and the solution under whatever name its file had. */
  function provide(specifier: string): object {
    if (FRAMEWORKS.test(specifier)) return framework;
    if (!/^[./]/.test(specifier)) throw new TypeError(`Cannot find the module '${specifier}'`);
    // `require('./sum')` may be the function of that name, or hold it.
    const name = /([\w$]+)(\.\w+)?$/.exec(specifier)?.[1] ?? '';
    return Object.create(null, {
      default: { get: () => solution[name], enumerable: true },
      ...Object.getOwnPropertyDescriptors(solution),
    }) as object;
  }
  function require(specifier: string): object {
    const members = provide(specifier) as Record<PropertyKey, unknown>;
    return typeof members.default === 'function'
      ? new Proxy(members.default, { get: (sole, key) => members[key] ?? Reflect.get(sole, key) })
      : members;
  }
  kit.hooks.provide = provide;

  kit.on('afterUnits', () => {
    const release = kit.hold();
    const read = kit.scope();
    const exported = (kit.hooks.exportsOf as ((name: string) => object) | undefined)?.('') ?? {};
    const declared = Object.fromEntries(
      topLevel.map((name) => [name, { get: () => read(name), enumerable: true }]),
    );
    solution = Object.create(null, {
      ...declared,
      ...Object.getOwnPropertyDescriptors(exported),
    }) as typeof solution;
    const failAll = (thrown: unknown): void => {
      const names = planned.length > 0 ? planned : ['Checks'];
      kit.send({ type: 'plan', names, skipped: [] });
      names.forEach((name, index) => report(kit, index, name, { thrown }));
      release();
    };
    const scope = { ...framework, require, global: globalThis };
    kit.runUnit(unit, {
      extras: SUITE_NAMES.map((name) => scope[name]),
      onEnd: () => void runTests(kit).then(release, failAll),
      onThrow: failAll,
    });
  });
};

export default checks;
