// Runs the cases that stand beside each rule: some code, the key of its explanation, and the code once `fixed`, if a repair is due.
import { describe, expect, test } from 'vitest';
import { outcomeOf } from './explaining.test-support.js';
import { HINTS } from './hints.ts';
import { FIXES } from './repairs.ts';

const CASES = import.meta.glob('./**/*.cases.js', { eager: true, import: 'default' });

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('$key', async ({ key, code, fixed, ...options }) => {
    const { explanation } = await outcomeOf(code, options);
    expect([explanation?.hintKey, explanation?.fix?.code]).toEqual([`hint-${key}`, fixed]);
    expect(`${explanation.hint} ${explanation.fix?.title}`).not.toMatch(/\{\w+\}/);
  });
});

test('every message has a case', async () => {
  const cases = Object.values(CASES).flat();
  expect(HINTS.keys.filter((key) => !cases.some((one) => one.key === key))).toEqual([]);
  const titles = new Set();
  for (const { code, ...options } of cases)
    titles.add((await outcomeOf(code, options)).explanation?.fix?.titleKey);
  expect(Object.keys(FIXES.labels).filter((key) => !titles.has(key))).toEqual([]);
});
