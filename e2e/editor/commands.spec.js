// Format, Save, menus, files, the split and "Open in playground".
import { readFileSync } from 'node:fs';
import {
  EVERYWHERE,
  centreOf,
  choose,
  click,
  clickBefore,
  clipboardOf,
  drag,
  expectCode,
  focusOf,
  openIn,
  openPlayground,
  pointOf,
  press,
  startEditing,
} from '../support/person.js';
import { block, button, expect, test, testInOwnContext } from '../support/test.js';

const item = (page, name) => page.getByRole('menuitem', { name });
const tab = (page, name) => page.getByRole('tab', { name });

for (const { place, editor, where } of EVERYWHERE) {
  test(`Format keeps the caret and is one undo step, and Ctrl+S saves, ${where}`, async ({
    page,
    site,
    lesson,
  }) => {
    const messy = "if(a){\nlog( 'x',  last )}";
    const scope = await openIn(place, editor, { page, site, lesson }, messy);
    expect(site.requests.join()).not.toMatch(/format|babel/);
    await clickBefore(page, scope, 'last');
    await press(page, 'Shift+Alt+F');
    await expectCode(scope, "if (a) {\n  log('x', last);\n}");
    await page.keyboard.type('X');
    await pointOf(scope, 'Xlast');
    await press(page, 'Control+z', 'Control+z');
    await expectCode(scope, messy);

    await page.keyboard.type('((');
    await choose(page, scope, 'Format');
    await expect(scope.getByText('Could not format: there is a syntax error on line 2')).toBeInViewport();
    await press(page, 'Control+s');
    await expect(scope.getByText('Saved in this browser')).toBeInViewport();
  });
}

test('Format knows TypeScript, HTML and CSS, and says when it could not load', async ({ page, site }) => {
  const playground = await openPlayground(page, site, {
    main: '',
    html: '<ul><li>a<li>b</ul>',
    css: 'p{color:red}',
    './a.ts': 'let a:number=1',
  });
  await page.route(/format-/, (route) => route.abort());
  await choose(page, page, 'Format');
  await expect(page.getByText('could not load the formatter')).toBeVisible();
  await page.unrouteAll();
  for (const [name, formatted] of Object.entries({
    HTML: '<ul>\n  <li>a</li>\n  <li>b</li>\n</ul>',
    CSS: 'p {\n  color: red;\n}',
    'a.ts': 'let a: number = 1;',
  })) {
    await click(page, tab(page, name));
    await choose(page, page, 'Format');
    await expectCode(playground, formatted);
  }
});

test('Ctrl+S says so when nothing can be saved', async ({ page, lesson }) => {
  await page.addInitScript(() => (Storage.prototype.setItem = () => JSON.parse('full')));
  await startEditing(page, await lesson(block('1')), 'Monaco');
  await press(page, '2', 'Control+s');
  await expect(page.getByText('Not saved')).toBeVisible();
});

test('the right-click menu cuts and pastes, by mouse and by keys', async ({ page, context, lesson }) => {
  const playpen = await lesson(block('one two three'));
  await startEditing(page, playpen, 'Monaco');
  await context.clearPermissions();
  await clickBefore(page, playpen, 'one', { button: 'right' });
  await click(page, item(page, 'Paste'));
  await expect(playpen.getByText('Paste with Ctrl+V')).toBeVisible();

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await clickBefore(page, playpen, 'hree', { clickCount: 2 });
  await clickBefore(page, playpen, 'ree', { button: 'right' });
  await click(page, item(page, 'Cut'));
  await expectCode(playpen, 'one two ');
  expect(await clipboardOf(page)).toBe('three');
  await clickBefore(page, playpen, 'two', { button: 'right' });
  await press(page, 'Enter');
  await expectCode(playpen, 'one threetwo ');
  await clickBefore(page, playpen, 'one', { button: 'right' });
  await press(page, 'Escape', 'Tab');
  await expectCode(playpen, '  one threetwo ');
});

test('a file can be renamed, with its text and history, but not onto another', async ({ page, site }) => {
  const playground = await openPlayground(page, site, {
    main: 'import "./sum.js"',
    './a.js': 'console.log(1)',
    './b.js': '2',
  });
  await click(page, tab(page, 'a.js'));
  await clickBefore(page, playground, '1');
  await page.keyboard.type('4');
  await expectCode(playground, 'console.log(41)');
  await click(page, tab(page, 'a.js'), { clickCount: 2 });
  await page.keyboard.type('b\n');
  await expect(page.getByLabel('File name')).toHaveJSProperty(
    'validationMessage',
    'There is already a file named b.js',
  );
  await press(page, 'Escape');
  expect(await focusOf(page)).toBe('Code editor: a.js');
  await choose(page, page, 'Rename this file');
  await page.keyboard.type('sum.js\n');
  await expect(page.getByRole('tab')).toHaveText(['JavaScript', 'HTML', 'CSS', 'sum.js', 'b.js']);
  await press(page, 'Control+Enter');
  await expect(page.getByRole('log')).toContainText('41');
  await press(page, 'Control+z');
  await page.reload();
  await expectCode(playground, 'console.log(1)');
});

test('a click away from a new file’s name makes the file, and typing goes there', async ({ page, site }) => {
  const playground = await openPlayground(page, site, 'main');
  await startEditing(page, playground, 'Monaco');
  await click(page, button(page, 'Add a file'));
  await page.keyboard.type('math');
  await page.mouse.click(300, 300);
  await page.keyboard.type('42');
  await expect(page.getByRole('tab', { selected: true })).toHaveText('math.js');
  await expectCode(playground, '42');
});

test('the menu opens at the pointer in a zoomed slide', async ({ page, lesson }) => {
  const playpen = await lesson(`<div style="zoom: 1.3">${block('one two three four')}</div>`);
  await startEditing(page, playpen, 'Monaco');
  const pointer = await pointOf(playpen, 'four');
  await page.mouse.click(pointer.x, pointer.y, { button: 'right' });
  const { x, y } = await page.getByRole('menu').boundingBox();
  expect(Math.hypot(x - pointer.x, y - pointer.y)).toBeLessThan(3);
});

test('the split can be dragged and keyed, and is remembered', async ({ page, site }) => {
  await openPlayground(page, site, '1');
  const width = async () => Math.round((await page.locator('.editor').boundingBox()).width);
  await drag(page, await centreOf(page.getByRole('separator')), { x: 400, y: 300 });
  expect(await width()).toBe(400);
  await press(page, 'ArrowRight');
  await page.reload();
  await expect.poll(width).toBe(464);
  await click(page, page.getByRole('separator'), { clickCount: 2 });
  expect(await width()).toBe(704);
});

test('"Open in playground" takes the reader’s edit, its files and what ran before it', async ({
  page,
  context,
  lesson,
}) => {
  const playpens = await lesson(
    block('const rate = base;', 'id="a"', { setup: 'const base = 2, rate = 0' }) +
      block('import { n } from "../n.js";\nconsole.log(n * rate * size)', `after="a" globals='{"size":3}'`, {
        '../n.js': 'export const n = 7',
      }) +
      block('1', 'playground="false"'),
  );
  await clickBefore(page, playpens.nth(1), 'n * ');
  await page.keyboard.type('-');
  const opened = context.waitForEvent('page');
  await choose(page, playpens.nth(1), 'Open in playground');
  const playground = await opened;
  await click(playground, button(playground, 'Run'));
  await expect(playground.locator('.row .body')).toHaveText('-42');
  await click(page, button(playpens.last(), 'More'));
  await expect(page.getByRole('menuitem')).toContainText(['Copy', 'Reset']);
  await expect(item(page, 'Open in playground')).toHaveCount(0);
});

test('opens a format 1 link that has setup tabs', async ({ page, site }) => {
  const { fragment, printed } = JSON.parse(
    readFileSync(new URL('../fixtures/share-v1-setup.json', import.meta.url)),
  );
  await page.goto(site.base + fragment);
  await click(page, button(page, 'Run'));
  await expect(page.locator('.row .body')).toHaveText(printed);
});

test.describe('on a phone', () => {
  const test = testInOwnContext;
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 320, height: 600 } });
  test('after a run the log has the room that short code leaves, and the divider starts from there', async ({
    page,
    site,
  }) => {
    await openPlayground(
      page,
      site,
      'window.a = window.b = window.c = 1;\nfor (let n = 0; n < 30; n++) console.log(n);',
    );
    const heightOf = async (part) => (await page.locator(part).boundingBox()).height;
    expect(await heightOf('.editor')).toBeGreaterThan(400);
    await click(page, button(page, 'Run'));
    await page.locator('.leaks').waitFor();
    const before = await heightOf('.editor');
    expect(before).toBeLessThan(120);
    expect(await heightOf('.log')).toBeGreaterThan(300);
    const divider = await centreOf(page.getByRole('separator'));
    await drag(page, divider, { x: divider.x, y: divider.y + 50 });
    expect(await heightOf('.editor')).toBeCloseTo(before + 50, -1);
  });

  test('every action of the playground is there, under three rows', async ({ page, site }) => {
    const playground = await openPlayground(page, site, { main: 'let  a', './a.js': 'b=1' });
    expect((await page.locator('.editor').boundingBox()).y).toBeLessThan(115);
    for (const name of ['Share', 'Dark theme', 'More', 'Step', 'Run'])
      await expect(button(page, name)).toBeInViewport({ ratio: 1 });

    await click(page, button(page, 'Menu'));
    for (const control of [
      ...['Language', 'Strict mode', 'Live values', 'Timeout'].map((name) => page.getByLabel(name)),
      page.getByRole('link', { name: 'Tutorial' }),
    ])
      await expect(control).toBeInViewport({ ratio: 1 });
    await click(page, button(page, 'Copy embed code'));
    await expect(page.getByLabel('Text to copy')).toHaveValue(/<js-playpen>/);

    for (const [name, code] of [
      ['Format', 'let a;'],
      ['Undo', 'let  a'],
    ]) {
      await click(page, button(page, 'More'));
      await click(page, item(page, name));
      await expectCode(playground, code);
    }
    await click(page, button(page, 'Add a file'));
    await page.keyboard.type('c\n');
    await expect(tab(page, 'c.js')).toBeInViewport();
    await click(page, button(page, 'More'));
    await expect(page.getByRole('menuitem')).toContainText([
      'Copy',
      'Rename this file',
      'Remove this file',
      'Add files…',
      'Download as zip',
      'Reset',
    ]);
  });
});
