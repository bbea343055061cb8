import { button, expect, runCode, test } from '../support/test.js';

test.beforeEach(({ page, site }) => page.goto(site.base));

test('the value tree opens by keyboard, past the depth of the text', async ({ page }) => {
  await runCode(page, 'console.log({ a: { b: { c: { d: "deep" } } }, list: [7, , 9] })');
  await page.getByRole('treeitem').focus();
  for (let presses = 0; presses < 8; presses++) await page.keyboard.press('ArrowRight');
  const focused = page.locator('[role=treeitem]:focus > .tree-label');
  await expect(focused).toHaveText("d: 'deep'");
  for (const key of ['End', 'Enter', 'End']) await page.keyboard.press(key);
  await expect(focused).toHaveText('2: 9');
  for (const key of ['Home', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(page.getByRole('treeitem')).toHaveCount(1);
});

test('console.table is a real table', async ({ page }) => {
  await runCode(page, 'console.table([{ name: "Ada", born: 1815 }, { name: "Alan" }])');
  await expect(page.getByRole('columnheader')).toHaveText(['(index)', 'name', 'born']);
  await expect(page.getByRole('cell')).toHaveText(['0', "'Ada'", '1815', '1', "'Alan'", '']);
});

test('groups fold, clear clears, and %c keeps only safe styles', async ({ page, site }) => {
  await runCode(
    page,
    `console.log("gone"); console.clear();
    console.groupCollapsed("box"); console.log("inside"); console.groupEnd();
    console.log("%cloud", "color: teal; position: fixed; font-size: 900px; background: url(${site.other}/outside/css)")`,
  );
  const loud = page.getByRole('log').getByText('loud');
  await expect(loud).toHaveCSS('color', 'rgb(0, 128, 128)');
  expect(await loud.getAttribute('style')).not.toMatch(/fixed|900|url/);
  await expect(page.getByRole('log')).not.toContainText(/gone|inside/);
  await button(page, 'Group').click();
  await expect(page.getByRole('log')).toContainText('inside');
});

test('a flood keeps few rows in the page, and says what it dropped', async ({ page }) => {
  await page.getByLabel('Timeout').selectOption('30000');
  await runCode(page, 'for (let i = 1; i <= 12000; i++) console.log("row " + i)');
  await expect(page.locator('.status')).toContainText('2,000 more entries were dropped');
  await expect(page.getByText('row 10000', { exact: true })).toBeInViewport();
  await page.getByRole('log').evaluate((log) => log.scrollTo(0, 0));
  await expect(page.getByText('row 1', { exact: true })).toBeInViewport();
  expect(await page.locator('.row').count()).toBeLessThan(400);
});

test('guess-the-number can be played in the console', async ({ page }) => {
  await page.getByLabel('Examples').selectOption({ label: 'Guess the number' });
  await button(page, 'Run').click();
  const replies = page.locator('.level-alert .body');
  for (let low = 1, high = 20, tries = 1; ; tries++) {
    const guess = (low + high) >> 1;
    await expect(page.getByLabel('Guess a number from 1 to 20')).toBeFocused();
    await page.keyboard.type(`${guess}\n`);
    await expect(replies).toHaveCount(tries);
    const reply = await replies.last().textContent();
    if (reply === `Right, on try ${tries}!`) break;
    expect(tries).toBeLessThan(5);
    if (reply === 'Higher') low = guess + 1;
    else high = guess - 1;
  }
  await expect(page.locator('.status')).toContainText('Finished');
});

test('the prompt line sees the run’s names and has a history', async ({ page }) => {
  await runCode(page, 'const total = 21');
  const line = page.getByLabel('Try an expression');
  const values = page.locator('.kind-value');
  for (const text of ['total * 2', '{ total }']) {
    await line.fill(text);
    await line.press('Enter');
  }
  await expect(values).toHaveText(['42', '{ total: 21 }']);
  for (const key of ['ArrowUp', 'ArrowUp']) await line.press(key);
  await expect(line).toHaveValue('total * 2');
});
