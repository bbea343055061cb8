import {
  EDITORS,
  EVERYWHERE,
  centreOf,
  chooseEditor,
  click,
  clickBefore,
  expectCode,
  focusOf,
  gap,
  holdBack,
  numbered,
  openIn,
  pointOf,
  press,
  scrollOf,
  startEditing,
  wheel,
} from '../support/person.js';
import { block, button, codeOf, expect, test, testInOwnContext } from '../support/test.js';

const expectInView = (scope, text, top = 0) =>
  expect(async () => {
    const { y } = await pointOf(scope, text);
    expect(y).toBeGreaterThan(top + 8);
    expect(y).toBeLessThan(712);
  }).toPass({ timeout: 10_000 });

/** What is typed, and what must come of it. */
const PROGRAMS = [
  ['function f() {\nreturn 1;\n}', 'function f() {\n  return 1;\n}'],
  [
    'setTimeout(() => {\nif (a[0]) {\ngo("x", \'y\');\n\n}\n}, 10);',
    'setTimeout(() => {\n  if (a[0]) {\n    go("x", \'y\');\n\n  }\n}, 10);',
  ],
  ['{\nconst s = `one {\ntwo`;\nuse(s);\n}', '{\n  const s = `one {\ntwo`;\n  use(s);\n}'],
  ["// it's a ( or a {\n/** and [\n* this\n*/\nx", "// it's a ( or a {\n/** and [\n* this\n*/\nx"],
];

for (const { place, editor, where } of EVERYWHERE) {
  test(`a click lands on its column, and programs come out as typed, ${where}`, async ({
    page,
    site,
    lesson,
  }) => {
    const scope = await openIn(
      place,
      editor,
      { page, site, lesson },
      'console.log("hello there world", "亀🐢 é", last);',
    );
    for (const word of ['world', 'é', 'last']) {
      await clickBefore(page, scope, word);
      await page.keyboard.type('X');
    }
    await expectCode(scope, 'console.log("hello there Xworld", "亀🐢 Xé", Xlast);');

    for (const [typed, expected] of PROGRAMS) {
      await press(page, 'Control+a', 'Delete');
      await page.keyboard.type(typed);
      await expectCode(scope, expected);
    }
  });
}

for (const editor of EDITORS) {
  test(`Tab indents after a click or a key, and Esc frees it, with ${editor}`, async ({ page, lesson }) => {
    await chooseEditor(page, editor);
    const playpens = await lesson(block('a\nb') + '<a href="#on">On</a>');
    await startEditing(page, playpens, editor);
    await clickBefore(page, playpens, 'b');
    await press(page, 'Tab', 'Space');
    await expectCode(playpens, 'a\n   b');
    await press(page, 'Control+a', 'Tab', 'Tab', 'Shift+Tab');
    await expectCode(playpens, '  a\n     b');
    await press(page, 'Escape', 'Tab');
    expect(await focusOf(page)).toBe('On');

    await press(page, 'Shift+Tab', 'Shift+Tab');
    expect(await focusOf(page)).toBe('Run');
    await press(page, 'Tab', 'Control+End', 'Home', 'Shift+Tab');
    await expectCode(playpens, '  a\n   b');
  });

  test(`the page follows the caret through 80 lines, with ${editor}`, async ({ page, lesson }) => {
    await chooseEditor(page, editor);
    const playpen = await lesson(
      `<nav style="position: fixed; inset: 0 0 auto; z-index: 99; height: 60px; background: gray"></nav>
      ${gap(60)}${block(`null.x;\n${numbered(79)}`)}${gap(900)}`,
    );
    await startEditing(page, playpen, editor);
    await press(page, ...Array(45).fill('ArrowDown'));
    await expectInView(playpen, 'line45 ');
    await press(page, 'PageDown');
    await expectInView(playpen, 'line75 ');
    await press(page, 'PageUp', 'PageUp');
    await expectInView(playpen, 'line15 ', 60);
    await press(page, 'Control+End');
    await expectInView(playpen, 'line79 ');
    await press(page, 'Control+Home');
    await expectInView(playpen, 'null.x', 60);

    await press(page, 'Control+Enter');
    const link = button(playpen.getByRole('log'), 'line 1');
    await expect(link).toBeInViewport();
    await click(page, link);
    await expectInView(playpen, 'null.x', 60);
    await page.keyboard.type('X');
    expect(await codeOf(playpen)).toMatch(/^[^\n]*X/);
  });
}

test('the Esc that closes suggestions leaves Tab indenting', async ({ page, lesson }) => {
  const playpen = await lesson(block(''));
  await startEditing(page, playpen, 'Monaco');
  await page.keyboard.type('Math.ab');
  await expect(playpen.locator('.suggest-widget')).toContainText('abs');
  await press(page, 'Escape', 'Tab');
  await expectCode(playpen, 'Math.ab ');
  await press(page, 'Escape', 'Tab');
  expect(await focusOf(page)).not.toContain('Code editor');
});

test('the page stands still as Monaco takes over, and at later clicks', async ({ page, lesson }) => {
  const playpen = await lesson(gap(400) + block(numbered(80)) + gap(900));
  await clickBefore(page, playpen, 'line1 ');
  await playpen.locator('.view-line').first().waitFor();
  await page.keyboard.type('A');
  await page.waitForTimeout(200);
  expect(await scrollOf(page)).toBe(0);

  await wheel(page, (await pointOf(playpen, 'line1 ')).y + 600);
  const scroll = await scrollOf(page);
  await page.mouse.click(5, 300);
  await clickBefore(page, playpen, 'line62');
  await page.keyboard.type('B');
  await page.waitForTimeout(200);
  expect(await scrollOf(page)).toBe(scroll);
  expect((await codeOf(playpen)).match(/[AB]line\d+/g)).toEqual(['Aline1', 'Bline62']);

  // The stuck toolbar hides a line, which a click on it must not reach.
  await page.mouse.click(300, 15);
  await page.keyboard.type('C');
  expect(await codeOf(playpen)).not.toContain('C');
});

for (const [where, around] of [
  ['the page', (html) => html],
  ['a box that clips', (html) => `${gap(200)}<div style="overflow: hidden">${html}</div>`],
]) {
  test(`at the very top of ${where}, nothing covers the first line`, async ({ page, site }) => {
    await chooseEditor(page, 'the light editor');
    site.serve(
      '/bare',
      `<!doctype html><script type="module" src="${site.base}embed.js"></script>${around(block(numbered(3)))}`,
    );
    await page.goto(`${site.origin}/bare`);
    await clickBefore(page, page.locator('js-playpen'), 'line1');
    await page.keyboard.type('A');
    expect(await codeOf(page.locator('js-playpen'))).toContain('const Aline1');
  });
}

test('a double click selects its word, though Monaco is ready in between', async ({ page, lesson }) => {
  const playpens = await lesson(block('1') + block('one two three'));
  await startEditing(page, playpens.first(), 'Monaco');
  const { x, y } = await pointOf(playpens.last(), 'wo');
  await page.mouse.click(x, y);
  await page.waitForTimeout(120);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await playpens.last().locator('.view-line').waitFor();
  await page.keyboard.type('2');
  await expectCode(playpens.last(), 'one 2 three');
});

test('a sideways scroll is kept as Monaco takes over', async ({ page, lesson }) => {
  const release = await holdBack(page, /monaco-/);
  const playpen = await lesson(block(`'${'wide '.repeat(60)}end';`));
  await clickBefore(page, playpen, 'wide');
  await press(page, 'End');
  await expect.poll(async () => (await pointOf(playpen, 'end')).x).toBeLessThan(1270);
  const { x } = await pointOf(playpen, 'end');
  release();
  await playpen.locator('.view-line').waitFor();
  expect(Math.abs((await pointOf(playpen, 'end')).x - x)).toBeLessThan(12);
});

test('Find follows its match, is readable in the dark, and covers no button', async ({ page, lesson }) => {
  const playpen = await lesson(block(numbered(80), 'theme="dark"') + gap(900));
  await startEditing(page, playpen, 'Monaco');
  await press(page, 'Control+f');
  await page.keyboard.type('line70');
  await expectInView(playpen, 'line70', 70);
  const field = playpen.getByRole('textbox', { name: 'Find' });
  await expect(field).toBeInViewport();
  await expect(field).toHaveCSS('color', 'rgb(228, 231, 238)');
  await expect(playpen.locator('.matchesCount')).toHaveCSS('color', 'rgb(228, 231, 238)');
  const [find, run] = await Promise.all([
    playpen.locator('.find-widget').boundingBox(),
    button(playpen, 'Run').boundingBox(),
  ]);
  expect(find.y).toBeGreaterThanOrEqual(run.y + run.height);
  await press(page, 'Escape', 'Delete', 'Tab');
  await pointOf(playpen, 'const    = 70');
});

test('none of our rules styles the inside of Monaco', async ({ page, lesson }) => {
  const playpen = await lesson(block(''));
  await startEditing(page, playpen, 'Monaco');
  await press(page, 'Control+h');
  await expect(playpen.getByRole('textbox', { name: 'Replace' })).toBeInViewport();
  await click(page, playpen.locator('.view-lines'));
  await page.keyboard.type('Math.max(Math.P');
  await expect(playpen.locator('.suggest-widget')).toContainText('PI');
  const intruders = await playpen.evaluate(({ shadowRoot }) =>
    [...shadowRoot.adoptedStyleSheets[0].cssRules]
      .map(({ selectorText }) => selectorText)
      .filter((selector) => selector && !selector.startsWith('.monaco '))
      .filter((selector) =>
        [...shadowRoot.querySelectorAll(selector)].some((found) => found.matches('.monaco-editor *')),
      ),
  );
  expect(intruders).toEqual([]);
});

for (const [name, style] of Object.entries({
  moved: 'transform: translate(60px, 100px); width: 700px',
  shrunk: 'transform: scale(0.7); width: 900px; padding-top: 150px',
  enlarged: 'transform: scale(1.5); transform-origin: 0 0; width: 700px',
  zoomed: 'zoom: 1.4',
})) {
  test(`clicks and suggestions are at the caret in a ${name} slide`, async ({ page, lesson }) => {
    const playpen = await lesson(
      `<section style="${style}">${block('1;\n2;\nconst pi = [Math, last];')}</section>`,
    );
    await clickBefore(page, playpen, '2;');
    await playpen.locator('.view-line').first().waitFor();
    await clickBefore(page, playpen, ', last');
    await page.keyboard.type('.P');
    await expect(playpen.locator('.suggest-widget')).toContainText('PI');
    await expectCode(playpen, '1;\n2;\nconst pi = [Math.P, last];');
    const caret = await centreOf(playpen.locator('.cursor'));
    const { x, y } = await playpen.locator('.suggest-widget').boundingBox();
    expect(Math.hypot(x - caret.x, y - caret.y)).toBeLessThan(35);
  });
}

test.describe('on a phone', () => {
  const test = testInOwnContext;
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 600 } });
  test('what is typed after a long line is clear of the gutter', async ({ page, lesson }) => {
    const playpen = await lesson(block(`const long = '${'word '.repeat(30)}';`));
    await clickBefore(page, playpen, 'long');
    await press(page, 'End', 'Enter');
    await page.keyboard.type('next');
    const gutter = await playpen.locator('.gutter').boundingBox();
    await expect
      .poll(async () => (await pointOf(playpen, 'next')).x)
      .toBeGreaterThan(gutter.x + gutter.width);
  });
});
