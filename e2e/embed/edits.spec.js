import { readFileSync } from 'node:fs';
import { choose, clickBefore, fillStorage, numbered, press } from '../support/person.js';
import { block, button, codeOf, expect, runCode, setCode, test } from '../support/test.js';

const edit = async (playpen, code) => {
  await button(playpen, 'Run').waitFor();
  await playpen.evaluate((element, text) => (element.code = text), code);
};

test('edits are kept per snippet, with Copy, Reset and a way back', async ({ page, context, lesson }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const playpens = await lesson(block('"same"') + block('"same"'));
  await setCode(page, '"mine"', playpens.last());
  await page.reload();
  await choose(page, playpens.last(), 'Copy');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('"mine"');
  expect(await codeOf(playpens.first())).toBe('"same"');

  await choose(page, playpens.last(), 'Reset');
  expect([await codeOf(playpens.last()), await page.evaluate(() => localStorage.length)]).toEqual([
    '"same"',
    0,
  ]);
  await button(playpens.last(), 'Undo').click();
  expect(await codeOf(playpens.last())).toBe('"mine"');
});

test('an edit follows a snippet that moved, and is offered when the author changed it', async ({
  page,
  lesson,
}) => {
  let playpens = await lesson(block('let price = 1') + block('let total = 2'));
  await edit(playpens.first(), 'my price');
  await edit(playpens.last(), 'my total');

  playpens = await lesson(block('"new"') + block('let price = 1') + block('let total = 2 + 3'));
  await expect.poll(() => codeOf(playpens.nth(1))).toBe('my price');
  await expect(page.locator('.notice')).toHaveCount(1);
  expect(await codeOf(playpens.last())).toBe('let total = 2 + 3');
  await edit(playpens.last(), 'undecided');
  await page.reload();
  await button(playpens.last(), 'Restore my edit').click();
  await page.reload();
  await expect.poll(() => codeOf(playpens.last())).toBe('my total');
  await expect(page.locator('.notice')).toHaveCount(0);
});

test('an edit is offered when its src file changed', async ({ page, site, lesson }) => {
  site.serve('/a.js', '1');
  const playpen = await lesson('<js-playpen src="/a.js"></js-playpen>');
  await edit(playpen, 'mine');
  site.serve('/a.js', '2');
  await page.reload();
  await button(playpen, 'Restore my edit').click();
  expect(await codeOf(playpen)).toBe('mine');
});

test('opens format 1 of saved edits', async ({ page, site, lesson }) => {
  await page.goto(site.origin);
  await page.evaluate(
    (stored) => Object.assign(localStorage, stored),
    JSON.parse(readFileSync(new URL('../fixtures/edit-v1.json', import.meta.url))),
  );
  const playpen = await lesson(block('"author"', 'id="intro"', { html: '<p>Hi</p>' }));
  await expect.poll(() => codeOf(playpen)).toBe('"reader"');
});

test('works with storage blocked', async ({ page, lesson }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  const playpen = await lesson(block('1'));
  await runCode(page, '2', playpen);
  await expect(playpen.getByRole('log')).toHaveText('2');
});

test('a second tab follows an edit instead of overwriting it', async ({ page, context, site, lesson }) => {
  const playpen = await lesson(block('1'));
  const other = await context.newPage();
  await other.goto(page.url());
  await button(other, 'Run').waitFor();
  await edit(playpen, '"first tab"');
  await expect(other.getByRole('textbox')).toHaveValue('"first tab"');

  for (const tab of [other, page]) await tab.goto(site.base);
  await setCode(page, '"my draft"');
  await expect(other.locator('.view-lines')).toHaveText('"my draft"');
});

test('Reset keeps the focus, and its Undo goes at the next edit', async ({ page, lesson }) => {
  const playpen = await lesson(block('1'));
  await edit(playpen, '2');
  await button(playpen, 'More').press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(button(playpen, 'More')).toBeFocused();
  await expect(button(playpen, 'Undo')).toBeVisible();
  await edit(playpen, '3');
  await expect(button(playpen, 'Undo')).toHaveCount(0);
});

test('with storage full, a notice is in sight for as long as the edit is not saved', async ({
  page,
  lesson,
}) => {
  const playpens = await lesson(block(numbered(80)) + block('"other"'));
  const notice = page.getByRole('alert').filter({ hasText: 'Not saved' });
  const makeRoom = await fillStorage(page);
  await clickBefore(page, playpens.first(), 'line1 ');
  await page.keyboard.type('my');
  await expect(notice).toBeInViewport({ ratio: 1 });
  await press(page, 'Control+z');
  await expect(notice).toHaveCount(0);
  await page.keyboard.type('own');
  await press(page, 'Control+Enter');
  await expect(playpens.first().getByRole('status')).toContainText('Finished');
  await expect(notice).toBeInViewport({ ratio: 1 });

  await makeRoom();
  await expect(notice).toHaveCount(0);
  await page.reload();
  await expect.poll(() => codeOf(playpens.first())).toContain('ownline1 ');
});

test('an old edit that is restored into full storage is not dropped', async ({ page, lesson }) => {
  await edit(await lesson(block('let total = 2')), 'my total');
  const playpen = await lesson(block('let total = 2 + 3 + 4 + 5'));
  await fillStorage(page);
  await button(playpen, 'Restore my edit').click();
  await expect(playpen.getByText('Not saved')).toBeVisible();
  await page.reload();
  await expect(button(playpen, 'Restore my edit')).toBeVisible();
});
