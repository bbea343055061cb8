// A lesson whose texts are files: a served folder, a slot's file, and what a site entry or a plugin makes of a fence.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mergeTests } from '@playwright/test';
import MarkdownIt from 'markdown-it';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { fence, testInFolder, writeFiles } from '../support/command.js';
import { CART, SHOP, SHOP_PRINTS, within } from '../support/lessons.js';
import { choose, click, expectCode, startEditing } from '../support/person.js';
import { BASE, ROOT } from '../support/server.js';
import { block, button, expect, runElement, test as testOnSite } from '../support/test.js';

const test = mergeTests(testOnSite, testInFolder);

const TYPES = { png: 'image/png', json: 'application/json' };
const fixture = (name) => readFileSync(`${ROOT}/e2e/fixtures/${name}`, 'utf8');

/** Gives the attributes that name it. */
function serveFolder(site, folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const type = TYPES[name.split('.').at(-1)];
    site.serve(encodeURI(`/${folder}/${name}`), content, type && { 'content-type': type });
  }
  return `folder="${folder}" files='${JSON.stringify(Object.keys(files))}'`;
}

const element = (attributes, children = '') => `<js-playpen ${attributes}>${children}</js-playpen>`;
const tab = (playpen, name) => playpen.getByRole('tab', { name, exact: true });
const printed = async (playpen) => {
  const { output, errors } = await runElement(playpen);
  return [...output.map(({ text }) => text), ...errors.map(({ message }) => message)];
};

async function typeIn(page, playpen, name, text) {
  await click(page, tab(playpen, name));
  await startEditing(page, playpen, 'the light editor');
  await page.keyboard.type(text);
}

test.beforeEach(({ page }) => page.route(/monaco-/, () => {}));

test('a served folder runs as it is, and its picture waits for the run', async ({ page, site, lesson }) => {
  const playpen = await lesson(element(serveFolder(site, 'shop', SHOP)));
  await expect(playpen.getByRole('tab')).toHaveText(['index.html', 'app.js', 'style.css', 'data/tea.json']);
  await expectCode(playpen, SHOP['index.html']);
  expect(site.requests.join()).not.toContain('.png');
  await click(page, button(playpen, 'Run'));
  await expect(playpen.getByRole('log')).toContainText(SHOP_PRINTS);
});

test('a folder has a snippet, checks and a solution', async ({ page, site, lesson }) => {
  const playpen = await lesson(element(serveFolder(site, 'cart', CART)));
  await expect(playpen.getByRole('tab')).toHaveText(['JavaScript', 'lib/total.js']);
  const { checks } = await runElement(playpen);
  expect(checks.map(({ name, received }) => [name, received])).toEqual([
    ['adds', '0'],
    ['sums', '0'],
  ]);
  await choose(page, playpen, 'Show solution');
  await expectCode(playpen, CART['solution/lib/total.js']);
  await click(page, button(playpen, 'Run'));
  await expect(playpen.locator('[part~=entry] .body')).toHaveText(['3']);
});

test('a main.js that the page loads runs once, and a large or minified text is an asset', async ({
  site,
  lesson,
}) => {
  const files = {
    'index.html':
      '<script src="big.js"></script><script src="a.min.js"></script><script src="./main.js?v=2"></script>',
    'main.js': 'console.log(big.length, small)',
    'a.min.js': 'var small=1',
    'big.js': `var big = '${'x'.repeat(200_000)}';`,
  };
  const playpen = await lesson(element(serveFolder(site, 'a', files)));
  expect(await printed(playpen)).toEqual(['200000 1']);
  await expect(playpen.getByRole('tab')).toHaveText(['index.html', 'main.js']);
});

test('lists of names hide tabs, lock them and choose the first', async ({ page, site, lesson }) => {
  const shop = serveFolder(site, 'shop', SHOP);
  const playpens = await lesson(
    element(`${shop} hidden-files="data index.html" readonly-files="app.js" active="style.css"`) +
      element(`${shop} hidden-files="ap.js"`),
  );
  const playpen = playpens.first();
  await expect(playpen.getByRole('tab')).toHaveText(['app.js', 'style.css']);
  await expectCode(playpen, SHOP['style.css']);
  await expect(tab(playpen, 'app.js')).toHaveAccessibleDescription('This file cannot be edited.');
  await typeIn(page, playpen, 'app.js', 'x');
  expect(await printed(playpen)).toEqual([SHOP_PRINTS]);
  await expect(playpens.last().locator('[part~=notice]')).toContainText('"hidden" names ap.js, which is not');
});

test('a slot takes its text from a file, and says how its tab is shown', async ({ site, lesson }) => {
  serveFolder(site, 'parts', {
    'a.js': 'export default 1',
    'p.html': '<!doctype html><p>2</p>',
    'c.js': 'const c = 3',
  });
  const playpens = await lesson(
    element(
      '',
      `<pre>import a from './a.js'; console.log(a, document.body.innerText, c)</pre>
      <script type="text/plain" slot="file" data-src="parts/a.js" hidden></script>
      <pre slot="html" data-src="parts/p.html" hidden active></pre>
      <pre slot="css" hidden data-hidden>p {}</pre>
      <pre slot="setup" data-src="parts/c.js" hidden></pre>`,
    ) + element('', '<pre slot="html" active>&lt;p>Only</pre><pre slot="css" hidden>p {}</pre>'),
  );
  expect(await printed(playpens.first())).toEqual(['1 2 3']);
  await expect(playpens.first().getByRole('tab')).toHaveText(['JavaScript', 'HTML']);
  await expectCode(playpens.first(), '<!doctype html><p>2</p>');
  await expect(playpens.last().getByRole('tab')).toHaveText(['HTML', 'CSS']);
});

test('a file that does not arrive is named, and can be tried again', async ({ page, site, lesson }) => {
  const attributes = serveFolder(site, 'shop', SHOP);
  site.route('/shop/style.css', (send) => send('', {}, 503));
  const playpen = await lesson(element(attributes));
  await expect(playpen.locator('[part~=notice]')).toContainText('Could not load shop/style.css: HTTP 503');
  serveFolder(site, 'shop', SHOP);
  await click(page, button(playpen, 'Try again'));
  await expect(playpen.getByRole('tab')).toHaveCount(4);
  expect(await printed(playpen)).toEqual([SHOP_PRINTS]);
});

const COUNT = { 'main.js': `import n from './n.js';\nconsole.log(n);`, 'n.js': 'export default 1;' };

test('an edit outlasts a reload, and leaves the author’s later changes alone', async ({
  page,
  site,
  lesson,
}) => {
  const playpen = await lesson(element(serveFolder(site, 'count', COUNT)));
  await typeIn(page, playpen, 'JavaScript', 'console.log(0);');
  await page.reload();
  expect(await printed(playpen)).toEqual(['0', '1']);

  serveFolder(site, 'count', { 'n.js': 'export default 2;' });
  await page.reload();
  await click(page, playpen.locator('[part~=notice]').getByRole('button').first());
  await page.reload();
  expect(await printed(playpen)).toEqual(['0', '2']);
});

test('opens an edit of version 2, and a manifest of version 1', async ({ page, site, lesson }) => {
  await page.goto(site.origin);
  await page.evaluate((stored) => Object.assign(localStorage, stored), JSON.parse(fixture('edit-v2.json')));
  site.serve(`${BASE}lessons/a/lesson.json`, fixture('lesson-v1.json'));
  site.serve(`${BASE}lessons/a/files/word.txt`, 'published');
  const source = {
    main: '',
    parts: [],
    lesson: { start: 'script', folder: { address: './a', path: 'lessons/a/' } },
  };
  const playpens = await lesson(
    element(serveFolder(site, 'count', COUNT)) +
      element(`data-source="${encodeURIComponent(JSON.stringify(source))}"`),
  );
  expect([await printed(playpens.first()), await printed(playpens.last())]).toEqual([
    ['0', '1'],
    ['published'],
  ]);
});

test('a later snippet has the page, the files and the assets of those before it', async ({
  site,
  lesson,
}) => {
  site.serve('/elsewhere.txt', 'asset');
  const playpens = await lesson(
    block('', `id="first" assets='{"a.txt": "/elsewhere.txt"}'`, { html: '<p>Replaced</p>' }) +
      element(`id="shop" after="first" ${serveFolder(site, 'shop', SHOP)}`) +
      block(`console.log(document.images.length, await (await fetch('a.txt')).text())`, 'after="shop"'),
  );
  expect((await printed(playpens.last())).sort()).toEqual(['1 asset', SHOP_PRINTS]);
});

test('React names a folder', async ({ site, lesson }) => {
  const { Playpen } = await import(`${ROOT}/dist/node/react.js`);
  serveFolder(site, 'shop', SHOP);
  const props = {
    folder: '/shop/',
    files: Object.keys(SHOP),
    hiddenFiles: ['data', 'style.css'],
    active: 'app.js',
  };
  const playpen = await lesson(renderToString(createElement(Playpen, props)));
  await expect(playpen.getByRole('tab')).toHaveText(['index.html', 'app.js']);
  await expectCode(playpen, SHOP['app.js']);
  expect(await printed(playpen)).toEqual([SHOP_PRINTS]);
});

test('the bare plugin carries a folder in the page, and starts from HTML', async ({ folder, lesson }) => {
  const { default: plugin } = await import(`${ROOT}/dist/node/markdown-it.js`);
  writeFiles(folder, within('shop/', SHOP));
  const text = fence('css run dir=./shop') + fence('html run', '<script>console.log(1)</script>');
  const playpens = await lesson(new MarkdownIt().use(plugin).render(text, { path: join(folder, 'a.md') }));
  await expectCode(playpens.first(), SHOP['style.css']);
  expect([await printed(playpens.first()), await printed(playpens.last())]).toEqual([[SHOP_PRINTS], ['1']]);
  await expectCode(playpens.last(), '<script>console.log(1)</script>');
  await expect(playpens.last().getByRole('tab')).toHaveCount(0);
});
