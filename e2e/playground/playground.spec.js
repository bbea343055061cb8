import { readFileSync } from 'node:fs';
import { button, expect, runCode, setCode, test } from '../support/test.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));
const code = (page) => page.locator('.view-lines');
const status = (page) => page.locator('.status');

async function share(page) {
  await button(page, 'Share').click();
  await expect(page).toHaveURL(/#v1\.[\w-]+$/);
  return page.url();
}

test.beforeEach(({ page, site }) => page.goto(site.base));

test('type, run, stop an endless loop, run again', async ({ page }) => {
  await setCode(page, '// mine\n');
  await page.keyboard.type('console.log(6 * 7)');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('log')).toContainText('42');
  await expect(status(page)).toHaveText(/Finished\d+ ms/);

  await page.getByLabel('Timeout').selectOption('30000');
  await runCode(page, 'console.log("spinning"); while (true) {}');
  await expect(page.getByRole('log')).toContainText('spinning');
  await button(page, 'Stop').click();
  await expect(status(page)).toContainText('Stopped');

  await runCode(page, '"again"');
  await expect(page.getByRole('log')).toHaveText("'again'");
});

test('marks errors and leaks, and goes to their lines', async ({ page }) => {
  await runCode(page, 'let a;\nwindow.b = 1;\n\nnull.x');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await expect(page.locator('.squiggly-warning')).toHaveCount(1);
  await button(page.getByRole('log'), 'line 4').click();
  await expect(page.locator('.active-line-number')).toHaveText('4');
  await button(page.locator('.leaks'), 'line 2').click();
  await expect(page.locator('.active-line-number')).toHaveText('2');
});

test('strict mode and the timeout can be set', async ({ page }) => {
  await page.getByLabel('Examples').selectOption({ label: 'Leaking globals' });
  await button(page, 'Run').click();
  await expect(page.locator('.leaks')).toContainText('total was blocked');
  await page.getByLabel('Strict mode').uncheck();
  await button(page, 'Run').click();
  await expect(page.locator('.leaks')).toContainText('total was added');

  await page.getByLabel('Examples').selectOption({ label: 'An endless loop' });
  await page.getByLabel('Timeout').selectOption('1000');
  await button(page, 'Run').click();
  await expect(page.getByRole('log')).toContainText('still running after 1 s');
});

test('completes with the types of the environment', async ({ page }) => {
  await setCode(page, '// worker\n');
  await page.keyboard.type('[1].flatM');
  await expect(page.locator('.suggest-widget')).toContainText('flatMap');
  await setCode(page, '// worker\n');
  await page.keyboard.type('self.importS');
  await expect(page.locator('.suggest-widget')).toContainText('importScripts');
});

test('the draft survives a reload and does not run by itself', async ({ page }) => {
  await setCode(page, 'console.log("draft")');
  await page.getByLabel('Strict mode').uncheck();
  await page.reload();
  await expect(code(page)).toHaveText('console.log("draft")');
  await expect(page.getByLabel('Strict mode')).not.toBeChecked();
  await expect(status(page)).toHaveText('Run the code to see its output');
});

test('a link carries code and settings, and leaves the draft alone', async ({ page, site }) => {
  await setCode(page, 'alert("żółw 亀 🐢")');
  await page.getByLabel('Timeout').selectOption('10000');
  const link = await share(page);
  await setCode(page, '"my own"');
  await page.reload();
  await expect(code(page)).toHaveText('"my own"');

  await page.goto(link);
  await expect(code(page)).toHaveText('alert("żółw 亀 🐢")');
  await expect(page.getByLabel('Timeout')).toHaveValue('10000');
  await expect(status(page)).toHaveText('Run the code to see its output');
  await setCode(page, '"changed the link"');
  await page.reload();
  await expect(code(page)).toHaveText('"changed the link"');
  await page.goto(site.base);
  await expect(code(page)).toHaveText('"my own"');

  await page.goto(link.slice(0, -6));
  await expect(page.locator('.message')).toContainText('This link is damaged');
  await expect(code(page)).toHaveText('"my own"');
});

test('opens format 1 of drafts and links', async ({ page, site }) => {
  await page.evaluate((stored) => Object.assign(localStorage, stored), fixture('draft-v1.json'));
  await page.reload();
  await expect(code(page)).toHaveText("console.log('a draft, żółw');");
  await expect(page.getByLabel('Timeout')).toHaveValue('10000');
  const link = fixture('share-v1.json');
  await page.goto(site.base + link.fragment);
  await expect(code(page)).toHaveText(link.workspace.texts.main);
  await expect(page.getByLabel('Strict mode')).not.toBeChecked();
});

for (const [fault, breakStorage] of Object.entries({
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    }),
})) {
  test(`works, and says so, when storage is ${fault}`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    await page.reload();
    await runCode(page, '1 + 1');
    await expect(page.getByRole('log')).toHaveText('2');
    await expect(page.locator('.message')).toContainText('will not survive a reload');
  });
}

test('stacks when narrow, and has a dark theme', async ({ page }) => {
  const boxes = () => Promise.all(['.editor', '.results'].map((part) => page.locator(part).boundingBox()));
  let [editor, results] = await boxes();
  expect(results.x).toBeGreaterThanOrEqual(editor.x + editor.width - 1);
  await page.setViewportSize({ width: 375, height: 700 });
  [editor, results] = await boxes();
  expect(results.y).toBeGreaterThanOrEqual(editor.y + editor.height - 1);

  await button(page, 'Dark theme').click();
  await page.reload();
  await expect(page.locator('.lines-content')).toHaveCSS('background-color', 'rgb(22, 24, 31)');
});

test("the runner starts on a host with default-src 'self'", async ({ page, site }) => {
  site.serve('/strict', '<!doctype html><body>', { 'content-security-policy': "default-src 'self'" });
  await page.goto(`${site.origin}/strict`);
  const result = await page.evaluate(
    async (base) => (await import(`${base}runner.js`)).createRunner().run('6 * 7'),
    site.base,
  );
  expect(result.value.text).toBe('42');
  await expect(page.locator('iframe')).toHaveAttribute('src', `${site.base}sandbox.html`);

  const inPage = await page.evaluate(
    async (base) =>
      (await import(`${base}runner.js`)).createRunner().run('document.body.textContent', { html: 'hi' }),
    site.base,
  );
  expect(inPage.value.text).toBe("'hi'");
});

test('a sandbox.html from another version is refused by name', async ({ page, site }) => {
  site.serve('/old.html', '<script>parent.postMessage({ playpen: "hello", version: 0 }, "*")</script>');
  const run = page.evaluate(
    async (base) => (await import(`${base}runner.js`)).createRunner({ sandboxUrl: '/old.html' }).run('1'),
    site.base,
  );
  await expect(run).rejects.toThrow('another version');
});
