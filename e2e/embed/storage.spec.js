// A snippet's own `localStorage`: for one run, or kept where the reader can see and clear it.
import { readFileSync } from 'node:fs';
import { choose, click } from '../support/person.js';
import { ROOT } from '../support/server.js';
import { block, button, expect, runElement, test } from '../support/test.js';

const COUNTER = 'console.log((localStorage.visits = Number(localStorage.visits ?? 0) + 1))';
const KEPT = 'id="a" storage="keep"';

const printed = async (playpen) => (await runElement(playpen)).output.at(-1).text;
const storageOf = (playpen) => playpen.locator('[part~=storage]');

test.beforeEach(({ page }) => page.route(/monaco-/, () => {}));

test('it outlasts edits and reloads, for that snippet alone', async ({ page, lesson }) => {
  const playpens = await lesson(block(COUNTER, 'storage="keep"').repeat(2) + block(COUNTER));
  const runBoth = async () => [await printed(playpens.nth(0)), await printed(playpens.nth(2))];
  expect(await runBoth()).toEqual(['1', '1']);
  await playpens.first().evaluate((playpen) => (playpen.code += ';'));
  await page.reload();
  expect(await runBoth()).toEqual(['2', '1']);
  expect(await printed(playpens.nth(1))).toBe('1');
});

test('version 1 opens, and the reader sees it, clears it and undoes that', async ({ page, lesson }) => {
  const playpen = await lesson(block(COUNTER, KEPT));
  const stored = readFileSync(`${ROOT}/e2e/fixtures/storage-v1.json`, 'utf8');
  await page.evaluate((text) => localStorage.setItem('playpen:storage:/lesson#a', text), stored);
  await click(page, button(playpen, 'Run'));
  await click(page, playpen.getByText('Stored in this browser (2)'));
  await expect(storageOf(playpen).getByRole('listitem')).toHaveText(['visits42', 'notegrößer']);

  await click(page, button(playpen, 'Clear stored data'));
  await expect(storageOf(playpen)).toHaveCount(0);
  expect(await page.evaluate('localStorage.length')).toBe(0);
  await click(page, button(playpen, 'Undo'));
  expect(await printed(playpen)).toBe('43');
});

test('checks start empty, and neither they nor the solution change it', async ({ page, lesson }) => {
  const checks = `test('first', () => expect(localStorage.visits).toBe('1'))`;
  const playpen = await lesson(
    block(COUNTER, KEPT, { checks, solution: `${COUNTER}; console.log('solved')` }),
  );
  const kept = () => page.evaluate(() => JSON.parse(localStorage['playpen:storage:/lesson#a'] ?? '{}').items);
  await click(page, button(playpen, 'Run'));
  await expect.poll(kept).toEqual({ visits: '1' });
  await click(page, button(playpen, 'Check'));
  await expect(playpen.locator('.checks')).toContainText('1 of 1');
  await choose(page, playpen, 'Show solution');
  await click(page, button(playpen, 'Run'));
  await expect(playpen.getByRole('log')).toContainText('solved');
  expect(await kept()).toEqual({ visits: '1' });
});

test('what is too large to keep says so', async ({ page, lesson }) => {
  const playpen = await lesson(block(`localStorage.all = 'x'.repeat(300_000)`, KEPT));
  await click(page, button(playpen, 'Run'));
  await expect(storageOf(playpen)).toContainText('A reload will lose this: the limit');
});

test('without it, a playpen says once that storage lasts for one run', async ({ page, lesson }) => {
  const playpen = await lesson(block(COUNTER));
  await click(page, button(playpen, 'Run'));
  await expect(storageOf(playpen)).toContainText('lasts for one run');
  expect(await printed(playpen)).toBe('1');
  await expect(storageOf(playpen)).toHaveCount(0);
});
