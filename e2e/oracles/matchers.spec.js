// Playpen's checks against Jest's own `expect`, run here in Node.
import { expect as jestExpect } from 'expect';
import { ModuleMocker } from 'jest-mock';
import { expect, test } from '../support/test.js';

const VALUES = [
  'undefined',
  'null',
  '0',
  '-0',
  '5',
  '"5"',
  'NaN',
  '5n',
  '""',
  '[]',
  '[5]',
  '[undefined]',
  '{}',
  '{ a: undefined }',
  '{ length: 5 }',
  'new Set([5])',
  '/5/',
  'new Error("5")',
  '() => { throw new RangeError("5") }',
];
const WITH_ARGUMENT = [
  'toBe',
  'toEqual',
  'toStrictEqual',
  'toBeCloseTo',
  'toBeGreaterThan',
  'toBeLessThanOrEqual',
  'toContain',
  'toContainEqual',
  'toHaveLength',
  'toHaveProperty',
  'toMatch',
  'toMatchObject',
  'toThrow',
];
const MOCKS = [
  'expect(new (jest.fn().mockImplementation(() => ({ a: 1 })))().a).toBe(1)',
  'const f = jest.fn(() => 1); f(2); expect(f).toHaveBeenLastCalledWith(expect.any(Number))',
  'const f = jest.fn(() => 1); f(2); expect(f).toHaveReturnedWith(2)',
  'expect(() => 1).not.toHaveBeenCalled()',
];
const STATEMENTS = [
  ...MOCKS,
  ...WITH_ARGUMENT.flatMap((matcher) =>
    VALUES.flatMap((received) =>
      VALUES.flatMap((given) => ['', '.not'].map((not) => `expect(${received})${not}.${matcher}(${given})`)),
    ),
  ),
];

const verdictsOf = (statements) =>
  `[${statements.map((statement) => `() => { ${statement} }`)}].map((check) => { try { check(); return 1 } catch { return 0 } }).join('')`;

test('every matcher gives Jest’s verdict on every pair of values', async ({ page, site }) => {
  const wanted = Function(
    'expect',
    'jest',
    `return ${verdictsOf(STATEMENTS)}`,
  )(jestExpect, new ModuleMocker(globalThis));
  await page.goto(site.origin);
  const { output } = await page.evaluate(
    async ([base, checks]) =>
      (await import(`${base}runner.js`)).createRunner().run('', { checks, timeoutMs: 50_000 }),
    [site.base, `console.log(${verdictsOf(STATEMENTS)})`],
  );
  expect(new Set(wanted).size).toBe(2);
  expect(STATEMENTS.filter((_, at) => output[0].text[at] !== wanted[at])).toEqual([]);
});
