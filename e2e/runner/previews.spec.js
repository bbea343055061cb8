import { centreOf, click, drag, gap, press, scrollOf } from '../support/person.js';
import { block, button, expect, test } from '../support/test.js';

const previewOf = (scope) => scope.frameLocator('.preview iframe').frameLocator('iframe');
const heightOf = async (scope) => Math.round((await scope.locator('.preview iframe').boundingBox()).height);

async function runPage({ page, lesson }, code, parts, attributes = 'env="dom"') {
  const playpen = await lesson(block(code, attributes, parts) + gap(2000));
  await click(page, button(playpen, 'Run'));
  await expect(playpen.getByRole('status')).toContainText('Live');
  // A new frame takes the mouse only once it has been drawn.
  await page.waitForTimeout(400);
  return playpen;
}

const FIT_CANVAS = 'const fit = () => (document.querySelector("canvas").height = innerHeight); fit();';

for (const [name, [code, parts]] of Object.entries({
  'a dialog': ['document.querySelector("dialog").showModal()', { html: '<dialog><p>Sure?</p></dialog>' }],
  'a 100vh block': ['', { html: '<div style="height: 100vh"></div>', css: 'body { margin: 0 }' }],
  'a 100vh block with margins': ['', { html: '<div style="height: 100vh"></div>' }],
  'a 50vh block': ['', { html: '<div style="height: 50vh"></div>' }],
  'a canvas sized to innerHeight': [FIT_CANVAS, { html: '<canvas></canvas>' }],
  'a canvas that follows innerHeight': [
    `${FIT_CANVAS} addEventListener('resize', fit)`,
    { html: '<canvas></canvas>' },
  ],
  'a fixed banner': ['', { html: '<p style="position: fixed; bottom: 0">Cookies</p>' }],
})) {
  test(`${name} gets room, and no more`, async ({ page, lesson }) => {
    const playpen = await runPage({ page, lesson }, code, parts);
    await expect.poll(() => heightOf(playpen)).toBeGreaterThanOrEqual(320);
    await page.waitForTimeout(400);
    expect(await heightOf(playpen)).toBeLessThan(370);
  });
}

test('a small page stays small until a click opens its dialog', async ({ page, lesson }) => {
  const html =
    '<button onclick="sure.showModal()">Open</button><dialog id="sure"><h1>Sure?</h1><p>Really?</p></dialog>';
  const playpen = await runPage({ page, lesson }, '', { html });
  expect(await heightOf(playpen)).toBe(48);
  await click(page, button(previewOf(playpen), 'Open'));
  await expect(previewOf(playpen).getByText('Really?')).toBeInViewport({ ratio: 1 });
});

test('preview-height sets the window, and the reader can drag or key it to another', async ({
  page,
  lesson,
}) => {
  const playpen = await runPage({ page, lesson }, 'innerHeight', {}, 'env="dom" preview-height="150"');
  await expect(playpen.getByRole('log')).toHaveText('150');
  const from = await centreOf(playpen.getByRole('separator'));
  await drag(page, from, { x: from.x, y: from.y - 60 });
  expect(await heightOf(playpen)).toBe(90);
  await press(page, 'ArrowDown');
  await press(page, 'Control+Enter');
  await expect(playpen.getByRole('log')).toHaveText('114');

  const faulty = await lesson(block('1', 'preview-height="tall"'));
  await click(page, button(faulty, 'Run'));
  await expect(faulty.getByRole('log')).toContainText('"preview-height" must be a number of pixels');
});

test('anchors and pushState leave the host’s history alone, and limits are explained', async ({
  page,
  lesson,
}) => {
  const code = `addEventListener('hashchange', () => console.log(location.hash, document.querySelector(':target').id));
    history.pushState({ page: 2 }, '', '/two');
    console.log(location.pathname, history.state);
    document.querySelector('button').onclick = () => navigator.clipboard.writeText('x');`;
  const playpen = await runPage({ page, lesson }, code, {
    html: '<a href="#end">Down</a> <button id="end">Copy it</button>',
  });
  const entries = await page.evaluate(() => history.length);
  await expect(playpen.getByRole('log')).toContainText('/two { page: 2 }');
  await click(page, previewOf(playpen).getByRole('link'));
  await expect(playpen.getByRole('log')).toContainText('#end end');
  await click(page, button(previewOf(playpen), 'Copy it'));
  await expect(playpen.getByRole('log')).toContainText('A preview may not use the clipboard');
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test('keys in a preview reach its code and its fields, and do not scroll the lesson', async ({
  page,
  lesson,
}) => {
  const code =
    'addEventListener("keydown", (event) => event.key === "End" && console.log(event.defaultPrevented))';
  const html =
    '<p>Game</p><input><div id="box" style="height: 40px; overflow: auto"><p style="height: 400px">List</p></div>';
  const playpen = await runPage({ page, lesson }, code, { html });
  const preview = previewOf(playpen);
  await click(page, preview.getByText('Game'));
  await press(page, 'ArrowDown', 'ArrowDown', 'Space', 'PageDown', 'End');
  await expect(playpen.getByRole('log')).toContainText('false');
  await page.waitForTimeout(300);
  expect(await scrollOf(page)).toBe(0);

  await click(page, preview.getByRole('textbox'));
  await press(page, 'b', 'ArrowLeft', 'a', 'Space');
  await expect(preview.getByRole('textbox')).toHaveValue('a b');
  await click(page, preview.locator('#box'));
  await press(page, 'ArrowDown');
  await expect.poll(() => preview.locator('#box').evaluate((box) => box.scrollTop)).toBeGreaterThan(0);
});

test('a page that has no layout for a moment does not pass for one that follows its window', async ({
  page,
  lesson,
}) => {
  const code = `const { style } = document.documentElement;
    onresize = () => (style.display = innerHeight < 150 ? 'none' : '')`;
  const playpen = await runPage({ page, lesson }, code, { html: '<p style="height: 200px">Tall</p>' });
  const before = await heightOf(playpen);
  for (const most of ['100px', '']) {
    await playpen.locator('.preview iframe').evaluate(({ style }, value) => (style.maxHeight = value), most);
    await page.waitForTimeout(400);
  }
  expect(await heightOf(playpen)).toBe(before);
});
