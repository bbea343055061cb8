import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expectCode, startEditing } from '../support/person.js';
import { BASE, ROOT } from '../support/server.js';
import { block, button, expect, runElement, test } from '../support/test.js';

const FIFTY = Array.from(
  { length: 50 },
  (_, at) => `<p>Step ${at}</p>${block(`const step = ${at};\nconsole.log(step);`)}`,
).join('');

const loaded = (site) =>
  site.requests.filter((path) => path.startsWith(BASE)).map((path) => path.slice(BASE.length));
const weight = (site) =>
  loaded(site).reduce((sum, name) => sum + gzipSync(readFileSync(`${ROOT}/dist/${name}`)).length, 0);

const FAR_DOWN = `<div style="height: 3000px"></div>`;

test('fifty snippets weigh under 4 KB at rest, and start nothing', async ({ page, site, lesson }) => {
  await lesson(FAR_DOWN + FIFTY);
  await page.waitForLoadState('networkidle');
  expect(weight(site)).toBeLessThanOrEqual(4000);
  expect([page.frames().length, page.workers().length]).toEqual([1, 0]);
});

for (const [code, limit] of [
  ['console.log([1, { two: 2 }])', 160_000],
  ['for (const two of [2]) console.log([1, { two }])', 160_000],
]) {
  test(`a first output takes one round trip after the script, and ${limit / 1000} KB: ${code}`, async ({
    page,
    site,
    lesson,
  }) => {
    const playpen = await lesson(FAR_DOWN + block(code));
    // Only what is asked for before anything has been answered ever arrives.
    const held = [];
    await page.route(/\.js$/, (route) => held.push(route));
    await playpen.evaluate((element) => void element.run());
    await page.waitForTimeout(500);
    for (const route of [...held]) await route.continue();
    await expect(playpen.locator('[part~=entry] .body')).toHaveText('[ 1, { two: 2 } ]');
    // Over HTTP/1.1 a browser asks for six files at a time.
    expect(loaded(site).length - 1).toBeLessThanOrEqual(6);
    expect(weight(site)).toBeLessThanOrEqual(limit);
  });
}

test('Monaco takes keys after 880 KB', async ({ page, site, lesson }) => {
  const playpen = await lesson(block('6'));
  await button(playpen, 'Run').click();
  await expect(playpen.getByRole('log')).toHaveText('6');
  await playpen.locator('[part~=prompt]').waitFor();
  site.requests.length = 0;
  await page.route(/\/(?!monaco-)[^/]*\.js$/, () => {});
  await startEditing(page, playpen, 'Monaco');
  await page.keyboard.type('1');
  await expectCode(playpen, '16');
  expect(weight(site)).toBeLessThanOrEqual(880_000);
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
  // The two latest runs, a spare and the sentinel.
  await expect.poll(() => page.workers().length).toBe(4);
});
