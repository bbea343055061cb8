// A page whose fences name files and folders, for each generator.
import { existsSync, readFileSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { writeFiles } from '../support/command.js';
import { CART, PICTURE, SHOP, SHOP_PRINTS, within } from '../support/lessons.js';
import { click, expectCode } from '../support/person.js';
import { button } from '../support/test.js';
import { fence } from './lessons.js';
import { run } from './project.js';

const OWN = 'scope=snippet';
const page = (prefix) =>
  '---\ntitle: Folders\n---\n\nA shop:\n\n' +
  fence(`js run id=shop dir=./${prefix}shop hidden=data readonly=style.css`, '') +
  'A cart:\n\n' +
  fence(`js run id=cart dir=./${prefix}cart`, '') +
  'A file:\n\n' +
  fence(`js run id=file ${OWN} src=./${prefix}one/hello.js`, '') +
  fence(`json slot=file src=./${prefix}one/word.json hidden`, '') +
  'A page:\n\n' +
  fence(
    `html run id=markup ${OWN} assets={"a.png": "./${prefix}one/a.png"}`,
    '<img src="a.png" onload="console.log(this.width)">',
  ) +
  'A style:\n\n' +
  fence(`css run id=style ${OWN}`, 'p { color: red; }') +
  fence(
    'html slot=html',
    `<p>Red</p><script>console.log(getComputedStyle(document.querySelector('p')).color)</script>`,
  ) +
  'Modules:\n\n' +
  fence(
    `js run id=modules ${OWN} imports={"top": "/top.js", "near": "./${prefix}lib/near.js", "lib/": "./${prefix}lib/"}`,
    `import top from 'top';\nimport near from 'near';\nimport two from 'lib/two.js';\nconsole.log(top, near, two);`,
  );

/** Where every file under `src/pages` is a route, an underscore keeps a folder out. */
const prefixOf = ({ pages }) => (pages === 'src/pages/' ? '_' : '');
const fileOf = (site) => `${site.pages}folders.md`;
const shopOf = (site) => `${site.pages}${prefixOf(site)}shop/`;

export function folderFiles(site) {
  if (site.pages === undefined) return {};
  const { asPage = (text) => text } = site;
  return {
    [fileOf(site)]: asPage(page(prefixOf(site))),
    [`${site.public}top.js`]: `export default 'top';`,
    ...within(shopOf(site), { ...SHOP, '.env': 'SECRET', 'node_modules/a/a.js': '// SECRET' }),
    ...within(site.pages + prefixOf(site), {
      ...within('cart/', CART),
      'one/hello.js': `import word from './word.json';\nconsole.log(word);\n`,
      'one/word.json': '"hello"',
      'one/a.png': PICTURE,
      'lib/near.js': `export { default } from './two.js';`,
      'lib/two.js': 'export default 2;',
    }),
  };
}

export const foldersPathOf = (site) => site.path.replace('lesson', 'folders');

async function prints(page, id, text) {
  const playpen = page.locator(`js-playpen#${id}`);
  await playpen.scrollIntoViewIfNeeded();
  await click(page, button(playpen, 'Run'));
  await expect(playpen.getByRole('log').locator('[part~=entry] .body')).toHaveText([text]);
}

export async function usesFolders(page, url) {
  await page.goto(url);
  const [shop, cart] = [page.locator('#shop'), page.locator('#cart')];
  await expect(shop.getByRole('tab')).toHaveText(['index.html', 'app.js', 'style.css'], { timeout: 120_000 });
  await expectCode(shop, SHOP['app.js']);
  await prints(page, 'shop', SHOP_PRINTS);
  await prints(page, 'cart', '0');
  await click(page, button(cart, 'Check'));
  await expect(cart.locator('[part~=checks]')).toContainText('0 of 2');
  await prints(page, 'file', 'hello');
  await prints(page, 'markup', '3');
  await prints(page, 'style', 'rgb(255, 0, 0)');
  await prints(page, 'modules', 'top 2 2');
}

export async function expectReloadOnEdit(page, project, site) {
  await page.evaluate(() => scrollTo(0, 0));
  await page.reload();
  await button(page.locator('#shop'), 'Run').waitFor();
  const reloaded = page.waitForEvent('load');
  writeFiles(project.folder, { [`${shopOf(site)}data/tea.json`]: '{ "price": 5 }' });
  await reloaded;
  // A generator that watches the folder too may reload once more.
  await expect(() => prints(page, 'shop', SHOP_PRINTS.replace('4', '5'))).toPass({ timeout: 90_000 });
}

const builtFileOf = (site) => join(site.output, foldersPathOf(site).replace(/\/$/, '/index.html'));
const builtPage = (project, site) => readFileSync(join(project.folder, builtFileOf(site)), 'utf8');

export async function expectPublished(project, site) {
  expect(builtPage(project, site)).toContain('naturalWidth');
  const output = join(project.folder, site.output);
  const published = readdirSync(join(output, 'js-playpen/lessons'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1'));
  expect(published.join()).not.toContain('SECRET');
  expect(existsSync(join(output, 'shop'))).toBe(false);
  for (const file of [fileOf(site), builtFileOf(site)])
    expect(await run(project, `npx playpen check --strict ${file}`)).toContain('6 passed, 0 failed');
}

/** With the generator's cache as the last build left it. */
export async function expectRebuilt(project, site) {
  const shop = join(project.folder, shopOf(site));
  writeFiles(shop, { 'app.js': 'console.log(rewritten);' });
  await run(project, site.build);
  expect(builtPage(project, site)).toContain('rewritten');

  renameSync(shop, join(project.folder, '.moved'));
  const line = readFileSync(join(project.folder, fileOf(site)), 'utf8')
    .split('id=shop')[0]
    .split('\n').length;
  const name = `${prefixOf(site)}shop`;
  expect(await run(project, site.build, 1)).toContain(
    `${fileOf(site)}:${line}: Could not read dir=./${name}: there is no ${site.pages}${name}.`,
  );
}
