// Runs a suite inside the realm, in the learner's scope, once their code has run.
import { LIMITS } from '../../../protocol.ts';
import type { Extension, PackServices } from '../../../realm/run/packServices.ts';
import type { SharedModuleHooks } from '../../modules/wire.ts';
import type { ChecksData, ChecksMessage } from '../wire.ts';
import { comparedBy, expect, isAssertion, resetAssertionCount, verifyAssertionCount } from './expect.ts';
import { mocks } from './mocks.ts';
import { SUITE_NAMES, fullName } from '../names.ts';
import { type Body, type Group, type Test, collect, declarations, isSkipped, tests } from './suite.ts';

type Suite = PackServices & { tell(message: ChecksMessage): void };

/** Jest's default. */
let defaultTimeoutMs = 5000;
const FRAMEWORKS = /^(vitest|@jest\/globals|(node|bun):test)$/;

// eslint-disable-next-line no-control-regex -- Vitest's matchers colour their messages for a terminal.
const COLOUR_CODES = /\x1b\[[\d;]*m/g;

type Failure = { thrown: unknown } | null;

const nameOf = ({ groups, title }: Test): string =>
  fullName([...groups.slice(1).map((group) => group.title), title]);

/** A first parameter that is taken apart is Vitest's context. */
const takesDone = (body: Body): boolean => body.length > 0 && !/^[^(={]*\(\s*\{/.test(String(body));

/** Fails whatever is being attempted now. */
let interrupt: (thrown: unknown) => void;

function attempt(services: Suite, body: Body, timeoutMs: number = defaultTimeoutMs): Promise<Failure> {
  return new Promise((settle) => {
    const fail = (thrown: unknown): void => settle({ thrown });
    interrupt = fail;
    services.setTimer(() => fail(new Error(`It did not finish within ${timeoutMs} ms`)), timeoutMs);
    // Jest passes `done` where Vitest passes its context, so this is both.
    const done = Object.assign((error?: unknown): void => (error ? fail(error) : settle(null)), { expect });
    (async () =>
      takesDone(body) ? await body(done) : (await (body.length > 0 ? body(done) : body()), done()))().catch(
      fail,
    );
  });
}

function report(services: Suite, index: number, name: string, failure: Failure): void {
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
const keepingCleanUp = (hook: Body, cleanUps: Body[]): Body =>
  hook.length > 0
    ? hook
    : async () => {
        const returned = await hook();
        if (typeof returned === 'function' && returned.length === 0 && !mocks.isMockFunction(returned))
          cleanUps.unshift(returned as Body);
      };

async function runBody(services: Suite, { body, timeoutMs, isMeantToFail }: Test): Promise<Failure> {
  const failure =
    (await attempt(services, body, timeoutMs)) ?? (await attempt(services, verifyAssertionCount));
  if (!isMeantToFail) return failure;
  return failure ? null : { thrown: new Error('This test is marked as failing, but it passed') };
}

async function runTests(services: Suite): Promise<void> {
  await collect();
  const running = tests.filter((test) => !isSkipped(test)).slice(0, LIMITS.checks);
  services.tell({ type: 'plan', names: running.map(nameOf), skipped: tests.filter(isSkipped).map(nameOf) });
  const setUp = new Map<Group, Failure>();
  async function firstFailure(bodies: Body[]): Promise<Failure> {
    for (const body of bodies) {
      const failure = await attempt(services, body);
      if (failure) return failure;
    }
    return null;
  }

  for (const [index, test] of running.entries()) {
    const { groups } = test;
    // An assertion that nobody awaited throws elsewhere, and perhaps after its test has been reported.
    let stray: Failure = null;
    services.claimErrors((thrown) => {
      if (!isAssertion(thrown)) return false;
      interrupt(thrown);
      report(services, index, nameOf(test), (stray ??= { thrown }));
      return true;
    });
    let failure: Failure = null;
    for (const group of groups) {
      if (!setUp.has(group)) setUp.set(group, await firstFailure(group.hooks.beforeAll));
      failure ??= setUp.get(group) ?? null;
    }
    resetAssertionCount();
    const cleanUps: Body[] = [];
    failure ??= await firstFailure(
      groups.flatMap(({ hooks }) => hooks.beforeEach.map((hook) => keepingCleanUp(hook, cleanUps))),
    );
    failure ??= await runBody(services, test);
    const innerFirst = groups.toReversed();
    const ending = innerFirst.filter((group) => !running[index + 1]?.groups.includes(group));
    const tearDown = await firstFailure([
      ...innerFirst.flatMap(({ hooks }) => hooks.afterEach),
      ...cleanUps,
      ...ending.flatMap(({ hooks }) => hooks.afterAll),
    ]);
    for (let turns = 0; turns < 2; turns++) await new Promise<void>((resolve) => services.setTimer(resolve));
    report(services, index, nameOf(test), failure ?? stray ?? tearDown);
  }
  // A spy or a fake left on a built-in would be reported as the learner's leak.
  mocks.useRealTimers();
  mocks.restoreAllMocks();
}

const checks: Extension<ChecksData, Partial<SharedModuleHooks>, ChecksMessage> = (
  lent,
  { compiled, topLevel, planned },
  tell,
) => {
  const services = { ...lent, tell };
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
  services.hooks.provide = provide;

  services.on('afterSources', () => {
    const endings = [services.hold(), services.noteWaiting()];
    const release = (): void => endings.forEach((end) => end());
    const read = services.scope();
    const exported = services.hooks.exportsOf?.('') ?? {};
    const declared = Object.fromEntries(
      topLevel.map((name) => [name, { get: () => read(name), enumerable: true }]),
    );
    solution = Object.create(null, {
      ...declared,
      ...Object.getOwnPropertyDescriptors(exported),
    }) as typeof solution;
    const failAll = (thrown: unknown): void => {
      const names = planned.length > 0 ? planned : ['Checks'];
      services.tell({ type: 'plan', names, skipped: [] });
      names.forEach((name, index) => report(services, index, name, { thrown }));
      release();
    };
    const scope = { ...framework, require, global: globalThis };
    services.execute(compiled, {
      extras: SUITE_NAMES.map((name) => scope[name]),
      onEnd: () => void runTests(services).then(release, failAll),
      onThrow: failAll,
    });
  });
};

export default checks;
