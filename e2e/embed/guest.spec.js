import AxeBuilder from '@axe-core/playwright';
import { holdBack } from '../support/person.js';
import { BASE } from '../support/server.js';
import {
  block,
  button,
  codeOf,
  expect,
  runCode,
  runElement,
  setCode,
  test,
  testInOwnContext,
} from '../support/test.js';

const THREE_LINES = 'const first = 1;\nconst second = 2;\nconsole.log(first + second);';

test('nothing moves as blocks upgrade, nor when Monaco takes over', async ({ page, lesson }) => {
  const release = await holdBack(page, /controller-/);
  const playpens = await lesson(`${block('1')}<p>a</p>${block(THREE_LINES)}<p>b</p>
    <style>.styled pre { margin: 30px 0; padding: 18px; font-size: 16px; line-height: 1.7 }</style>
    ${block(THREE_LINES, 'class="styled"')}<p>c</p><js-playpen><script type="text/plain">1\n2</script></js-playpen><p>d</p>`);
  const tops = () =>
    page.locator('main > p').evaluateAll((all) => all.map((p) => Math.round(p.getBoundingClientRect().top)));
  const before = await tops();
  release();
  await expect(button(page, 'Run')).toHaveCount(4);
  expect(await tops()).toEqual(before);
  await playpens.nth(1).locator('.editor').click();
  await playpens.nth(1).locator('.monaco-editor').waitFor();
  expect(await tops()).toEqual(before);
});

test('a long line does not widen a grid, and neighbours do not overlap', async ({ page, lesson }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const playpens =
    await lesson(`<div style="display: grid; grid-template-columns: 1fr 1fr">${block(`"${'long '.repeat(40)}"`)}<p>Beside</p></div>
    <style>pre { overflow: auto }</style><p>Then</p>${block('1') + block('2')}`);
  await expect(button(page, 'Run')).toHaveCount(3);
  expect((await playpens.first().boundingBox()).width).toBeLessThan(200);
  const upper = await playpens.nth(1).locator('.playpen').boundingBox();
  expect((await button(playpens.last(), 'Run').boundingBox()).y).toBeGreaterThanOrEqual(
    upper.y + upper.height,
  );
});

test('the caret lands on the click, and keys typed while Monaco loads are kept', async ({ page, lesson }) => {
  const release = await holdBack(page, /monaco-/);
  const playpen = await lesson(block(THREE_LINES));
  const keyword = await playpen.locator('.token-keyword').nth(1).boundingBox();
  await page.mouse.click(keyword.x + keyword.width, keyword.y + keyword.height / 2);
  await page.keyboard.type(' AB');
  release();
  await playpen.locator('.monaco-editor').waitFor();
  await page.keyboard.type('CD');
  expect(await codeOf(playpen)).toBe(THREE_LINES.replace(' second', ' ABCD second'));
});

async function editsLightly(page, playpen) {
  await playpen.getByRole('textbox').fill('const light = 5;\nlight');
  await button(playpen, 'Run').click();
  await expect(playpen.getByRole('log')).toHaveText('5');
  await expect(playpen.locator('.token-keyword')).toHaveCSS('color', 'rgb(132, 48, 206)');
  await expect(page.locator('.monaco-editor')).toHaveCount(0);
}

test('the light editor stays when Monaco fails, and gives way when it later loads', async ({
  page,
  lesson,
}) => {
  await page.route(/monaco-/, (route) => route.abort());
  const playpen = await lesson(block('1'));
  await editsLightly(page, playpen);
  await page.unrouteAll();
  await playpen.locator('.editor').click();
  await expect(playpen.locator('.view-lines')).toContainText('light');
});

test("works under default-src 'self', with the light editor", async ({ page, site, lesson }) => {
  await editsLightly(
    page,
    await lesson(block('1'), { headers: { 'content-security-policy': "default-src 'self'" } }),
  );
  expect(site.requests.join()).not.toContain('monaco');
});

test.describe('on a touch screen', () => {
  const test = testInOwnContext;
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 600 } });
  test('the light editor stands in, and a swipe scrolls the page', async ({ page, site, lesson }) => {
    const playpen = await lesson(`${block(THREE_LINES)}<div style="height: 2000px"></div>`);
    await editsLightly(page, playpen);
    expect(site.requests.join()).not.toContain('monaco');
    const { y } = await playpen.locator('.editor').boundingBox();
    const session = await page.context().newCDPSession(page);
    for (const [type, by] of [['touchStart', 0], ['touchMove', 30], ['touchMove', 80], ['touchEnd']]) {
      await session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: by === undefined ? [] : [{ x: 120, y: y + 30 - by }],
      });
    }
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(20);
  });
});

test('from another origin: styles do not mix, and Monaco is whole in the shadow root', async ({
  page,
  site,
  lesson,
}) => {
  const playpen = await lesson(
    `<style>* { letter-spacing: 3px; text-transform: uppercase } div, span, button, textarea { color: lime !important }</style>
    <p class="button monaco-editor">Host</p>${block('const fruit = "fig";\n')}`,
    { base: site.other + BASE },
  );
  await playpen.locator('.editor').click();
  await playpen.locator('.monaco-editor').waitFor();
  await page.keyboard.press('End');
  await page.keyboard.type('\nfruit.toUp');
  await expect(playpen.locator('.suggest-widget')).toContainText('toUpperCase');
  await expect(playpen.locator('.suggest-icon').first()).toHaveCSS('font-family', 'playpen-codicon');
  expect(
    await page.evaluate(() => [...document.fonts].map(({ family, status }) => `${family} ${status}`)),
  ).toEqual(['playpen-codicon loaded']);
  await page.keyboard.press('Escape');
  const [line, cursor] = await Promise.all([
    playpen.locator('.view-line > span').last().boundingBox(),
    playpen.locator('.cursor').boundingBox(),
  ]);
  expect(Math.abs(line.x + line.width - cursor.x)).toBeLessThan(3);
  await page.mouse.move(line.x + 12, line.y + 8, { steps: 3 });
  await expect(playpen.locator('.monaco-hover:not(.hidden)')).toContainText('const fruit');

  await expect(button(playpen, 'Run')).toHaveCSS('text-transform', 'none');
  await expect(playpen.locator('.mtk2').first()).toHaveCSS('color', 'rgb(132, 48, 206)');
  await expect(page.getByText('Host')).toHaveCSS('position', 'static');
  expect(await page.evaluate(() => [document.styleSheets.length, document.body.children.length])).toEqual([
    1, 1,
  ]);
});

test('editors share neither declarations nor shortcuts, and keep keys from the page', async ({
  page,
  lesson,
}) => {
  const playpens = await lesson(block('const zebraOne = 1') + block('2'));
  await page.evaluate(() =>
    document.addEventListener('keydown', ({ key }) => key === 'z' && document.body.append('host shortcut')),
  );
  await setCode(page, 'const zebraOne = 1', playpens.first());
  await setCode(page, 'const zebraTwo = 2;\n', playpens.last());
  await page.keyboard.type('zebr');
  await expect(playpens.last().locator('.suggest-widget .label-name')).toHaveText(['zebraTwo']);
  await page.keyboard.press('Escape');
  await playpens.first().locator('.editor').click();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(playpens.first().getByRole('status')).toContainText('Finished');
  await expect(playpens.last().locator('.results')).toHaveAttribute('data-status', 'idle');
  await expect(page.getByText('host shortcut')).toHaveCount(0);
});

test('the editor grows, the wheel scrolls the page, and Tab never traps', async ({ page, lesson }) => {
  const playpen = await lesson(`${block('1')}<a href="#next">Next</a><div style="height: 2000px"></div>`);
  await button(playpen, 'Run').focus();
  await page.keyboard.press('Tab');
  await playpen.locator('.monaco-editor').waitFor();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link')).toBeFocused();

  await setCode(page, '1;\n'.repeat(20), playpen);
  expect((await playpen.boundingBox()).height).toBeGreaterThan(300);
  await page.keyboard.press('Tab');
  expect(await codeOf(playpen)).toMatch(/\n {2}$/);
  await expect(playpen.getByText('Esc, then Tab')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link')).toBeFocused();

  await page.mouse.move(300, 200);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
});

for (const colorScheme of ['light', 'dark']) {
  test(`output is announced, and axe finds nothing in ${colorScheme}`, async ({ page, site, lesson }) => {
    await page.emulateMedia({ colorScheme });
    const code =
      'console.log({ a: [1, "b"] }); console.warn(1); console.table([[1]]); console.group("g");\nwindow.x = 1; // leak\n(function f() { null.x })()';
    const playpens = await lesson(block(code) + block(code) + block('prompt("Name?")'));
    await expect(playpens.first().getByRole('log')).toHaveAttribute('aria-live', 'polite');
    await runElement(playpens.first());
    await runCode(page, code, playpens.nth(1));
    await playpens.nth(1).getByRole('treeitem').click();
    await button(playpens.last(), 'Run').click();
    await page.getByLabel('Name?').waitFor();
    const violations = async () =>
      (
        await new AxeBuilder({ page }).setLegacyMode().options({ iframes: false }).analyze()
      ).violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(await violations()).toEqual([]);
    await page.goto(site.base);
    await runCode(page, code);
    await page.locator('.leaks').waitFor();
    expect(await violations()).toEqual([]);
  });
}

test('added late, moved and removed by a router', async ({ page, lesson }) => {
  const playpen = await lesson('<section></section><aside></aside>');
  await page.locator('section').evaluate((section, html) => (section.innerHTML = html), block('1'));
  await runCode(page, 'let kept = 2; kept', playpen);
  await expect(playpen.getByRole('log')).toHaveText('2');
  await playpen.evaluate((element) => document.querySelector('aside').append(element));
  await expect(playpen.getByRole('log')).toHaveText('2');

  const handle = await playpen.elementHandle();
  const status = await handle.evaluate(async (element) => {
    element.code = 'for (;;) {}';
    const result = element.run();
    element.remove();
    return (await result).status;
  });
  expect(status).toBe('stopped');
  await expect.poll(() => page.frames().length).toBe(1);
  expect(await handle.evaluate((element) => element.shadowRoot.querySelector('.editor'))).toBeNull();
  await handle.evaluate((element) => document.body.append(element));
  await expect(playpen.getByRole('textbox')).toHaveValue('for (;;) {}');
});

test('loaded twice, it adds no globals or history and leaves the host’s Monaco alone', async ({
  page,
  site,
  lesson,
}) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  const playpen = await lesson(`<script>
      const touch = () => (document.title = 'touched');
      window.monaco = 'theirs';
      window.MonacoEnvironment = { getWorker: touch, globalAPI: true };
      window.define = Object.assign(touch, { amd: {} });
      window.require = { config: touch };
      const before = { keys: Object.getOwnPropertyNames(window), history: history.length };
    </script><script type="module" src="${site.other + BASE}embed.js"></script>${block('1')}`);
  await runCode(page, '[1]', playpen);
  await expect(playpen.getByRole('log')).toHaveText('[ 1 ]');
  await playpen.locator('.editor').click();
  await page.keyboard.type('.flatM');
  await expect(playpen.locator('.suggest-widget')).toContainText('flatMap');
  const added =
    'Object.getOwnPropertyNames(window).filter((key) => !before.keys.includes(key) && !/^(\\d|__playwright)/.test(key))';
  expect(await page.evaluate(`[${added}, history.length - before.history, monaco, document.title]`)).toEqual([
    [],
    0,
    'theirs',
    'Lesson',
  ]);
  expect(errors).toEqual([]);
});
