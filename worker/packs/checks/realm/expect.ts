// Jest's own `expect`. Whatever it does not have is looked for in Vitest's.
// This one first, since it makes way for Jest's.
import { AssertionError, vitestExpect } from './vitestExpect.ts';
import { JestAssertionError, expect as jestExpect } from 'expect';

type Members = Record<PropertyKey, unknown>;

/** Jest has dropped these, and tutorials have not. */
const ALIASES: Record<PropertyKey, string> = {
  toBeCalled: 'toHaveBeenCalled',
  toBeCalledTimes: 'toHaveBeenCalledTimes',
  toBeCalledWith: 'toHaveBeenCalledWith',
  lastCalledWith: 'toHaveBeenLastCalledWith',
  nthCalledWith: 'toHaveBeenNthCalledWith',
  toReturn: 'toHaveReturned',
  toReturnTimes: 'toHaveReturnedTimes',
  toReturnWith: 'toHaveReturnedWith',
  lastReturnedWith: 'toHaveLastReturnedWith',
  nthReturnedWith: 'toHaveNthReturnedWith',
  toThrowError: 'toThrow',
};

/** Also what a matcher throws when it is given the wrong kind of value. */
const refusals = new WeakSet<object>();

const isFromNodeAssert = (thrown: unknown): boolean =>
  (thrown as { code?: unknown } | null)?.code === 'ERR_ASSERTION';

export const isAssertion = (thrown: unknown): boolean =>
  isFromNodeAssert(thrown) ||
  thrown instanceof JestAssertionError ||
  thrown instanceof AssertionError ||
  refusals.has(thrown as object);

/** The two values of a failed comparison, if showing them says more than its message. */
export function comparedBy(thrown: unknown): { expected: unknown; actual: unknown } | null {
  const { matcherResult, showDiff, operator } = thrown as {
    matcherResult?: Members;
    showDiff?: boolean;
    operator?: string;
  };
  const isEquality =
    showDiff || (isFromNodeAssert(thrown) && /^(strict|deep|deepStrict)Equal$/.test(operator ?? ''));
  const found = isEquality ? (thrown as Members) : { ...(matcherResult?.pass === false && matcherResult) };
  const { expected, actual } = found;
  return 'expected' in found && 'actual' in found && !Object.is(expected, actual)
    ? { expected, actual }
    : null;
}

/** `note` is the author's own word on a failure. */
function noting(matcher: (...args: unknown[]) => unknown, receiver: unknown, note?: string): unknown {
  function refuse(thrown: unknown): never {
    if (thrown instanceof Error && (isAssertion(thrown) || thrown.message.includes('Matcher error'))) {
      refusals.add(thrown);
      if (note) thrown.message = `${note}: ${thrown.message}`;
    }
    throw thrown;
  }
  return new Proxy(matcher, {
    apply(_, __, args) {
      try {
        const result: unknown = Reflect.apply(matcher, receiver, args);
        return result instanceof Promise ? result.catch(refuse) : result;
      } catch (thrown) {
        return refuse(thrown);
      }
    },
  });
}

function combined(jest: Members, vitest: () => Members, note?: string): Members {
  return new Proxy(jest, {
    get(_, key) {
      const name = Object.hasOwn(ALIASES, key) ? (ALIASES[key] as string) : key;
      const holder = name in jest ? jest : vitest();
      const member = holder[name];
      if (typeof member === 'function') return noting(member as () => unknown, holder, note);
      return holder === jest ? combined(member as Members, () => vitest()[name] as Members, note) : member;
    },
  });
}

let made = 0;
let promised: number | 'some' | null = null;

export const expect = new Proxy(
  Object.assign(
    (value: unknown, note?: string): Members => {
      made++;
      return combined(jestExpect(value) as never, () => vitestExpect(value) as never, note);
    },
    {
      assertions: (count: number) => void (promised = count),
      hasAssertions: () => void (promised = 'some'),
    },
  ),
  {
    get: (own, key) =>
      Reflect.get([own, jestExpect].find((holder) => key in holder) ?? vitestExpect, key) as unknown,
  },
);

export function resetAssertionCount(): void {
  made = 0;
  promised = null;
}

export function verifyAssertionCount(): void {
  if (promised === 'some' ? made === 0 : promised !== null && made !== promised) {
    throw new Error(`Expected ${promised} assertions to be made, but there were ${made}`);
  }
}
