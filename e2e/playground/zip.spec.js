// A downloaded zip, served as it is, against the preview.
import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { choose, chooseEditor, openPlayground } from '../support/person.js';
import { button, expect, test } from '../support/test.js';
import { lookup } from 'mrmime';
import { PICTURE, drop, expectPicture, notice, onDisk, preview, run } from './files.js';

const PAGE = '<img src="img/żółw.png"><button onclick="add()">Add</button><output></output>';
const COMMON = { css: 'output { color: rgb(0, 128, 0) }', './data/n.json': '{ "n": 40 }' };

const PROJECTS = {
  javascript: {
    ...COMMON,
    './index.html': `<!doctype html><style>output { color: red }</style><body>${PAGE}<script src="main.js"></script></body>`,
    './main.js': 'var two = 2;',
    main: `async function add() {
      const { n } = await (await fetch('data/n.json')).json();
      document.querySelector('output').textContent = 'é ' + (n + two) + ' ' + typeof this;
    }`,
  },
  typescript: {
    ...COMMON,
    html: PAGE,
    './lib/index.ts': "export * from './sum.ts';",
    './lib/sum.ts': 'enum Step { Two = 2 }\nexport const sum = (n: number): number => n + Step.Two;',
    main: `import { sum } from './lib';
    import data from './data/n.json';
    await null;
    function add(this: void): void {
      document.querySelector('output')!.textContent = 'é ' + sum(data.n) + ' ' + typeof this;
    }`,
  },
};

async function expectItWorks(scope) {
  await expectPicture(scope);
  await button(scope, 'Add').click();
  await expect(scope.locator('output')).toHaveText('é 42 undefined');
  await expect(scope.locator('output')).toHaveCSS('color', 'rgb(0, 128, 0)');
}

for (const [language, texts] of Object.entries(PROJECTS)) {
  test(`a zip of a ${language} project does what its preview does: served, and dropped back in`, async ({
    page,
    site,
    context,
  }) => {
    await chooseEditor(page, 'the light editor');
    await openPlayground(page, site, texts);
    await page.getByLabel('Language').selectOption(language);
    await drop(page, onDisk({ 'img/żółw.png': PICTURE }));
    await expect(notice(page, 'Added')).toBeVisible();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      choose(page, page, 'Download as zip'),
    ]);
    expect(download.suggestedFilename()).toBe('my-draft.zip');
    const zip = readFileSync(await download.path());

    // As the plainest of servers, which names no encoding.
    for (const [path, bytes] of Object.entries(unzipSync(zip)))
      site.serve(encodeURI(`/${path}`), bytes, { 'content-type': lookup(path) });
    const served = await context.newPage();
    await served.goto(`${site.other}/my-draft/index.html`);
    await expectItWorks(served);
    await served.close();

    await run(page);
    await expectItWorks(preview(page));

    await drop(page, onDisk({ 'my-draft.zip': zip }));
    await expect(notice(page, 'a new project, “my-draft”')).toBeVisible();
    await run(page);
    await expectItWorks(preview(page));
  });
}
