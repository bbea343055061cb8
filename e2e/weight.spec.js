import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { BASE, ROOT } from './support/server.js';
import { block, button, expect, runElement, test } from './support/test.js';

const FIFTY = Array.from(
  { length: 50 },
  (_, at) => `<p>Step ${at}</p>${block(`const step = ${at};\nconsole.log(step);`)}`,
).join('');

const loaded = (site) =>
  site.requests.filter((path) => path.startsWith(BASE)).map((path) => path.slice(BASE.length));
const weight = (site) =>
  loaded(site).reduce((sum, name) => sum + gzipSync(readFileSync(`${ROOT}/dist/${name}`)).length, 0);

test('fifty snippets weigh 6 KB at rest and 160 KB for a first run', async ({ page, site, lesson }) => {
  const playpens = await lesson(`<div style="height: 3000px"></div>${FIFTY}`);
  await page.waitForLoadState('networkidle');
  const atRest = weight(site);
  expect(atRest).toBeLessThanOrEqual(6000);
  expect([page.frames().length, page.workers().length]).toEqual([1, 0]);

  await playpens.first().scrollIntoViewIfNeeded();
  await button(playpens.first(), 'Run').click();
  await expect(playpens.first().getByRole('log')).toContainText('0');
  console.log(`\nGzipped bytes: ${atRest} at rest, ${weight(site)} for a first run`);
  expect(weight(site)).toBeLessThanOrEqual(160_000);
});

test('Monaco loads once, on editing, and its language service later still', async ({
  page,
  site,
  lesson,
}) => {
  const playpens = await lesson(FIFTY);
  const count = (name) => loaded(site).filter((file) => file.startsWith(name)).length;
  await button(playpens.first(), 'Run').waitFor();
  expect(count('monaco')).toBe(0);
  for (const at of [0, 1]) {
    await playpens.nth(at).getByRole('textbox').focus();
    await playpens.nth(at).locator('.monaco-editor').waitFor();
  }
  expect([count('monaco'), count('ts.worker')]).toEqual([1, 0]);
  await page.keyboard.type('Math.');
  await expect.poll(() => count('ts.worker')).toBe(1);
});

test('frames and workers do not grow with the snippets that were run', async ({ page, lesson }) => {
  const playpens = await lesson(FIFTY);
  for (let at = 0; at < 15; at++)
    expect((await runElement(playpens.nth(at))).output[0].text).toBe(String(at));
  expect(page.frames()).toHaveLength(2);
  await expect.poll(() => page.workers().length).toBe(3);
});
