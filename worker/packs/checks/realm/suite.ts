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

type Declare = (title: unknown, body?: Body, timeoutMs?: number) => void;
const textOf = (title: unknown): string => (typeof title === 'function' ? title.name : String(title));

const declareTest =
  (mode: Mode, isMeantToFail = false): Declare =>
  (title, body, timeoutMs) => {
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
    open = [...outer, groupOf(textOf(title), mode)];
    try {
      body?.();
    } catch (error) {
      // Its remaining tests will never be declared, and must not pass by their absence.
      declareTest('run')('could not be set up', () => Promise.reject(error));
    }
    open = outer;
  };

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
