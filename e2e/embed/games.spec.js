// Playing in a preview: its keys, its pointer, and the room that it is given.
import {
  choose,
  click,
  focusOf,
  gap,
  menuItem,
  numbered,
  press,
  scrollOf,
  wheel,
} from '../support/person.js';
import { block, button, expect, test } from '../support/test.js';

const HTML = '<canvas width="300" height="120" style="background: #cde"></canvas><p>0</p>';
const countingKeys = (target) => `let x = 0;
${target}.addEventListener('keydown', (event) => {
  event.preventDefault();
  if (event.key === 'ArrowRight') document.querySelector('p').textContent = ++x;
});`;
const GAME = block(countingKeys('document'), '', { html: HTML });

const pageIn = (playpen) => playpen.frameLocator('.preview iframe').frameLocator('iframe');
const statusOf = (playpen) => playpen.locator('.status');

test('Run gives a game the keys, and Esc then Tab takes them back', async ({ page, lesson }) => {
  const playpen = await lesson(GAME + gap(2000));
  await click(page, button(playpen, 'Run'));
  await expect(statusOf(playpen)).toHaveText('LiveThe preview has the keys. Esc, then Tab, leaves it.');
  await press(page, 'ArrowRight', 'Tab', 'ArrowDown', 'ArrowRight');
  await expect(pageIn(playpen).locator('p')).toHaveText('2');
  expect(await scrollOf(page)).toBe(0);

  await press(page, 'Escape', 'Tab');
  await expect(statusOf(playpen)).toContainText('Click the preview');
  expect(await focusOf(page)).toBe('Run');
  await press(page, 'Enter');
  await expect(pageIn(playpen).locator('p')).toHaveText('0');
  await expect(statusOf(playpen)).toContainText('has the keys');

  await click(page, button(playpen, 'Stop'));
  await expect(statusOf(playpen)).toHaveText('Stopped');
});

test('so it does when a canvas or the markup listens', async ({ page, lesson }) => {
  const playpens = await lesson(
    block(countingKeys('document.querySelector("canvas")'), '', {
      html: HTML.replace('<canvas', '<canvas tabindex="0"'),
    }) + block('', '', { html: `<body onkeydown="document.querySelector('p').textContent++"><p>0</p>` }),
  );
  for (const playpen of await playpens.all()) {
    await button(playpen, 'Run').click();
    await expect(statusOf(playpen)).toContainText('has the keys');
    await press(page, 'ArrowRight');
    await expect(pageIn(playpen).locator('p')).toHaveText('1');
  }
});

test('the focus stays where it is for a page with no keys, and for a run that nobody asked for', async ({
  page,
  lesson,
}) => {
  const playpens = await lesson(
    block(countingKeys('document'), 'autorun', { html: HTML }) +
      block('document.querySelector("input").onkeydown = () => {}', '', { html: '<input>' }),
  );
  await expect(statusOf(playpens.first())).toContainText('Click the preview');
  expect(await focusOf(page)).toBe('body');
  await button(playpens.last(), 'Run').click();
  await expect(statusOf(playpens.last())).toHaveText('Live');
  expect(await focusOf(page)).toBe('Run');
});

test('a click can lock the pointer, and fill the screen', async ({ page, lesson }) => {
  const code = `const [lock, fill] = document.querySelectorAll('button');
    fill.onclick = () => document.body.requestFullscreen().then(() => document.exitFullscreen()).then(() => console.log('filled'));
    lock.onclick = () => lock.requestPointerLock().then(() => console.log('locked', document.exitPointerLock()));`;
  const playpen = await lesson(block(code, '', { html: '<button>Lock</button><button>Fill</button>' }));
  await click(page, button(playpen, 'Run'));
  await button(pageIn(playpen), 'Lock').click();
  await expect(playpen.getByRole('log')).toContainText('locked');
  await button(pageIn(playpen), 'Fill').click();
  await expect(playpen.getByRole('log')).toContainText('filled');
});

const boxesOf = (playpen) =>
  Promise.all(['.editor', '.preview'].map((part) => playpen.locator(part).boundingBox()));

test('code and preview stand side by side where there is room, and the game goes on', async ({
  page,
  lesson,
}) => {
  await page.setViewportSize({ width: 1200, height: 700 });
  const playpen = await lesson(block(`${countingKeys('document')}\n${numbered(80)}`, '', { html: HTML }));
  await click(page, button(playpen, 'Run'));
  await expect(statusOf(playpen)).toContainText('has the keys');
  await press(page, 'ArrowRight');
  await page.evaluate(() => scrollTo(0, 0));
  await button(playpen, 'More').hover();
  await choose(page, playpen, 'Show results beside the code');
  await wheel(page, 600);
  const [editor, preview] = await boxesOf(playpen);
  expect(preview.x).toBeGreaterThanOrEqual(editor.x + editor.width);
  await expect(playpen.locator('.preview')).toBeInViewport({ ratio: 1 });
  await expect(button(playpen, 'Run')).toBeInViewport({ ratio: 1 });
  await expect(pageIn(playpen).locator('p')).toHaveText('1');

  await page.setViewportSize({ width: 375, height: 700 });
  await expect.poll(async () => (await boxesOf(playpen))[1].width).toBeGreaterThan(340);
  await click(page, button(playpen, 'More'));
  await expect(menuItem(playpen, 'Fill the window')).toBeVisible();
  await expect(menuItem(playpen, 'Show results below the code')).toHaveCount(0);
});

for (const width of [1200, 375]) {
  test(`a playpen fills a window of ${width} px, and goes back to its place`, async ({ page, lesson }) => {
    await page.setViewportSize({ width, height: 700 });
    const game = block(`${countingKeys('document')}\n${numbered(40)}`, '', { html: HTML });
    const clipped = `<div style="max-width: 600px; overflow: hidden; transform: scale(1); padding: 20px 0">${game}</div>`;
    const playpen = await lesson(`${gap(300)}${clipped}<a href="#">Next</a>${gap(2000)}`);
    await click(page, button(playpen, 'Run'));
    await expect(statusOf(playpen)).toContainText('has the keys');
    await press(page, 'ArrowRight');
    await expect(pageIn(playpen).locator('p')).toHaveText('1');
    await page.evaluate(() => scrollTo(0, 0));
    // The browser may still send a click to where the preview was.
    await button(playpen, 'More').hover();
    const before = await playpen.locator('.playpen').boundingBox();

    await choose(page, playpen, 'Fill the window');
    await expect.poll(() => playpen.locator('.playpen').boundingBox()).toMatchObject({ x: 0, y: 0, width });
    expect((await playpen.locator('.playpen').boundingBox()).height).toBeGreaterThanOrEqual(700);
    await expect(playpen.locator('.preview')).toBeInViewport({ ratio: 1 });
    await click(page, playpen.locator('.preview'));
    await press(page, 'ArrowRight');
    await expect(pageIn(playpen).locator('p')).toHaveText('2');
    await click(page, button(playpen, 'Back to page'));
    await expect.poll(() => playpen.locator('.playpen').boundingBox()).toEqual(before);

    await choose(page, playpen, 'Fill the window');
    await expect(button(playpen, 'Back to page')).toBeVisible();
    await press(page, 'Escape');
    await expect(button(playpen, 'Back to page')).toHaveCount(0);
  });
}

test('an author can ask for side by side, and the reader can think otherwise', async ({ page, lesson }) => {
  await page.setViewportSize({ width: 1200, height: 700 });
  const playpen = await lesson(block(countingKeys('document'), 'side-by-side', { html: HTML }));
  const isBeside = async () => {
    const [editor, preview] = await boxesOf(playpen);
    return preview.x >= editor.x + editor.width;
  };
  await click(page, button(playpen, 'Run'));
  await expect.poll(isBeside).toBe(true);
  await choose(page, playpen, 'Show results below the code');
  await playpen.evaluate((element) => (element.theme = 'dark'));
  await expect.poll(isBeside).toBe(false);
});

test('the tutorial’s planets load, and its game can be played', async ({ page, site }) => {
  await page.goto(`${site.base}tutorial.html#planets`);
  const [planets, game] = [page.locator('#planets'), page.locator('#catch')];
  await button(planets, 'Run').click();
  await pageIn(planets).getByLabel('Your age').fill('47');
  await expect(pageIn(planets).getByRole('listitem')).toHaveText([
    /^47.0 on Earth/,
    /^25.0 on Mars/,
    /Saturn/,
  ]);
  const widths = (images) => images.filter(({ naturalWidth }) => naturalWidth > 0).length;
  await expect.poll(() => pageIn(planets).locator('img').evaluateAll(widths)).toBe(3);

  await game.scrollIntoViewIfNeeded();
  await button(game, 'Run').click();
  await expect(statusOf(game)).toContainText('has the keys');
  // The first lump falls into the cup where it stands.
  await expect(pageIn(game).locator('p')).toContainText('Best: 1');
  await page.keyboard.down('ArrowLeft');
  const cupIsAtTheLeft = (canvas) => canvas.getContext('2d').getImageData(25, 205, 1, 1).data[3] > 0;
  await expect.poll(() => pageIn(game).locator('canvas').evaluate(cupIsAtTheLeft)).toBe(true);
  await page.keyboard.up('ArrowLeft');
  await expect(game.locator('[part~=storage]')).toContainText('Stored in this browser (1)');
});
