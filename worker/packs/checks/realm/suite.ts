// Collects `describe`, `test` and the hooks into a tree.
import { bind } from 'jest-each';

export type Body = (...args: unknown[]) => unknown;
type Mode = 'run' | 'skip' | 'only';
export type HookName = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';

export interface Hook {
  body: Body;
  timeoutMs?: number | undefined;
}

export interface Group {
  title: string;
  mode: Mode;
  hooks: Record<HookName, Hook[]>;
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
    const inherited = outer.at(-1)?.mode ?? 'run';
    const inner = [...outer, groupOf(textOf(title), mode === 'run' ? inherited : mode)];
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

/** Jest wants a tagged template's headings on a line of their own. Vitest does not. */
const withHeadingsAlone = (table: unknown[]): unknown[] =>
  'raw' in Object(table) ? Object.assign([`\n${String(table[0]).trim()}\n`], { raw: [] }) : table;

function withEach(declare: Declare): Declare {
  const bound = bind(declare as never) as (table: unknown[], ...cells: unknown[]) => Declare;
  return Object.assign(declare, {
    each: (table: unknown[], ...cells: unknown[]) => bound(withHeadingsAlone(table), ...cells),
  });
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
    const unlessSkipped = only ? 'only' : mode;
    declare(skip ? 'skip' : unlessSkipped, isMeantToFail || fails)(title, body, timeout);
  };

function family(declare: Declarer): Declare & { skip: Declare; only: Declare } {
  const [run, skip, only] = (['run', 'skip', 'only'] as const).map((mode) => {
    const failing = withEach(withOptions(declare, mode, true));
    return Object.assign(withEach(withOptions(declare, mode, false)), { failing, fails: failing });
  }) as unknown as [Declare, Declare, Declare];
  const skipIf = (condition: unknown): Declare => (condition ? skip : run);
  const runIf = (condition: unknown): Declare => skipIf(!condition);
  return Object.assign(run, { skip, only, skipIf, runIf, todo: skip, concurrent: run, sequential: run });
}

const hook =
  (name: HookName) =>
  (body: Body, timeoutMs?: number): void =>
    void open.at(-1)?.hooks[name].push({ body, timeoutMs });
const describe = family(declareGroup);
const test = family(declareTest);

export const declarations = {
  describe,
  test,
  it: test,
  xdescribe: describe.skip,
  xtest: test.skip,
  xit: test.skip,
  fdescribe: describe.only,
  fit: test.only,
  beforeAll: hook('beforeAll'),
  afterAll: hook('afterAll'),
  beforeEach: hook('beforeEach'),
  afterEach: hook('afterEach'),
};

/** As in Jest, a group's mode passes to its tests, unless it is `only` and one of those tests is too. */
export function skippedTests(): Set<Test> {
  const narrowed = new Set(tests.flatMap(({ mode, groups }) => (mode === 'only' ? groups.slice(-1) : [])));
  function modeOf(test: Test): Mode {
    const group = test.groups.at(-1) as Group;
    if (group.mode === 'skip') return 'skip';
    return test.mode !== 'run' || narrowed.has(group) ? test.mode : group.mode;
  }
  const isFocused = tests.some((test) => modeOf(test) === 'only');
  return new Set(tests.filter((test) => modeOf(test) !== (isFocused ? 'only' : 'run')));
}
