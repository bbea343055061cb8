import { expect, test } from 'vitest';
import { diagnose } from './liveness.ts';

const CALM = { pageHoldMs: 0, aftermathMs: null, hasWaitingRun: false, hasAnyRun: true };

test.each([
  ['a frame whose sentinel answers is only busy', 20_000, 0, {}, null],
  ['so is one that has no sentinel', 20_000, null, {}, null],
  ['but not for ever', 61_000, 0, {}, 'stalled'],
  ['one whose sentinel is silent too has died', 2250, 2250, { pageHoldMs: 3000 }, 'died'],
  ['a silent sentinel alone means nothing', 0, 9000, {}, null],
  ['a page may hold the thread up to its limit', 4000, 0, { pageHoldMs: 3000 }, null],
  ['and is stuck past it', 5250, 0, { pageHoldMs: 3000 }, 'stuck'],
  ['a dialog may stay open', 99_000, 99_000, { pageHoldMs: Infinity }, null],
  ['previews wait while a stopped page is cleared up', 9000, 0, { aftermathMs: 0, pageHoldMs: 3000 }, null],
  ['a new run does not', 1000, 0, { aftermathMs: 0, hasWaitingRun: true }, 'stalled'],
  ['unless a guard is about to trip', 1000, 0, { aftermathMs: 3000, hasWaitingRun: true }, null],
])('%s', (_, silentMs, sentinelSilentMs, circumstances, diagnosis) => {
  expect(diagnose({ silentMs, sentinelSilentMs }, { ...CALM, ...circumstances })).toBe(diagnosis);
});
