import { choose, clickBefore, press } from '../support/person.js';
import { block, button, codeOf, expect, runElement, setCode, test } from '../support/test.js';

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

  await choose(page, exercise, 'Show solution');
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

test('the tutorial’s exercise fails answers that are only nearly right', async ({ page, site }) => {
  await page.goto(`${site.base}tutorial.html#exercise`);
  const exercise = page.locator('#exercise');
  for (const [fault, answer] of Object.entries({
    'calls again the third time': `const once = (action, done, answer) => (...args) =>
      (done = !done) ? (answer = action(...args)) : answer`,
    'forgets its answer the third time': `const once = (action, calls = 0, answer) => (...args) =>
      ++calls === 1 ? (answer = action(...args)) : calls === 2 ? answer : undefined`,
    'shares the answer': `let answer; const once = (action, done) => (...args) =>
      done ? answer : ((done = true), (answer = action(...args)))`,
    'remembers on the function': `const once = (action) => (...args) => (action.box ??= [action(...args)])[0]`,
  })) {
    await exercise.evaluate((element, code) => (element.code = code), answer);
    await button(exercise, 'Check').click();
    await expect(exercise.locator('.checks'), fault).toContainText(/[1-3] of 4 checks passed/);
  }
});

test('checks and live values are outdated while an earlier snippet is not as they found it', async ({
  page,
  lesson,
}) => {
  const playpens = await lesson(
    block('const rate = 2;', 'id="a"', { './n.js': 'export const n = 1;' }) +
      block('const cost = rate * 5;', 'id="b" after="a"') +
      block('cost', 'after="b" values', { checks: `test('cost', () => expect(cost).toBe(10));` }) +
      block('const apart = 1;'),
  );
  const [first, last] = [playpens.first(), playpens.nth(2)];
  async function expectCurrent(isCurrent) {
    await expect(last.locator('.checks')).toContainText(isCurrent ? '1 of 1 checks passed' : 'has changed');
    await expect(last.locator('.annotation')).toHaveCount(isCurrent ? 1 : 0);
    await expect(last.getByText('An earlier snippet has changed')).toHaveCount(isCurrent ? 0 : 1);
  }
  await button(last, 'Check').click();
  await expectCurrent(true);
  await clickBefore(page, playpens.last(), 'apart');
  await page.keyboard.type('x');
  await expectCurrent(true);

  await page.evaluate(() => scrollTo(0, 0));
  for (const [tab, text] of [
    ['JavaScript', '2;'],
    ['n.js', '1;'],
  ]) {
    await first.getByRole('tab', { name: tab }).click();
    await clickBefore(page, first, text);
    await page.keyboard.type('3');
    await expectCurrent(false);
    await press(page, 'Control+z');
    await expectCurrent(true);
  }
  await page.keyboard.type('3');
  await button(last, 'Check').click();
  await expectCurrent(true);
  await page.evaluate(() => scrollTo(0, 0));
  await choose(page, first, 'Reset');
  await expectCurrent(false);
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

test('a snippet whose page is handed down still runs after that page’s scripts', async ({ lesson }) => {
  const html = '&lt;script>total = 5&lt;/script>';
  const playpens = await lesson(
    block('const twice = total * 2;', `id="a" html="${html}"`) + block('twice', 'after="a"'),
  );
  expect((await runElement(playpens.last())).value.text).toBe('10');
});

test('the solution comes into view from the end of a long answer', async ({ page, lesson }) => {
  const playpen = await lesson(
    block('// a line\n'.repeat(60) + 'let answer;', '', { solution: 'let solved;' }) +
      '<div style="height: 200vh"></div>',
  );
  await button(playpen, 'Run').waitFor();
  await page.mouse.wheel(0, 900);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(900);
  await choose(page, playpen, 'Show solution');
  await expect(playpen.locator('.text pre').getByText('solved')).toBeInViewport({ ratio: 1 });
});

test('a question from an earlier snippet says so, and leads there', async ({ page, lesson }) => {
  const playpens = await lesson(
    block('// Hello\nconst who = prompt("Name?");', 'id="ask"') +
      block('console.log(who, confirm("Sure?"))', 'after="ask"'),
  );
  const question = playpens.last().locator('.question');
  await button(playpens.last(), 'Run').click();
  await expect(question.getByRole('textbox')).toHaveAccessibleDescription(/earlier code.*#ask, line 2/);
  await page.keyboard.type('Ann\n');
  await expect(question).toHaveText('Sure?OKCancel');
  await press(page, 'Enter');
  await expect(playpens.last().locator('.level-log .body')).toHaveText('Ann true');
  await button(playpens.last().getByRole('log'), '#ask, line 2').click();
  await expect(playpens.first().getByRole('textbox')).toBeFocused();
});

test('a timer’s id or an assigned handler is no result, unless asked for at the prompt line', async ({
  page,
  lesson,
}) => {
  const playpens = await lesson(
    block('setTimeout(() => console.log("late"))') +
      block('document.body.onclick = () => {}') +
      block('6 * 7'),
  );
  for (const [at, shown] of [[], [], ['42']].entries()) {
    await button(playpens.nth(at), 'Run').click();
    await expect(playpens.nth(at).getByRole('status')).toContainText(at === 1 ? 'Live' : 'Finished');
    await expect(playpens.nth(at).locator('[part~=value]')).toHaveText(shown);
  }
  expect((await runElement(playpens.first())).value.text).toMatch(/^\d+$/);
  await playpens.first().getByLabel('Try an expression').click();
  await page.keyboard.type('setTimeout(Date)\n');
  await expect(playpens.first().locator('[part~=value]')).toHaveText(/^\d+$/);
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
