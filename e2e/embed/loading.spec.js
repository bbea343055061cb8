// What is fetched ahead of the reader, and what happens when a part does not arrive.
import {
  centreOf,
  chooseEditor,
  expectCode,
  gap,
  holdBack,
  press,
  refuse,
  startEditing,
} from '../support/person.js';
import { block, button, codeOf, expect, test } from '../support/test.js';

const LOOP = 'for (const n of [1]) console.log(n);';
const count = (site, name) => site.requests.filter((path) => path.includes(`/${name}-`)).length;

test('a snippet that stays on screen gets all that its first run needs', async ({ page, site, lesson }) => {
  const playpens = await lesson(
    block(`${LOOP} document.body.append('a')`) +
      gap(3000) +
      block('let a: number = 1', 'language="typescript"'),
  );
  await expect
    .poll(() => [count(site, 'frame'), count(site, 'dom'), page.workers().length > 0])
    .toEqual([1, 1, true]);
  await page.waitForTimeout(1000);
  expect([count(site, 'typescript'), count(site, 'monaco')]).toEqual([0, 0]);
  await expect(playpens.first().getByRole('log')).toBeEmpty();

  await page.route(/\.js$/, (route) => route.abort());
  await button(playpens.first(), 'Run').click();
  await expect(playpens.first().locator('[part~=entry] .body')).toHaveText('1');
});

test('Monaco is fetched when the pointer rests on the code', async ({ page, site, lesson }) => {
  const playpen = await lesson(block(LOOP));
  const { x, y } = await centreOf(playpen.locator('.editor'));
  await page.mouse.move(x, y);
  await expect.poll(() => count(site, 'monaco')).toBe(1);
  await expect(playpen.locator('.monaco-editor')).toHaveCount(0);
});

test('with Save-Data nothing is fetched ahead, and all still works', async ({ page, site, lesson }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, 'connection', { value: { saveData: true } }),
  );
  const playpen = await lesson(block(`${LOOP} missing`));
  const { x, y } = await centreOf(playpen.locator('.editor'));
  await page.waitForTimeout(1200);
  expect(count(site, 'frame')).toBe(0);
  await page.mouse.move(x, y);
  await page.waitForTimeout(1200);
  expect([count(site, 'frame'), count(site, 'monaco')]).toEqual([0, 0]);
  await button(playpen, 'Run').click();
  await expect(playpen.locator('[part~=hint]')).toContainText('missing');
});

test('before the view of a repair arrives, a reader can edit, run and read an error', async ({
  page,
  lesson,
}) => {
  await chooseEditor(page, 'the light editor');
  const release = await holdBack(page, /Repair-/);
  const playpen = await lesson(block('console.table([1]);'));
  await startEditing(page, playpen);
  await press(page, 'End');
  await page.keyboard.type(' consol.log');
  await press(page, 'Control+Enter');
  await expect(playpen.getByRole('log')).toContainText(/\(index\).*ReferenceError/s);
  await expect(playpen.getByRole('log').getByRole('table')).toBeVisible();
  await expect(playpen.locator('[part~=hint]')).toContainText('consol');
  await expect(playpen.locator('[part~=repair]')).toHaveCount(0);
  release();
  await expect(playpen.locator('[part~=repair]')).toBeVisible();
  await page.keyboard.type('()');
  await expectCode(playpen, 'console.table([1]); consol.log()');
});

test('Enter and Tab indent at once, and checks with no view yet do not read as passed', async ({
  page,
  lesson,
}) => {
  const release = await holdBack(page, /Checks-/);
  const playpen = await lesson(block('', '', { checks: 'test("a", () => expect(1).toBe(2))' }));
  await startEditing(page, playpen);
  await page.keyboard.type('if (1) {\n');
  await press(page, 'Tab');
  await page.keyboard.type('2;\n}');
  await expectCode(playpen, 'if (1) {\n    2;\n}');
  await button(playpen, 'Check').click();
  await expect(playpen.locator('.status')).toContainText('Loading…');
  release();
  await expect(playpen.locator('[part~=checks]')).toContainText('0 of 1');
});

const PARTS = [
  ['frame', 'its sandbox', 'Run', '1'],
  ['timeline', 'its recorder', 'Step', 'The code starts'],
  ['Stepper', 'its step view', 'Step', 'The code starts'],
];

for (const [part, what, action, shown] of PARTS) {
  test(`when ${part} does not arrive it says so, and ${action} tries again`, async ({ page, lesson }) => {
    const allow = await refuse(page, new RegExp(`/${part}-`));
    const playpen = await lesson(block(LOOP));
    await button(playpen, action).click();
    await expect(playpen.getByRole('log')).toContainText(
      `Playpen could not load ${what}. If trying again does not help, reload`,
    );
    await allow();
    await button(playpen, action).click();
    await expect(playpen.locator('.sentence, [part~=entry] .body')).toHaveText([shown]);
  });
}

test('a block whose interface does not arrive says so, and a click tries again', async ({ page, lesson }) => {
  const allow = await refuse(page, /controller-/);
  const playpen = await lesson(block(LOOP));
  await expect(playpen.getByRole('alert')).toContainText('could not load');
  await expect(playpen.locator('pre')).toBeVisible();
  await allow();
  await playpen.getByRole('button').click();
  await button(playpen, 'Run').click();
  await expect(playpen.locator('[part~=entry] .body')).toHaveText('1');
  await expect(playpen.getByRole('alert')).toHaveCount(0);
});

test('one retry by keyboard brings back every block, and the focus goes to Run', async ({ page, lesson }) => {
  const allow = await refuse(page, /controller-/);
  const playpens = await lesson(block('1') + block('2'));
  await expect(playpens.getByRole('alert')).toHaveCount(2);
  await allow();
  await playpens.last().getByRole('button').press('Enter');
  await expect(button(playpens, 'Run')).toHaveCount(2);
  await expect(button(playpens.last(), 'Run')).toBeFocused();
});

test('a page that is left open across a redeploy loses no edit', async ({ page, lesson }) => {
  const gone = /(frame|monaco)-/;
  await page.route(gone, (route) => route.fulfill({ status: 404 }));
  const playpen = await lesson(block('prompt()'));
  await expect(button(playpen, 'Run')).toBeVisible();
  await expect(playpen.getByRole('alert')).toHaveCount(0);
  await startEditing(page, playpen);
  await page.keyboard.type('1 + ');
  await expect(playpen.getByRole('alert')).toContainText(/could not load.*reload the page/);
  await button(playpen, 'Run').click();
  await expect(playpen.getByRole('log')).toContainText('Playpen could not load');
  await page.reload();
  await button(playpen, 'Run').click();
  expect(await codeOf(playpen)).toBe('1 + prompt()');

  await startEditing(page, playpen);
  await expect(button(playpen, 'Try again')).toBeVisible();
  await page.unroute(gone);
  await button(playpen, 'Try again').click();
  await expect(playpen.locator('.monaco-editor').first()).toBeVisible();
  await expect(button(playpen, 'Try again')).toHaveCount(0);
  await expect(playpen.locator('.editor :focus')).toHaveCount(1);
  await button(playpen, 'Run').click();
  await expect(playpen.locator('[part~=question]')).toBeVisible();
});
