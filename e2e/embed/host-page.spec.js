// The page around a playpen: its direction, its text size, paper, translators and the Back button.
import { chromium } from '@playwright/test';
import { findChromium } from '../support/browsers.js';
import {
  EDITORS,
  chooseEditor,
  click,
  clickBefore,
  expectCode,
  gap,
  numbered,
  openPlayground,
  press,
  startEditing,
  wheel,
} from '../support/person.js';
import { block, button, expect, hostPage, test } from '../support/test.js';

test('a right-to-left page keeps its width', async ({ page, lesson }) => {
  const playpen = await lesson(`<script>document.dir = 'rtl'</script>${block('one two')}`);
  await startEditing(page, playpen, 'Monaco');
  await clickBefore(page, playpen, 'two');
  await page.keyboard.type('X');
  await expectCode(playpen, 'one Xtwo');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);
});

test('sizes follow the reader’s font size, also where the site shrinks its rem', async ({
  page,
  context,
  site,
  lesson,
}) => {
  const session = await context.newCDPSession(page);
  const choose = (standard) => session.send('Page.setFontSizes', { fontSizes: { standard } });
  const sizes = async () => [
    (await button(page, 'Run').boundingBox()).height,
    ...(await page
      .locator('.view-line, .log')
      .evaluateAll((all) => all.map((one) => parseFloat(getComputedStyle(one).fontSize)))),
  ];
  for (const open of [
    () => lesson(`<style>html { font-size: 62.5% }</style>${block('1')}`),
    () => openPlayground(page, site, '1'),
  ]) {
    await choose(16);
    await startEditing(page, await open(), 'Monaco');
    // Monaco may draw a line afresh between its being found and measured.
    let usual;
    await expect.poll(async () => Math.min(...(usual = await sizes()))).toBeGreaterThan(12);
    const expectGrown = () =>
      expect
        .poll(async () => (await sizes()).map((size, at) => (size / usual[at]).toFixed(1)))
        .toEqual(['1.5', '1.5', '1.5']);
    await choose(24);
    await expectGrown();
    await page.reload();
    await startEditing(page, page, 'Monaco');
    await expectGrown();
  }
});

test('at 320 x 256 the playground’s output can be reached', async ({ page, site }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  await openPlayground(page, site, 'console.log("one");\nconsole.log("two");');
  await click(page, button(page, 'Run'));
  await expect(page.getByRole('log').getByText('two')).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'Run')).toBeInViewport({ ratio: 1 });
  await page.mouse.move(150, 100);
  await wheel(page, -900);
  await expect(button(page, 'Share')).toBeInViewport({ ratio: 1 });
});

test('paper gets all of the code and the output, wrapped', async ({ page, site, lesson }) => {
  const code = `// ${'wide '.repeat(80)}EDGE\n${numbered(70)}\nfor (let n = 1; n <= 200; n++) console.log('row ' + n);\nconsole.log('y'.repeat(2500) + 'TAIL');`;
  for (const open of [
    () =>
      lesson(
        block(code, '', { css: '.other-tab {}' }) +
          gap(4000) +
          block(`// ${'far '.repeat(99)}`, '', { css: '.far-tab {}' }),
      ),
    () => openPlayground(page, site, { main: code, css: '.other-tab {}' }),
  ]) {
    await page.emulateMedia({ media: 'screen' });
    const scope = (await open()).first();
    await startEditing(page, scope, 'Monaco');
    await press(page, 'Control+Enter');
    await expect(scope.getByRole('status')).toContainText('Live');
    await page.emulateMedia({ media: 'print' });
    for (const text of ['EDGE', 'line70', '.other-tab', /^row 1$/, /^row 100$/, 'yTAIL'])
      await expect(scope.locator('.playpen').getByText(text).filter({ visible: true })).toHaveCount(1);
    for (const part of await page.locator('js-playpen:last-of-type > script').all())
      await expect(part).toBeVisible();
    const clipped = await page
      .locator('pre, .playpen, .playpen *')
      .evaluateAll((all) =>
        all
          .filter((box) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1)
          .map((box) => box.className || box.localName),
      );
    expect(clipped).toEqual([]);
  }
});

/** Does to every text node what a translator does, whether or not it was asked to leave it alone. */
const swapTextNodes = (host) => {
  const walker = document.createTreeWalker(host.shadowRoot.querySelector('.root'), NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode())
    if (!walker.currentNode.parentElement.closest('style')) nodes.push(walker.currentNode);
  for (const node of nodes)
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
};

for (const editor of EDITORS) {
  test(`swapped text nodes do no harm, with ${editor}`, async ({ page, site, lesson }) => {
    await chooseEditor(page, editor);
    const code = 'window.leak = 1; console.log("old", { a: 1 }); null.x';
    for (const open of [() => lesson(block(code)), () => openPlayground(page, site, code)]) {
      const scope = await open();
      await startEditing(page, scope, editor);
      await press(page, 'Control+Enter');
      await expect(scope.locator('.leaks')).toBeVisible();
      for (const part of ['.editor textarea', '.row'])
        await expect(scope.locator(part).first()).toHaveJSProperty('translate', false);
      await scope.evaluate(swapTextNodes);
      await clickBefore(page, scope, 'old');
      await page.keyboard.type('b');
      await expectCode(scope, code.replace('old', 'bold'));
      await press(page, 'Control+a');
      await page.keyboard.type('window.next = 6 * 7');
      await expectCode(scope, 'window.next = 6 * 7');
      await press(page, 'Control+Enter');
      await expect(scope.getByRole('log')).toHaveText('42');
      await expect(scope.locator('.leaks li')).toHaveText(/^next was added/);
      await expect(scope.getByRole('status')).toContainText('Finished');
    }
  });
}

test('Back finds a finished DOM run as it was left', async ({ site }) => {
  // Playwright switches off the cache that keeps a page alive for Back.
  const browser = await chromium.launch({
    executablePath: findChromium(),
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  });
  try {
    const page = await browser.newPage();
    const report = `addEventListener('pageshow', ({ persisted }) => persisted && setTimeout(() =>
      fetch('/seen/' + encodeURI(document.querySelector('js-playpen').shadowRoot.querySelector('.results').textContent)), 1000))`;
    site.serve('/away', '<script>setTimeout(() => history.back(), 500)</script>');
    site.serve(
      '/lesson',
      hostPage(site, `<script>${report}</script><a href="/away">Away</a>${block('"done"', 'env="dom"')}`),
    );
    await page.goto(`${site.origin}/lesson`);
    await click(page, button(page, 'Run'));
    await expect(page.getByRole('status')).toContainText('Live');
    await click(page, page.getByRole('link'));
    const seen = () => decodeURI(site.requests.find((path) => path.startsWith('/seen/')) ?? '');
    await expect.poll(seen).not.toBe('');
    expect(seen()).toMatch(/Live'done'$/);
  } finally {
    await browser.close();
  }
});
