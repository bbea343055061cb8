import { readFileSync } from 'node:fs';
import {
  EDITORS,
  EVERYWHERE,
  choose,
  chooseEditor,
  chooseCode,
  click,
  clickBefore,
  expectCode,
  gap,
  holdBack,
  numbered,
  openIn,
  openPlayground,
  pointOf,
  press,
  shownCode,
  startEditing,
  wheel,
} from '../support/person.js';
import { block, button, codeOf, expect, test } from '../support/test.js';

const tab = (scope, name) => scope.getByRole('tab', { name });

for (const editor of EDITORS) {
  test(`undo never brings an example into the draft, with ${editor}`, async ({ page, site }) => {
    const playground = await openIn('the playground', editor, { page, site }, '');
    await page.keyboard.type('const mine = 42;');
    await chooseCode(page, 'Leaking globals');
    await clickBefore(page, playground, 'window.score');
    await page.keyboard.type('X');
    await chooseCode(page, 'My draft');
    await clickBefore(page, playground, 'mine');
    await press(page, 'Control+z');
    await expectCode(playground, 'const mine =');
    await press(page, ...Array(6).fill('Control+z'));
    await expectCode(playground, '');
    await press(page, ...Array(6).fill('Control+Shift+Z'));
    await expectCode(playground, 'const mine = 42;');

    await chooseCode(page, 'Leaking globals (my copy)');
    await pointOf(playground, 'Xwindow');
    await press(page, 'Control+z');
    await pointOf(playground, 'window.score');
    expect(await shownCode(playground)).not.toContain('Xwindow');
    await page.goto(site.base);
    await expectCode(playground, 'const mine = 42;');
  });

  test(`each tab keeps its history, caret and scroll, with ${editor}`, async ({ page, site }) => {
    const errors = [];
    page.on('pageerror', ({ message }) => /null|undefined/.test(message) && errors.push(message));
    await chooseEditor(page, editor);
    const playground = await openPlayground(page, site, { main: numbered(90), css: 'p { color: red }' });
    await startEditing(page, playground, editor);
    await press(page, 'Control+End', 'ArrowLeft');
    await page.keyboard.type('0');
    await expect.poll(async () => (await pointOf(playground, 'line90')).y).toBeLessThan(720);
    const place = await pointOf(playground, 'line90');

    await click(page, tab(page, 'CSS'));
    await clickBefore(page, playground, 'red');
    await page.keyboard.type('dark');
    await click(page, tab(page, 'JavaScript'));
    await expect.poll(() => pointOf(playground, 'line90')).toEqual(place);
    while (!(await playground.locator('.editor:focus-within').count())) await press(page, 'Tab');
    await page.keyboard.type('1');
    await pointOf(playground, 'line90 = 9001;');
    await press(page, 'Control+z', 'Control+z');
    await pointOf(playground, 'line90 = 90;');
    await click(page, tab(page, 'CSS'));
    await expectCode(playground, 'p { color: darkred }');
    await press(page, 'Control+z');
    await expectCode(playground, 'p { color: red }');
    expect(errors).toEqual([]);
  });
}

for (const { place, editor, where } of EVERYWHERE) {
  test(`Ctrl+Z undoes a Reset, and then the typing before it, ${where}`, async ({ page, site, lesson }) => {
    const scope = await openIn(place, editor, { page, site, lesson }, 'old');
    await page.keyboard.type('new');
    await choose(page, scope, 'Reset');
    await expect.poll(() => shownCode(scope)).not.toContain('newold');
    await press(page, 'Control+z');
    await expectCode(scope, 'newold');
    await press(page, 'Control+z');
    await expectCode(scope, 'old');
    await press(page, 'Control+y');
    await page.reload();
    await expectCode(scope, 'newold');
  });
}

test('one undo brings back every tab and file that a Reset took, even after more typing', async ({
  page,
  site,
}) => {
  const playground = await openPlayground(page, site, { main: 'mine', css: 'b {}', './a.js': 'file' });
  await startEditing(page, playground, 'Monaco');
  await choose(page, page, 'Reset');
  await expect(page.getByRole('tab')).toHaveCount(3);
  await clickBefore(page, playground, 'planets');
  await page.keyboard.type('x');
  await press(page, 'Control+z', 'Control+z');
  await expectCode(playground, 'mine');
  await click(page, tab(page, 'CSS'));
  await expectCode(playground, 'b {}');
  await click(page, tab(page, 'a.js'));
  await expectCode(playground, 'file');
});

test('history and selection pass from the light editor to Monaco', async ({ page, lesson }) => {
  const release = await holdBack(page, /monaco-/);
  const playpen = await lesson(block('one two'));
  await clickBefore(page, playpen, 'two');
  await page.keyboard.type('early');
  await press(page, 'Shift+ArrowLeft', 'Shift+ArrowLeft');
  release();
  await playpen.locator('.view-line').waitFor();
  await press(page, 'Shift+ArrowLeft', 'Delete');
  await expectCode(playpen, 'one eatwo');
  await press(page, 'Control+z', 'Control+z');
  await expectCode(playpen, 'one two');
});

test('the solution and a restored edit are no part of the history', async ({ page, lesson }) => {
  const playpen = await lesson(block('task', '', { solution: 'answer' }));
  await startEditing(page, playpen, 'Monaco');
  await page.keyboard.type('my');
  await choose(page, playpen, 'Show solution');
  await press(page, 'Control+z');
  await expectCode(playpen, 'answer');
  await click(page, button(playpen, 'Back to my code'));
  await press(page, 'Control+z');
  await expectCode(playpen, 'task');
  await press(page, 'Control+y');
  await page.reload();
  await startEditing(page, playpen, 'Monaco');
  await press(page, 'Control+z');
  expect(await codeOf(playpen)).toBe('mytask');
});

test('a long embed comes back from a short tab at the line where it was left', async ({ page, lesson }) => {
  const playpen = await lesson(block(numbered(80), '', { css: 'p {}' }) + gap(3000));
  await page.mouse.move(300, 300);
  await wheel(page, 900);
  const place = await pointOf(playpen, 'line50');
  await click(page, tab(playpen, 'CSS'));
  await expectCode(playpen, 'p {}');
  await expect(playpen.locator('.text pre')).toBeInViewport();
  await click(page, tab(playpen, 'JavaScript'));
  expect((await pointOf(playpen, 'line50')).y).toBeCloseTo(place.y, -1);
});

test('the open tab survives a reload, in the playground and the element', async ({ page, site, lesson }) => {
  for (const open of [() => openPlayground(page, site, '1'), () => lesson(block('1', '', { css: 'p {}' }))]) {
    await open();
    await click(page, tab(page, 'CSS'));
    await page.reload();
    await expect(page.getByRole('tab', { selected: true })).toHaveText('CSS');
  }
});

test('opens format 1 of the open tab and the split', async ({ page, site }) => {
  await page.goto(site.origin);
  await page.evaluate(
    ({ local, session }) => (
      Object.assign(localStorage, local),
      Object.assign(sessionStorage, session),
      null
    ),
    JSON.parse(readFileSync(new URL('../fixtures/view-v1.json', import.meta.url))),
  );
  await page.goto(site.base);
  await expect(page.getByRole('tab', { selected: true })).toHaveText('CSS');
  expect((await page.locator('.editor').boundingBox()).width).toBeCloseTo(1280 * 0.3, 0);
});
