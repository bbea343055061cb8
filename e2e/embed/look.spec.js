// A playpen looks as its page does.
import { block, button, codeOf, expect, runElement, test } from '../support/test.js';

const DARK = 'background: oklch(0.2 0.02 260); color: #eee';
const expectScheme = (playpen, scheme) => expect(playpen.locator('.root')).toHaveCSS('color-scheme', scheme);

test('follows the page’s look as it changes, and the system’s only where the page has none', async ({
  page,
  lesson,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const playpens = await lesson(
    `<style>.night, body:has(:checked) { ${DARK} } .day { background: #fff }</style><input type="checkbox">${block('1')}${block('2', 'theme="light"')}`,
  );
  const [own, fixed] = [playpens.first(), playpens.last()];
  await expectScheme(own, 'light dark');
  await page.evaluate(() => (document.documentElement.className = 'day'));
  await expectScheme(own, 'light');
  await page.evaluate(() => (document.documentElement.className = 'night'));
  await expectScheme(own, 'dark');
  await expectScheme(fixed, 'light');
  await page.evaluate(() => (document.documentElement.className = ''));
  await expectScheme(own, 'light');
  await page.getByRole('checkbox').click();
  await expectScheme(own, 'dark');
});

test('with blend it takes its block’s font, colours, corners and title, and moves nothing', async ({
  page,
  lesson,
}) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/controller-/, (route) => released.then(() => route.continue()));
  const playpen = await lesson(`<style>
      main > * + * { margin-top: 16px } figure { margin: 0; background: #102030; color: #ddd; border-radius: 3px }
      figcaption { height: 40px } pre { margin: 0; padding: 16px } code { font: 15px/24px serif } .k { color: #ff8000 } .day figure { background: #fafafa }
    </style><js-playpen blend><figure><figcaption><span class="title">a.js</span></figcaption><pre><code><span class="k">const</span> a = 1</code></pre></figure></js-playpen><p>Below</p>`);
  const below = await page.getByText('Below').boundingBox();
  release();
  await expect(playpen.locator('[part=caption]')).toHaveText('a.js');
  expect(await page.getByText('Below').boundingBox()).toEqual(below);
  await expectScheme(playpen, 'dark');
  await expect(playpen.locator('.playpen')).toHaveCSS('border-radius', '3px');
  await expect(playpen.locator('.text pre')).toHaveCSS('font-family', 'serif');
  await expect(playpen.locator('.text .token-keyword')).toHaveCSS('color', 'rgb(255, 128, 0)');
  await page.evaluate(() => (document.body.className = 'day'));
  await expect(playpen.locator('.playpen')).toHaveCSS('background-color', 'rgb(250, 250, 250)');
  await expectScheme(playpen, 'light');
});

test('keeps the lines of a highlighter that writes no line breaks', async ({ lesson }) => {
  const lines = (attributes) =>
    ['let a // one', '', '<b>a</b> = 2'].map((text) => `<span ${attributes}>${text}</span>`).join('');
  const playpens = await lesson(
    '<style>.row { display: block }</style>' +
      ['data-line', 'class="highlight-line"', 'class="row"']
        .map((attributes) => `<js-playpen><pre><code>${lines(attributes)}</code></pre></js-playpen>`)
        .join(''),
  );
  for (const playpen of await playpens.all()) {
    await button(playpen, 'Run').waitFor();
    await playpen.evaluate((element) => (element.id ||= 'again'));
    expect((await runElement(playpen)).value?.text).toBe('2');
    expect(await codeOf(playpen)).toBe('let a // one\n\na = 2');
  }
});

test('the console says why the editor did not load', async ({ page, lesson }) => {
  await page.route(/monaco-/, (route) => route.abort());
  const playpen = await lesson(block('1'));
  const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
  await playpen.locator('.editor').click();
  expect((await warning).text()).toMatch(/could not load its full editor: .*monaco-/);
});

test('scope="page" builds on the snippets above, hides what they print, and links to their errors', async ({
  lesson,
}) => {
  const codes = [
    'const one = () => 1; setTimeout(console.log, 0, "late"); function fail() { null.x }',
    'list.map(callback, ...)',
    'setTimeout(() => console.log(one())); fail()',
  ];
  const playpens = await lesson(codes.map((code) => block(code, 'scope="page"')).join(''));
  expect((await runElement(playpens.last())).output.map(({ text }) => text)).toEqual(['1']);
  await button(playpens.last(), 'snippet 1, line 1').first().click();
  await expect(playpens.first().getByRole('textbox')).toBeFocused();
});

test('Monaco keeps the block’s height on a page with no doctype', async ({ page, site }) => {
  site.serve(
    '/quirks',
    `<p>Text</p>${block('1\n2')}<script type="module" src="${site.base}embed.js"></script>`,
  );
  await page.goto(`${site.origin}/quirks`);
  const editor = page.locator('.editor');
  const { height } = await editor.boundingBox();
  await editor.click();
  await page.locator('.view-line').first().waitFor();
  expect((await editor.boundingBox()).height).toBe(height);
});

test('one bracket in an odd colour does not tint the whole playpen', async ({ lesson }) => {
  const bracket = (colour) => `<span style="color: ${colour}">()</span>`;
  const playpen = await lesson(
    `<js-playpen blend><pre style="background: #eee; color: gray"><code>a${['blue', 'black', 'black'].map(bracket).join('')}</code></pre></js-playpen>`,
  );
  await expect(playpen.locator('.text pre')).toHaveCSS('color', 'rgb(0, 0, 0)');
});
