// Renaming, dropping and sharing files.
import { choose, chooseEditor, click, expectCode, openPlayground, press, refuse } from '../support/person.js';
import { button, expect, test } from '../support/test.js';
import { PICTURE, drop, expectPicture, fixture, notice, onDisk, pick, preview, run, tab } from './files.js';

const storedAssets = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('playpen').onsuccess = ({ target: { result: database } }) => {
          database.transaction('assets').objectStore('assets').count().onsuccess = ({ target }) =>
            resolve(target.result);
          database.close();
        };
      }),
  );

test.beforeEach(({ page }) => chooseEditor(page, 'Monaco'));

test('renames offer to update what refers to the files, as one step', async ({ page, site }) => {
  const main = "import { n } from './a.js';\nconsole.log(n);";
  const playground = await openPlayground(page, site, {
    main,
    './a.js': "import { one } from './b.js';\nexport const n = one + (await (await fetch('n.json')).json());",
    './b.js': 'export const one = 1;',
    './n.json': '41',
  });
  const arrives = await refuse(page, /finder-/);
  await click(page, tab(page, 'a.js'), { clickCount: 2 });
  await page.keyboard.type('lib/sum\n');
  await expect(notice(page, 'could not load its finder of references')).toBeVisible();
  await arrives();
  await click(page, button(notice(page, 'its finder'), 'Try again'));
  await expect(notice(page, 'Renamed')).toContainText(
    'Update 2 references in the JavaScript tab and lib/sum.js?',
  );
  await click(page, tab(page, 'n.json'), { clickCount: 2 });
  await page.keyboard.type('данные\n');
  await expect(notice(page, 'Renamed')).toContainText('Update 3 references');
  await click(page, button(page, 'Update'));
  await run(page);
  await expect(page.getByRole('log')).toHaveText(/^42/);

  await choose(page, page, 'Undo');
  await click(page, tab(page, 'JavaScript'));
  await expectCode(playground, main);
  await click(page, tab(page, 'lib/sum.js'));
  await expect(playground.locator('.view-lines')).toContainText("fetch('n.json')");
});

test('a dropped folder runs as a project of its own, and lasts', async ({ page, site }) => {
  await openPlayground(page, site, 'console.log("mine")');
  await drop(
    page,
    onDisk({
      'shop/index.html':
        '<!doctype html><link rel="stylesheet" href="css/a.css"><img src="img/my field.png"><script src="app.js"></script>',
      'shop/css/a.css': 'img { margin-left: 7px }',
      'shop/app.js': 'console.log("theirs")',
      'shop/img/my field.png': PICTURE,
      'shop/.git/HEAD': 'ref',
    }),
  );
  await expect(notice(page, 'Added')).toContainText('a new project, “shop”');
  await page.reload();
  await expect(page.getByRole('tab')).toHaveText(['JavaScript', 'app.js', 'css/a.css', 'index.html']);
  await expect(tab(page, 'index.html')).toHaveAttribute('aria-selected', 'true');
  await run(page);
  await expect(page.getByRole('log')).toHaveText(/^theirs/);
  await expectPicture(preview(page));
  await expect(preview(page).locator('img')).toHaveCSS('margin-left', '7px');

  // Over the preview, too.
  await drop(page, onDisk({ 'more/b.js': '1' }));
  await expect(tab(page, 'more/b.js')).toBeVisible();
});

test('a file never takes another’s place unasked, and what is refused is named', async ({ page, site }) => {
  const playground = await openPlayground(page, site, { main: '', html: '<p>old</p>', './a.js': '"mine"' });
  const huge = Buffer.alloc(25 * 1024 * 1024 + 1);
  await pick(page, onDisk({ 'a.js': '"theirs"', 'b.ts': 'let b: 1;\r\n', 'huge.png': huge, 'no#1.js': '' }));
  await expect(notice(page, 'Not added')).toContainText(
    'Not added: huge.png. The limit for a file is 25 MB. Not added: no#1.js. A name cannot contain #. Added b.ts.',
  );
  await click(page, button(notice(page, 'already has a.js'), 'Keep both'));
  await expect(tab(page, 'a-2.js')).toHaveAttribute('aria-selected', 'true');
  await click(page, tab(page, 'a.js'));
  await expectCode(playground, '"mine"');

  await drop(page, onDisk({ 'index.html': '<p>new</p>' }));
  await click(page, button(notice(page, 'a page in the HTML tab'), 'Replace'));
  await expectCode(playground, '<p>new</p>');
  await run(page);
  await expect(preview(page).locator('p')).toHaveText('new');
  await click(page, tab(page, 'HTML'));
  await choose(page, page, 'Undo');
  await expect(tab(page, 'index.html')).toHaveCount(0);
  await expectCode(playground, '<p>old</p>');

  await drop(page, onDisk({ 'bad.zip': 'PK' }));
  await expect(notice(page, 'Nothing was added. bad.zip is damaged')).toBeVisible();
});

test('format 1 of assets and storage opens; assets are renamed and removed, and go with their last project', async ({
  page,
  site,
}) => {
  await page.goto(site.origin);
  await page.evaluate(({ localStorage: items, indexedDB: { database, store, records } }) => {
    Object.assign(localStorage, items);
    const request = indexedDB.open(database);
    request.onupgradeneeded = () => {
      const made = request.result.createObjectStore(store);
      for (const [id, record] of Object.entries(records))
        made.put(
          { ...record, bytes: Uint8Array.from(atob(record.bytes), (char) => char.charCodeAt(0)).buffer },
          id,
        );
    };
    return new Promise((resolve) => (request.onsuccess = () => resolve(request.result.close())));
  }, fixture('assets-v1.json'));
  await page.goto(site.base);
  await run(page);
  await expectPicture(preview(page));
  await expect(page.getByRole('log')).toHaveText(/^12/);

  const inList = async (name, action) =>
    click(page, button(page.getByRole('listitem').filter({ hasText: name }), action));
  await click(page, button(page, 'Projects'));
  await inList(/^My draft/, 'Duplicate');
  await click(page, button(page, 'Assets: 1'));
  const list = page.getByRole('dialog', { name: 'Assets' });
  await expect(list.getByRole('listitem')).toContainText('48 × 32');
  await click(page, button(list, 'Rename'));
  await page.keyboard.type('łąka\n');
  await click(page, button(list, 'Update'));
  await press(page, 'Escape');

  page.on('dialog', (dialog) => dialog.accept());
  async function erase(name) {
    await click(page, button(page, 'Projects'));
    await inList(name, 'Delete');
    await press(page, 'Escape');
    await eraseRemoved();
  }
  async function eraseRemoved() {
    await click(page, button(page, 'Projects'));
    await click(page, button(page, 'Delete for good'));
    await press(page, 'Escape');
  }
  await erase(/^My draft/);
  expect(await page.evaluate(() => localStorage.getItem('playpen:storage:'))).toBeNull();
  await page.reload();
  await run(page);
  await expectPicture(preview(page));

  await click(page, button(page, 'Assets: 1'));
  await click(page, button(list, 'Remove'));
  await expect(list.getByRole('listitem')).toHaveCount(0);
  await press(page, 'Escape');
  expect(await storedAssets(page)).toBe(1);
  await eraseRemoved();
  await expect.poll(() => storedAssets(page)).toBe(0);
});

test('a picture that cannot be stored still shows, and the reader is told, before a reload and after', async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  page.on('dialog', (dialog) => dialog.accept());
  await openPlayground(page, site, { main: '', html: '<img src="a.png">' });
  await drop(page, onDisk({ 'a.png': PICTURE }));
  await expect(notice(page, 'a.png will not survive a reload')).toBeVisible();
  await expect(notice(page, 'Added a.png')).toBeVisible();
  await run(page);
  await expectPicture(preview(page));
  await page.reload();
  await expect(notice(page, 'has lost a.png')).toBeVisible();
});

test('storage is kept only while the project’s switch is on', async ({ page, site }) => {
  await openPlayground(
    page,
    site,
    'localStorage.n = Number(localStorage.n ?? 0) + 1; console.log(`run ${localStorage.n}`)',
  );
  await expect(page.getByLabel('Keep storage')).not.toBeChecked();
  await click(page, page.getByLabel('Keep storage'));
  for (const text of ['run 1', 'run 2']) {
    await run(page);
    await expect(page.getByRole('log')).toContainText(text);
    await page.reload();
  }
  await click(page, page.getByLabel('Keep storage'));
  await run(page);
  await expect(page.getByRole('log')).toContainText('run 1');
});

test('a link and the embed code name what they cannot carry, at both ends', async ({ page, site }) => {
  await openPlayground(page, site, { main: '', html: '<img src="img/a.png">' });
  const paths = onDisk({ 'img/a.png': PICTURE });
  await pick(page, paths[0], 'Add a folder…');
  await expect(notice(page, 'Added img/a.png')).toBeVisible();
  await click(page, button(page, 'Copy embed code'));
  await expect(notice(page, 'Embed code')).toContainText('It cannot carry img/a.png');
  await click(page, button(page, 'Share'));
  await expect(notice(page, /^Link/)).toContainText('It cannot carry img/a.png');
  await page.reload();
  await expect(button(page, 'Assets: 1')).toBeVisible();

  await page.goto(page.url().replace(site.origin, site.other));
  await expect(notice(page, 'The link could not carry img/a.png')).toBeVisible();
  await pick(page, `${paths[0]}/a.png`);
  await expect(notice(page, 'could not carry')).toHaveCount(0);
  await run(page);
  await expectPicture(preview(page));
});
