// The console, by mouse and keys.
import {
  centreOf,
  choose,
  click,
  clickBefore,
  clipboardOf,
  drag,
  focusOf,
  gap,
  numbered,
  openPlayground,
  pointOf,
  press,
  scrollOf,
  wheel,
} from '../support/person.js';
import { block, button, expect, runElement, test } from '../support/test.js';

const inLog = (scope, text) => pointOf(scope, text, '.log');

async function run(page, scope) {
  await click(page, button(scope, 'Run'));
  await expect(scope.getByRole('status')).toContainText(/Finished|Live|Error/);
}

test.beforeEach(({ context }) => context.grantPermissions(['clipboard-read', 'clipboard-write']));

test('a result below the fold comes into view, and so does an answer at the prompt line', async ({
  page,
  lesson,
}) => {
  const playpen = await lesson(block(`${numbered(60)}\nconsole.log('result')`) + gap(900));
  await run(page, playpen);
  await expect(playpen.getByRole('log')).toBeInViewport({ ratio: 1 });
  await click(page, playpen.getByLabel('Try an expression'));
  await page.keyboard.type('for (let i = 0; i < 30; i++) console.log(i)\n');
  await expect(playpen.locator('.kind-value')).toBeInViewport({ ratio: 1 });

  const log = await centreOf(playpen.getByRole('log'));
  await page.mouse.move(log.x, log.y);
  await wheel(page, -200);
  await page.keyboard.type('line6 * 7\n');
  await expect(playpen.locator('.kind-value', { hasText: '42' })).toBeInViewport({ ratio: 1 });
  await expect(playpen.getByLabel('Try an expression')).toBeInViewport({ ratio: 1 });
});

test('the page is not moved by a run that the reader did not start, or has scrolled away from', async ({
  page,
  lesson,
}) => {
  const playpen = await lesson(block(`${numbered(60)}\nsetTimeout(console.log, 1200, 'late')`) + gap(2000));
  await runElement(playpen);
  expect(await scrollOf(page)).toBe(0);
  await click(page, button(playpen, 'Run'));
  await expect(playpen.getByRole('status')).toBeInViewport();
  await wheel(page, -2000);
  await expect(playpen.getByRole('log')).toContainText('late');
  expect(await scrollOf(page)).toBe(0);
});

test('Run and Stop stay in reach on a long snippet, below the site’s header', async ({ page, lesson }) => {
  const playpen = await lesson(
    `<nav style="position: sticky; top: 0; z-index: 5; height: 60px; background: gray"></nav>
    ${block(`${numbered(80)}\nsetInterval(() => {}, 100)`)}${gap(900)}`,
  );
  await page.mouse.move(300, 300);
  await wheel(page, 700);
  await click(page, button(playpen, 'Run'));
  await expect(playpen.getByRole('status')).toBeInViewport();
  await click(page, button(playpen, 'Stop'));
  await expect(playpen.getByRole('status')).toContainText('Stopped');

  const { y, height } = await playpen.boundingBox();
  await wheel(page, y + height - 50);
  const { x, y: under } = await centreOf(button(playpen, 'Run'));
  expect(await page.evaluate((at) => document.elementFromPoint(...at).localName, [x, under])).toBe('nav');
});

for (const [kind, parts] of Object.entries({
  worker: {},
  page: { html: '<p style="height: 150px">Hi</p>' },
})) {
  test(`a rerun in a ${kind} does not collapse the element`, async ({ page, lesson }) => {
    const playpen = await lesson(
      block(
        'await new Promise((r) => setTimeout(r, 200));\nfor (const n of [1, 2, 3]) console.log(n);',
        '',
        parts,
      ),
    );
    await run(page, playpen);
    await page.waitForTimeout(300);
    await playpen.evaluate((element) => {
      window.heights = new Set();
      new ResizeObserver(() => window.heights.add(element.offsetHeight)).observe(element);
    });
    await click(page, button(playpen, 'Run'));
    await expect(playpen.getByRole('status')).toContainText('Running');
    await expect(playpen.getByRole('status')).toContainText(/Finished|Live/);
    await page.waitForTimeout(300);
    expect(await page.evaluate(() => window.heights.size)).toBe(1);
  });
}

test('copying gives the output alone, and dragging over an object leaves it shut', async ({
  page,
  lesson,
}) => {
  const playpen = await lesson(
    block("console.log('first one');\nconsole.log({ size: 1, more: 2 });\nconsole.log('last one');"),
  );
  await run(page, playpen);
  await drag(page, await inLog(playpen, 'one'), await inLog(playpen, 'ast one'));
  await press(page, 'Control+c');
  expect(await clipboardOf(page)).toBe('one\n{ size: 1, more: 2 }\nl');

  await click(page, page.getByRole('heading'));
  await drag(page, await inLog(playpen, 'size'), await inLog(playpen, ', more'));
  await press(page, 'Control+c');
  expect(await clipboardOf(page)).toBe('size: 1');
  await expect(playpen.getByRole('treeitem')).toHaveCount(1);
  await click(page, playpen.locator('.tree-label'));
  await expect(playpen.getByRole('treeitem')).toHaveCount(3);
});

test('a long selection is copied whole', async ({ page, site }) => {
  const playground = await openPlayground(
    page,
    site,
    'for (let n = 1; n <= 900; n++) console.log(`row ${n}.`);',
  );
  const rows = numbered(900, (n) => `row ${n}.`);
  await run(page, playground);
  const last = await inLog(playground, 'row 900.');
  await page.mouse.click(last.x, last.y);
  await wheel(page, -50_000);
  const first = await inLog(playground, 'row 1.');
  await page.keyboard.down('Shift');
  await page.mouse.click(first.x, first.y);
  await page.keyboard.up('Shift');
  await press(page, 'Control+c');
  expect(await clipboardOf(page)).toBe(rows.slice(0, -'\nrow 900.'.length));
  await press(page, 'Control+a', 'Control+c');
  expect(await clipboardOf(page)).toBe(rows);
});

test('a failed check shows differences that cannot be seen', async ({ page, lesson }) => {
  const pairs = [
    ['a\\u200Bb', 'ab'],
    ['a\\u00A0b', 'a b'],
    ['cafe\\u0301', 'caf\\u00E9'],
    ['c\\u0430t', 'cat'],
  ];
  const checks = pairs.map(([got, wanted], at) => `test('${at}', () => expect('${got}').toBe('${wanted}'));`);
  const playpen = await lesson(block('', '', { checks: checks.join('\n') }));
  await click(page, button(playpen, 'Check'));
  await expect(playpen.locator('.checks dd')).toHaveText(
    pairs.flatMap(([got, wanted]) => [`'${wanted}'`, `'${got}'`]),
  );
});

test('Esc during a composition leaves the question open, and inputs are not corrected', async ({
  page,
  context,
  lesson,
}) => {
  const playpen = await lesson(block('console.log(prompt("Name?"))'));
  const expectVerbatim = async (field) => {
    for (const [name, value] of Object.entries({
      autocorrect: 'off',
      autocapitalize: 'off',
      spellcheck: 'false',
    }))
      await expect(field).toHaveAttribute(name, value);
  };
  await click(page, button(playpen, 'Run'));
  await expect(page.getByLabel('Name?')).toBeFocused();
  await expectVerbatim(page.getByLabel('Name?'));
  const session = await context.newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'かめ', selectionStart: 2, selectionEnd: 2 });
  await press(page, 'Escape');
  await page.keyboard.insertText('亀');
  await press(page, 'Enter');
  await expect(playpen.locator('.level-log .body')).toHaveText('亀');
  await expectVerbatim(playpen.getByLabel('Try an expression'));
  await expectVerbatim(playpen.locator('.editor textarea'));
});

test('the focus stays in the playpen when a button goes away', async ({ page, site, lesson }) => {
  const expectKept = async (control) => {
    await click(page, control);
    await expect(control).toHaveCount(0);
    expect(await focusOf(page)).not.toBe('body');
  };
  const playpen = await lesson(block('console.log("x".repeat(3000))'));
  await run(page, playpen);
  await expectKept(playpen.getByRole('button', { name: 'Show more' }));
  await click(page, playpen.getByLabel('Try an expression'));
  await press(page, 'Control+Enter');
  await expect(playpen.getByRole('button', { name: 'Show more' })).toBeVisible();
  expect(await focusOf(page)).not.toBe('body');
  await clickBefore(page, playpen, 'console');
  await page.keyboard.type(' ');
  await choose(page, playpen, 'Reset');
  expect(await focusOf(page)).toBe('More');
  await expectKept(button(playpen, 'Undo'));

  await openPlayground(page, site, { main: `await fetch('${site.other}/outside/a')`, './a.js': '' });
  await click(page, button(page, 'Run'));
  for (const name of ['Allow it and run again', 'Switch the network off'])
    await expectKept(button(page, name));
  await click(page, button(page, 'Share'));
  await expectKept(button(page, 'Dismiss'));
  await click(page, page.getByRole('tab', { name: 'a.js' }));
  await choose(page, page, 'Remove this file');
  expect(await focusOf(page)).toBe('More');
});
