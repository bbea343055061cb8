import { LESSONS } from '../support/lessons.js';
import { slipsIn } from './slips.js';
import { expect, test } from '../support/test.js';

test('seeded slips in lessons are explained and repaired, and seldom wrongly', async ({ page, site }) => {
  test.slow();
  await page.goto(site.origin);
  const lessons = LESSONS.map((code, at) => ({ code, slips: slipsIn(code, 100 * at) }));
  const verdicts = await page.evaluate(
    async ([base, lessons]) => {
      const runner = (await import(`${base}runner.js`)).createRunner();
      const outcome = ({ status, output }) => JSON.stringify([status, output.map(({ text }) => text)]);
      const verdicts = [];
      for (const { code, slips } of lessons) {
        const right = outcome(await runner.run(code));
        for (const slip of slips) {
          const { status, errors } = await runner.run(slip.code, { timeoutMs: 1000 });
          if (status !== 'error') continue;
          const [{ hint, fix }] = errors;
          const repair = !fix
            ? 'none'
            : outcome(await runner.run(fix.code, { timeoutMs: 1000 })) === right
              ? 'right'
              : 'wrong';
          verdicts.push({ ...slip, hint, repair });
        }
      }
      return verdicts;
    },
    [site.base, lessons],
  );
  const share = (test) => (100 * verdicts.filter(test).length) / verdicts.length;
  const misses = JSON.stringify(
    verdicts.filter(({ repair }) => repair !== 'right'),
    null,
    1,
  );
  const figures = {
    explained: share(({ hint }) => hint),
    repaired: share(({ repair }) => repair === 'right'),
    wrongly: share(({ repair }) => repair === 'wrong'),
  };
  const listed = Object.entries(figures).map(([name, percent]) => `${percent.toFixed(1)}% ${name}`);
  console.log(`Of ${verdicts.length} slips: ${listed.join(', ')}`);
  expect(verdicts.length).toBeGreaterThan(120);
  expect(figures.explained, misses).toBeGreaterThanOrEqual(95);
  expect(figures.repaired, misses).toBeGreaterThanOrEqual(85);
  expect(figures.wrongly, misses).toBeLessThanOrEqual(3);
});
