// Collects `describe`, `test` and the hooks into a tree.
import { rowsOf, titleFor } from './each.ts';

export type Body = (...args: unknown[]) => unknown;
type Mode = 'run' | 'skip' | 'only';
export type HookName = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';

export interface Group {
  title: string;
  mode: Mode;
  hooks: Record<HookName, Body[]>;
}

export interface Test {
  title: string;
  mode: Mode;
  body: Body;
  timeoutMs: number | undefined;
  isMeantToFail: boolean;
  /** Outermost first. */
  groups: Group[];
}

const groupOf = (title: string, mode: Mode): Group => ({
  title,
  mode,
  hooks: { beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] },
});

export const tests: Test[] = [];
let open = [groupOf('', 'run')];
/** The bodies of async groups, which take turns, since each needs `open` to itself. */
const postponed: (() => Promise<void>)[] = [];
let isCollected = false;

type Declare = (title: unknown, body?: Body, timeoutMs?: number) => void;
const textOf = (title: unknown): string => (typeof title === 'function' ? title.name : String(title));

const declareTest =
  (mode: Mode, isMeantToFail = false): Declare =>
  (title, body, timeoutMs) => {
    if (isCollected) throw new Error(`The test "${textOf(title)}" was declared after the tests had started`);
    tests.push({
      isMeantToFail,
      title: textOf(title),
      mode: body ? mode : 'skip',
      body: body as Body,
      timeoutMs,
      groups: open,
    });
  };

const declareGroup =
  (mode: Mode): Declare =>
  (title, body) => {
    const outer = open;
    const inner = [...outer, groupOf(textOf(title), mode)];
    // Its remaining tests will never be declared, and must not pass by their absence.
    const fail = (error: unknown): void =>
      declareTest('run')('could not be set up', () => Promise.reject(error));
    const later = (work: () => unknown): number =>
      postponed.push(async () => {
        open = inner;
        await (async () => work())().catch(fail);
      });
    open = inner;
    try {
      const isAsync = Object.prototype.toString.call(body) === '[object AsyncFunction]';
      const result = isAsync ? later(body as Body) : body?.();
      if (result instanceof Promise) later(() => result);
    } catch (error) {
      fail(error);
    }
    open = outer;
  };

/** Resolves once every test has been declared. */
export async function collect(): Promise<void> {
  for (const declare of postponed) await declare();
  isCollected = true;
}

function withEach(declare: Declare): Declare {
  const each =
    (table: unknown[], ...cells: unknown[]): Declare =>
    (title, body, timeoutMs) =>
      rowsOf(table, cells).forEach((row, index) => {
        const takesDone = body !== undefined && body.length > row.length;
        declare(
          titleFor(textOf(title), row, index),
          takesDone ? (done) => body(...row, done) : () => body?.(...row),
          timeoutMs,
        );
      });
  return Object.assign(declare, { each });
}

interface Options {
  timeout?: number;
  skip?: boolean;
  only?: boolean;
  fails?: boolean;
}

type Declarer = (mode: Mode, isMeantToFail?: boolean) => Declare;

/** Vitest takes options before the body, or after it in the timeout's place. */
const withOptions =
  (declare: Declarer, mode: Mode, isMeantToFail: boolean): Declare =>
  (title, ...rest: unknown[]) => {
    const body = rest.find((given) => typeof given === 'function') as Body | undefined;
    const other = rest.find((given) => given !== undefined && given !== body);
    const { timeout, skip, only, fails }: Options =
      typeof other === 'number' ? { timeout: other } : Object(other);
    declare(skip ? 'skip' : only ? 'only' : mode, isMeantToFail || fails)(title, body, timeout);
  };

function family(declare: Declarer): Declare & { skip: Declare; only: Declare } {
  const [run, skip, only] = (['run', 'skip', 'only'] as const).map((mode) => {
    const failing = withEach(withOptions(declare, mode, true));
    return Object.assign(withEach(withOptions(declare, mode, false)), { failing, fails: failing });
  }) as unknown as [Declare, Declare, Declare];
  return Object.assign(run, { skip, only, todo: skip, concurrent: run });
}

const hook =
  (name: HookName) =>
  (body: Body): void =>
    void open.at(-1)?.hooks[name].push(body);
const describe = family(declareGroup);
const test = family(declareTest);

export const declarations = {
  describe,
  test,
  it: test,
  xdescribe: describe.skip,
  xtest: test.skip,
  xit: test.skip,
  beforeAll: hook('beforeAll'),
  afterAll: hook('afterAll'),
  beforeEach: hook('beforeEach'),
  afterEach: hook('afterEach'),
};

export function isSkipped(candidate: Test): boolean {
  const has = ({ groups, mode }: Test, wanted: Mode): boolean =>
    mode === wanted || groups.some((group) => group.mode === wanted);
  return has(candidate, 'skip') || (!has(candidate, 'only') && tests.some((other) => has(other, 'only')));
}
