import { test as base } from '@playwright/test';
import { startSite } from './server.js';

export { expect } from '@playwright/test';

/** For tests that set context options with `use`. */
export const testInOwnContext = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, provide) => {
    const site = await startSite();
    await provide(site);
    site.close();
  },

  /** Opens a lesson page and gives its playpens. */
  lesson: ({ page, site }, provide) =>
    provide(async (body, { headers, base } = {}) => {
      site.serve('/lesson', hostPage(site, body, base), headers);
      await page.goto(`${site.origin}/lesson`);
      return page.locator('js-playpen');
    }),
});

/** A context opens a browser window, which costs more than most tests. Each test has new origins anyway. */
export const test = testInOwnContext.extend({
  sharedContext: [
    async ({ browser }, provide) => {
      const context = await browser.newContext();
      await context.newPage();
      await provide(context);
      await context.close();
    },
    { scope: 'worker' },
  ],

  context: async ({ sharedContext, site }, provide) => {
    await provide(sharedContext);
    const [keeper, ...opened] = sharedContext.pages();
    await Promise.all(opened.map((page) => page.close()));
    // A later test may be given the same ports.
    const session = await sharedContext.newCDPSession(keeper);
    for (const origin of [site.origin, site.other])
      await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
    await session.detach();
  },
});

/** A tutorial page around `body`. */
export const hostPage = (site, body, base = site.base) =>
  `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Lesson</title>
  <script type="module" src="${base}embed.js"></script><body><main><h1>Lesson</h1>${body}</main>`;

export const block = (code, attributes = '', parts = {}) =>
  `<js-playpen ${attributes}><pre><code>${code.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</code></pre>${Object.entries(
    parts,
  )
    .map(
      ([name, text]) =>
        `<script type="text/plain" slot="${name.includes('.') ? `file" data-name="${name}` : name}">${text}</script>`,
    )
    .join('')}</js-playpen>`;

export const codeOf = (element) => element.evaluate(({ code }) => code);
export const runElement = (element) => element.evaluate((playpen) => playpen.run());

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** Replaces an editor's text as a paste would, so that no bracket is closed for us. */
export async function setCode(page, code, scope = page) {
  await scope.locator('.editor').click();
  // A resting pointer would start the language service, which is slow and mostly not under test.
  await page.mouse.move(0, 0);
  await scope.locator('.monaco-editor').first().waitFor();
  await page.keyboard.press('ControlOrMeta+a');
  await scope.locator('.monaco-editor textarea').evaluate((textarea, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    textarea.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, code);
}

export async function runCode(page, code, scope = page) {
  await setCode(page, code, scope);
  await button(scope, 'Run').click();
}
