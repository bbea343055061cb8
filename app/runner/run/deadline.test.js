import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Deadline } from './deadline.ts';

let skipped;
beforeEach(() => {
  vi.useFakeTimers();
  skipped = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + skipped);
});
afterEach(() => vi.useRealTimers());

test.each([
  ['a pause', (deadline) => (deadline.pause(), vi.advanceTimersByTime(60_000), deadline.resume())],
  ['a frozen tab', () => (skipped += 60_000)],
])('%s is not counted', (_, interrupt) => {
  const expired = vi.fn();
  const deadline = new Deadline(1000, expired);
  deadline.resume();
  vi.advanceTimersByTime(400);
  interrupt(deadline);
  vi.advanceTimersByTime(590);
  expect(expired).not.toHaveBeenCalled();
  vi.advanceTimersByTime(300);
  expect(expired).toHaveBeenCalledOnce();
});
