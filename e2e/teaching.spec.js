import { block, button, codeOf, expect, runElement, setCode, test } from './support/test.js';

test('a learner works through the tutorial’s exercise', async ({ page, site }) => {
  await page.goto(`${site.base}tutorial.html#exercise`);
  const exercise = page.locator('#exercise');
  await exercise.evaluate((element) =>
    element.addEventListener(
      'playpen-result',
      ({ detail }) => (window.verdicts = detail.checks?.map(({ passed }) => passed)),
    ),
  );
  await button(exercise, 'Check').click();
  await expect(exercise.locator('.checks')).toContainText('2 of 4 checks passed');
  await expect(exercise.locator('.checks dd').first()).toHaveText("'tea'");
  await expect(exercise.locator('.checks dd').nth(1)).toHaveText("'coffee'");

  const attempt =
    'function once(action) {\n  let answer;\n  return (...args) => (answer ??= action(...args));\n}';
  await setCode(page, attempt, exercise);
  await expect(exercise.locator('.checks')).toContainText('The code has changed');
  await button(exercise, 'Check').click();
  await expect(exercise.locator('.checks')).toContainText('3 of 4 checks passed');

  await button(exercise, 'Show solution').click();
  await expect(exercise.locator('.view-lines')).toContainText('called');
  await button(exercise, 'Run').click();
  await expect(exercise.getByRole('log')).toContainText('a cup of tea a cup of tea');
  expect([await codeOf(exercise), await page.evaluate('verdicts')]).toEqual([attempt, undefined]);
  await button(exercise, 'Back to my code').click();
  await expect(exercise.locator('.view-lines')).toContainText('??=');

  await setCode(page, 'const once = (action, box) => (...args) => (box ??= [action(...args)])[0];', exercise);
  await button(exercise, 'Check').click();
  await expect(exercise.locator('.checks')).toContainText('4 of 4 checks passed');
  expect(await page.evaluate('verdicts')).toEqual([true, true, true, true]);
});

test('snippets build on each other’s current text, and errors lead to the right block', async ({
  lesson,
}) => {
  const playpens = await lesson(
    block('const rate = base;', 'id="a"', { setup: 'const base = 2' }) +
      block('const cost = (n) => n * rate;', 'id="b" after="a"') +
      block('cost(5)', 'after="b"'),
  );
  expect((await runElement(playpens.last())).value.text).toBe('10');
  await playpens.first().evaluate((element) => (element.code = '\nconst rate = null.x'));
  await button(playpens.last(), 'Run').click();
  await button(playpens.last(), '#a, line 2').click();
  await expect(playpens.first().getByRole('textbox')).toBeFocused();
});

test('a missing id and a cycle say so', async ({ lesson }) => {
  const playpens = await lesson(
    block('1', 'after="nope"') + block('1', 'id="a" after="b"') + block('1', 'id="b" after="a"'),
  );
  await button(playpens.first(), 'Run').click();
  await expect(playpens.first().getByRole('log')).toContainText('after="nope" names no snippet');
  await expect(runElement(playpens.last())).rejects.toThrow('cycle: b → a → b');
});

test('live mode shows values as the reader types, and neither asks nor fetches', async ({
  page,
  site,
  lesson,
}) => {
  const playpen = await lesson(block('1', `live allow="${site.other}"`));
  await setCode(page, 'let sum = 0;\nfor (const n of [1, 2])\n  sum += n;', playpen);
  await expect(playpen.locator('.view-line').last()).toContainText('2× → 3');

  for (const code of [
    'console.log("asks"); prompt()',
    `console.log("fetches"); await fetch("${site.other}/outside/live")`,
  ]) {
    await setCode(page, code, playpen);
    await expect(playpen.getByRole('log')).toContainText(new RegExp(`${code.split('"')[1]}.*Press Run`));
    await expect(playpen.locator('.question, .kind-error')).toHaveCount(0);
  }
  expect(site.requests).not.toContain('/outside/live');
  await button(playpen, 'Run').click();
  await expect.poll(() => site.requests).toContain('/outside/live');
});

test('lint marks give a reason, never block a run, and can be switched off', async ({ page, lesson }) => {
  const code = '1 == 1;;';
  const playpens = await lesson(block(code, 'lint="false"') + block(code, 'lint="-semicolon"') + block(code));
  for (const playpen of await playpens.all()) await setCode(page, code, playpen);
  await expect(playpens.nth(2).locator('.squiggly-info')).toHaveCount(2);
  await expect(playpens.nth(1).locator('.squiggly-info')).toHaveCount(1);
  await expect(playpens.nth(0).locator('.squiggly-info')).toHaveCount(0);
  const { x, y } = await playpens.nth(1).locator('.squiggly-info').boundingBox();
  await page.mouse.move(x + 6, y + 6, { steps: 3 });
  await expect(playpens.nth(1).locator('.monaco-hover:not(.hidden)')).toContainText('convert types');
  expect((await runElement(playpens.last())).status).toBe('ok');
});
