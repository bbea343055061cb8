import { test as base } from '@playwright/test';
import { startSite } from './server.js';

export { expect } from '@playwright/test';

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, provide) => {
    const site = await startSite();
    await provide(site);
    site.close();
  },
});

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** Replaces an editor's text as a paste would, so that no bracket is closed for us. */
export async function setCode(page, code, scope = page) {
  await scope.locator('.editor').click();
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
