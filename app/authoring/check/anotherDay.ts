// Shows whether what a snippet prints depends on today's date.
import type { RunOptions } from '../../runner/index.ts';

/** The year, the month, the day, the weekday, the hour and the minute all differ. */
const LATER_MS = ((402 * 24 + 7) * 60 + 11) * 60_000;

const LATER_CLOCK = `{
  const realNow = Date.now;
  const now = () => realNow() + ${LATER_MS};
  Date.now = now;
  globalThis.Date = new Proxy(Date, {
    construct: (Real, args, target) => Reflect.construct(Real, args.length > 0 ? args : [now()], target),
    apply: (Real) => new Real(now()).toString(),
  });
}`;

export function onAnotherDay(options: RunOptions): RunOptions {
  const { setup = [] } = options;
  const blocks = typeof setup === 'string' ? [{ name: 'setup', code: setup }] : setup;
  return { ...options, setup: [{ name: 'clock', code: LATER_CLOCK }, ...blocks] };
}
