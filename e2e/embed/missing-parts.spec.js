// The parts that a playpen can go on without: it says when one does not arrive, and asks again.
import { chooseEditor, expectCode, press, refuse, startEditing } from '../support/person.js';
import { block, button, expect, test } from '../support/test.js';

const noticeIn = (scope) => scope.locator('[part~=notice]');

test('Monaco: only the playpen in use says so, and the edit and the caret are kept', async ({
  page,
  lesson,
}) => {
  const allow = await refuse(page, /monaco-/);
  const playpens = await lesson(block('3') + block('4'));
  const playpen = playpens.first();
  await startEditing(page, playpen);
  await page.keyboard.type('1 + ');
  await expect(noticeIn(playpen)).toContainText('Playpen could not load its full editor.');
  await expect(noticeIn(playpens)).toHaveCount(1);

  await button(playpen, 'Try again').click();
  await expect(button(playpen, 'Try again')).toBeVisible();
  await allow();
  await button(playpen, 'Try again').click();
  await expect(playpen.locator('.view-line')).toBeVisible();
  await expect(noticeIn(playpens)).toHaveCount(0);
  await page.keyboard.type('2 + ');
  await expectCode(playpen, '1 + 2 + 3');
});

test('the explanations: trying again explains the error', async ({ page, lesson }) => {
  const allow = await refuse(page, /explain-/);
  const playpen = await lesson(block('consol.log(1)'));
  await button(playpen, 'Run').click();
  await expect(playpen.getByRole('log')).toContainText('ReferenceError');
  await expect(noticeIn(playpen)).toContainText('Playpen could not load its explanations.');
  await allow();
  await button(playpen, 'Try again').click();
  await expect(playpen.locator('[part~=hint]')).toContainText('console');
  await expect(noticeIn(playpen)).toHaveCount(0);
});

for (const [file, what, action, shown] of [
  ['Repair', 'its repairs', 'Run', '[part~=repair]'],
  ['Checks', 'its view of the checks', 'Check', '[part~=checks]'],
]) {
  test(`${what}: trying again shows what the run found`, async ({ page, lesson }) => {
    const allow = await refuse(page, new RegExp(`/${file}-`));
    const code = action === 'Run' ? 'consol.log(1)' : '1';
    const playpen = await lesson(block(code, '', { checks: 'test("a", () => {})' }));
    await button(playpen, action).click();
    await expect(noticeIn(playpen)).toContainText(`Playpen could not load ${what}.`);
    await allow();
    await button(playpen, 'Try again').click();
    await expect(playpen.locator(shown)).toBeVisible();
    await expect(noticeIn(playpen)).toHaveCount(0);
  });
}

test('the lint rules: the notice can be dismissed, and typing does not bring it back', async ({
  page,
  site,
  lesson,
}) => {
  await chooseEditor(page, 'the light editor');
  const allow = await refuse(page, /lint-/);
  const playpen = await lesson(block('[].lenght'));
  await startEditing(page, playpen);
  await expect(noticeIn(playpen)).toContainText('Playpen could not load its lint rules.');
  await button(playpen, 'Dismiss').click();
  const refused = page.waitForEvent('requestfailed', (request) => /lint-.*retry/.test(request.url()));
  await page.keyboard.type(' ');
  await refused;
  await page.keyboard.type(' ');
  await expect(noticeIn(playpen)).toHaveCount(0);
  expect(site.requests.join()).not.toContain('lint-');
  await allow();
  await page.keyboard.type(' ');
  await expect(playpen.locator('.lint-reason')).toContainText('length');
});

for (const [editor, mark] of [
  ['Monaco', '.squiggly-info'],
  ['the light editor', '.lint-reason'],
]) {
  test(`the lint rules: trying again marks the code in ${editor}`, async ({ page, lesson }) => {
    await chooseEditor(page, editor);
    const allow = await refuse(page, /lint-/);
    const playpen = await lesson(block('[].lenght'));
    await startEditing(page, playpen, editor);
    await expect(noticeIn(playpen)).toContainText('its lint rules');
    // Lets the review that is due go by.
    await page.waitForTimeout(600);
    await allow();
    await button(playpen, 'Try again').click();
    await expect(playpen.locator(mark)).toBeVisible();
  });
}

test('the formatter: trying again formats', async ({ page, lesson }) => {
  await chooseEditor(page, 'the light editor');
  const allow = await refuse(page, /format-/);
  const playpen = await lesson(block('let  a=1'));
  await startEditing(page, playpen);
  await press(page, 'Shift+Alt+F');
  await expect(noticeIn(playpen)).toContainText('could not load the formatter');
  await allow();
  await button(playpen, 'Try again').click();
  await expectCode(playpen, 'let a = 1;');
  await expect(noticeIn(playpen)).toHaveCount(0);
});

test('the language service needs no file but its worker', async ({ page, lesson }) => {
  await page.route(/\.js$/, (route) =>
    isMonacoThere && !/worker/.test(route.request().url()) ? route.abort() : route.continue(),
  );
  let isMonacoThere = false;
  page.on('response', (response) => (isMonacoThere ||= /monaco-/.test(response.url())));
  const playpen = await lesson(block(''));
  await startEditing(page, playpen, 'Monaco');
  await page.keyboard.type('Math.');
  await expect(playpen.locator('.suggest-widget')).toContainText('abs');
});

for (const from of ['origin', 'other']) {
  test(`the language service, served from the ${from} site: suggestions come after all`, async ({
    page,
    site,
    lesson,
  }) => {
    const thrown = [];
    page.on('pageerror', (error) => thrown.push(error));
    const allow = await refuse(page, /ts\.worker/);
    const playpen = await lesson(block(''), { base: site.base.replace(site.origin, site[from]) });
    await startEditing(page, playpen, 'Monaco');
    await page.keyboard.type('Math.');
    await expect(noticeIn(playpen)).toContainText('Playpen could not load its suggestions.');
    await Promise.all([
      page.waitForEvent('console', (said) => /suggestions/.test(said.text())),
      button(playpen, 'Try again').click(),
    ]);
    await expect(noticeIn(playpen)).toContainText('Playpen could not load its suggestions.');
    await allow();
    await button(playpen, 'Try again').click();
    await expect(noticeIn(playpen)).toHaveCount(0);
    await page.keyboard.type('ab');
    await expect(playpen.locator('.suggest-widget')).toContainText('abs');
    expect(thrown).toEqual([]);
  });
}
