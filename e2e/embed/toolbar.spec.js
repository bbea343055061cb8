// The frame around the code: its tabs, its buttons and its menu, and reaching them.
import AxeBuilder from '@axe-core/playwright';
import {
  centreOf,
  choose,
  click,
  clickBefore,
  expectCode,
  focusOf,
  gap,
  holdBack,
  menuItem,
  numbered,
  openPlayground,
  press,
  wheel,
} from '../support/person.js';
import { block, button, codeOf, expect, test } from '../support/test.js';

const PADDED = '<style>pre { margin: 24px 0; padding: 16px }</style>';
const exercise = (attributes = '', more = {}) =>
  block('setInterval(() => {}, 100);', attributes, {
    html: '<p>Hi</p>',
    css: 'p {}',
    './prices.js': '1',
    './format.js': '2',
    checks: `test('a', () => {});`,
    solution: '"solved"',
    ...more,
  });

/** Whether a click at either end of a control would reach it. */
const isInReach = (control) =>
  control.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [
      [left + 4, top + 4],
      [right - 4, bottom - 4],
    ].every((point) => element.contains(element.getRootNode().elementFromPoint(...point)));
  });

for (const width of [624, 375]) {
  test(`at ${width} px five tabs and the buttons are all in reach, and none moves`, async ({
    page,
    lesson,
  }) => {
    await page.setViewportSize({ width: width + 16, height: 800 });
    const playpen = await lesson(PADDED + exercise());
    await expect(playpen.getByRole('tab')).toHaveCount(5);
    const controls = [
      ...(await playpen.getByRole('tab').all()),
      ...['More', 'Check', 'Step', 'Run'].map((name) => button(playpen, name)),
    ];
    for (const control of controls) expect(await isInReach(control)).toBe(true);
    const places = () => Promise.all(controls.map((control) => control.boundingBox()));
    const before = await places();

    for (const act of [
      () => clickBefore(page, playpen, '100').then(() => page.keyboard.type('1')),
      () => click(page, button(playpen, 'Run')),
      async () => expect(await isInReach(button(playpen, 'Stop'))).toBe(true),
      () => click(page, button(playpen, 'Stop')),
      () => choose(page, playpen, 'Show solution'),
      () => click(page, button(playpen, 'Back to my code')),
      () => click(page, playpen.getByRole('tab').last()),
      () => choose(page, playpen, 'Reset'),
    ]) {
      await act();
      expect(await places()).toEqual(before);
    }
  });
}

test('long labels in a narrow column give way, and Stop moves no button', async ({ page, lesson }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  const labels = { run: 'Ausführen', stop: 'Anhalten', check: 'Überprüfen', step: 'Schrittweise' };
  const playpen = await lesson(PADDED + exercise(`labels='${JSON.stringify(labels)}'`));
  const place = await centreOf(button(playpen, 'More'));
  await click(page, button(playpen, labels.run));
  for (const name of Object.values(labels)) expect(await isInReach(button(playpen, name))).toBe(true);
  expect((await centreOf(button(playpen, 'More'))).x).toBeCloseTo(place.x, 0);
});

test('the row of tabs has its room before the upgrade, so the page does not move', async ({
  page,
  lesson,
}) => {
  const release = await holdBack(page, /controller-/);
  const parts = { css: 'p {}' };
  await lesson(`${PADDED}${block('1', '', parts)}<p>a</p>${block(numbered(6), 'html="b"')}<p>b</p>
    <js-playpen><script type="text/plain">1</script><pre slot="css" hidden>p {}</pre></js-playpen><p>c</p>
    <div style="overflow: hidden">${block(numbered(2), 'class="bare"', parts)}</div>
    <style>.bare pre { margin: 0 }</style><p>d</p>`);
  const tops = () =>
    page.locator('main > p').evaluateAll((all) => all.map((p) => Math.round(p.getBoundingClientRect().top)));
  const before = await tops();
  release();
  await expect(page.getByRole('tablist')).toHaveCount(4);
  expect(await tops()).toEqual(before);
  for (const playpen of await page.locator('js-playpen').all()) {
    const [run, tabs, firstLine] = await Promise.all(
      [button(playpen, 'Run'), playpen.getByRole('tablist'), playpen.locator('.text pre span').first()].map(
        (part) => part.boundingBox(),
      ),
    );
    expect(tabs.y).toBeGreaterThanOrEqual(run.y + run.height);
    expect(firstLine.y).toBeGreaterThanOrEqual(tabs.y + tabs.height);
  }
});

test('tabs that do not fit are in a menu, and one that is clicked stays under the pointer', async ({
  page,
  lesson,
}) => {
  await page.setViewportSize({ width: 640, height: 800 });
  const files = Object.fromEntries(Array.from({ length: 12 }, (_, at) => [`./part${at}.js`, `"text ${at}"`]));
  const playpen = await lesson(PADDED + block('1', '', files));
  const fourth = playpen.getByRole('tab').nth(3);
  const place = await centreOf(fourth);
  await click(page, fourth);
  await expectCode(playpen, '"text 2"');
  expect(await centreOf(fourth)).toEqual(place);

  await click(page, button(playpen, 'All files'));
  await click(page, menuItem(playpen, 'part11.js'));
  await expectCode(playpen, '"text 11"');
  await expect.poll(() => isInReach(playpen.getByRole('tab').last())).toBe(true);
});

test('the menu works by keys alone, and names itself', async ({ page, lesson }) => {
  const playpen = await lesson(PADDED + exercise());
  await button(playpen, 'More').waitFor();
  await press(page, 'Tab', 'Enter');
  await expect(button(playpen, 'More')).toHaveAttribute('aria-expanded', 'true');
  await expect(playpen.getByRole('menu', { name: 'More' })).toBeVisible();
  await expect(playpen.getByRole('menuitem')).toContainText([
    'Show solution',
    'Undo',
    'Redo',
    'Format',
    'Copy',
    'Open in playground',
    'Reset',
  ]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  for (const [key, name] of [
    ['ArrowUp', 'Reset'],
    ['c', 'Copy'],
    ['ArrowDown', 'Open in playground'],
    ['Escape', 'More'],
    ['ArrowDown', 'Show solution'],
    ['Space', 'More'],
  ]) {
    await press(page, key);
    expect(await focusOf(page)).toBe(name);
  }
  await expectCode(playpen, '"solved"');
  await expect(button(playpen, 'More')).toHaveAttribute('aria-expanded', 'false');
});

test('released parts and labels reach what has moved into the menu', async ({ page, lesson }) => {
  const playpen = await lesson(`${PADDED}<style>js-playpen::part(button solution) { display: none }
    js-playpen::part(menu), js-playpen::part(tabs), js-playpen::part(actions), js-playpen::part(toolbar) { z-index: 77 }
    </style>${exercise(`labels='{"more":"Mehr","copy":"Kopieren","reset":"Zurücksetzen"}'`)}`);
  await click(page, button(playpen, 'Mehr'));
  await expect(playpen.getByRole('menuitem')).toContainText(['Kopieren', 'Zurücksetzen']);
  await expect(menuItem(playpen, 'Show solution')).toHaveCount(0);
  await press(page, 'Home');
  await expect(menuItem(playpen, 'Undo')).toBeFocused();
  for (const part of ['.menu', '.tabs', '.actions', '.toolbar'])
    await expect(playpen.locator(part)).toHaveCSS('z-index', '77');
});

test('the second click of a double click does not reach what has come under the pointer', async ({
  page,
  site,
  lesson,
}) => {
  const playpen = await lesson(PADDED + block(`console.log(confirm('First?'), confirm('Second?'))`));
  await click(page, button(playpen, 'Run'));
  await expect(button(playpen, 'OK')).toBeFocused();
  const { x, y } = await centreOf(button(playpen, 'Cancel'));
  await page.mouse.click(x, y);
  await playpen.locator('.question').getByText('Second?').waitFor();
  const next = await centreOf(button(playpen, 'Cancel'));
  await page.mouse.move(next.x, next.y);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await page.waitForTimeout(300);
  await expect(playpen.getByRole('status')).toContainText('Waiting');

  const playground = await openPlayground(page, site, { main: 'mine', './a.js': 'a', './b.js': 'b' });
  await click(page, page.getByRole('tab', { name: 'a.js' }));
  await choose(page, playground, 'Remove this file', { clickCount: 2, delay: 30 });
  await expect(page.getByRole('tab')).toHaveText(['JavaScript', 'HTML', 'CSS', 'b.js']);
  await expectCode(playground, 'mine');
  expect(await focusOf(page)).toBe('More');
});

test('a double click in the menu does not follow the page’s link beneath it', async ({ page, lesson }) => {
  const playpen = await lesson(
    `${PADDED}${block('a=1')}<a href="#away" style="display: block; height: 400px">Away</a>`,
  );
  await choose(page, playpen, 'Format', { clickCount: 2, delay: 30 });
  await expectCode(playpen, 'a = 1;');
  expect(page.url()).not.toContain('#away');
  await click(page, page.getByRole('link'));
  await expect(page).toHaveURL(/#away$/);
});

const bar = (style, inside = '') => `<div style="z-index: 9; background: gray; ${style}">${inside}</div>`;
const FIXED = 'position: fixed; inset: 0 0 auto;';

for (const [kind, header, edge] of [
  [
    'lets the pointer through to its parts',
    bar(`${FIXED} pointer-events: none`, bar('height: 64px; pointer-events: auto')),
    64,
  ],
  [
    'lets the pointer through altogether',
    `<header style="${FIXED} height: 50px; pointer-events: none"></header>`,
    50,
  ],
  ['is two bars', bar(`${FIXED} height: 64px`) + bar('position: sticky; top: 64px; height: 48px'), 112],
  ['floats clear of the top', bar('position: fixed; inset: 16px 0 auto; height: 44px'), 60],
  ['is only over the buttons', bar('position: fixed; top: 0; right: 0; width: 300px; height: 56px'), 56],
  [
    'is in a shadow root',
    `<div><template shadowrootmode="open">${bar(`${FIXED} height: 70px`)}</template></div>`,
    70,
  ],
  [
    'slides in late',
    `${bar(`${FIXED} height: 60px; translate: 0 -100%; transition: translate 0.1s`)}
    <script>onscroll = () => setTimeout(() => (document.querySelector('main > div').style.translate = '0 0'), 100)</script>`,
    60,
  ],
]) {
  test(`the toolbar sticks just below a header that ${kind}`, async ({ page, lesson }) => {
    const playpen = await lesson(header + gap(200) + block(numbered(90), '', { css: 'p {}' }) + gap(900));
    await button(playpen, 'Run').waitFor();
    await page.mouse.move(2, 500);
    await wheel(page, 900);
    await expect.poll(async () => Math.round((await button(playpen, 'Run').boundingBox()).y)).toBe(edge + 4);
    await click(page, playpen.getByRole('tab', { name: 'CSS' }));
    await expectCode(playpen, 'p {}');
  });
}

for (const [key, from, order] of [
  ['Tab', 'Top', ['a', 'b', 'c']],
  ['Shift+Tab', 'Bottom', ['c', 'b', 'a']],
]) {
  test(`${key} comes to each snippet, also before it has loaded`, async ({ page, lesson }) => {
    const snippets = [
      block('1', 'id="a"'),
      '<js-playpen id="b"><script type="text/plain">2</script></js-playpen>',
      '<js-playpen id="c"><div><button>Copy</button><pre tabindex="0">3</pre></div></js-playpen>',
    ];
    const fixedLink = (name) => `<a href="#" style="position: fixed; top: 0">${name}</a>`;
    await lesson(fixedLink('Top') + gap(2000) + snippets.join(gap(2000)) + gap(2000) + fixedLink('Bottom'));
    await page.getByRole('link', { name: from }).focus();
    const stops = ['More', 'Step', 'Run', 'Code editor: JavaScript'];
    for (const id of order) {
      for (const stop of key === 'Tab' ? stops : stops.toReversed()) {
        await press(page, key);
        await expect.poll(() => focusOf(page), { message: id }).toBe(stop);
        await expect(page.locator(`#${id}`)).toBeFocused();
      }
      await expect(page.locator(`#${id}`)).toBeInViewport();
    }
    expect(await codeOf(page.locator('#c'))).toBe('3');
  });
}
