// Files on the reader's disk, and the ways they come into the playground.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { choose, click } from '../support/person.js';
import { button, expect, test } from '../support/test.js';

export const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));

/** 48 × 32. */
export const PICTURE = Buffer.from(
  Object.values(fixture('assets-v1.json').indexedDB.records)[0].bytes,
  'base64',
);

export const tab = (page, name) => page.getByRole('tab', { name, exact: true });
export const notice = (page, text) => page.getByRole('alert').filter({ hasText: text }).last();
export const preview = (page) => page.frameLocator('.preview iframe').frameLocator('iframe');
export const expectPicture = (scope) =>
  expect(scope.locator('img').first()).toHaveJSProperty('naturalWidth', 48);

export async function run(page) {
  await click(page, button(page, 'Run'));
  await expect(page.locator('.status')).toContainText(/Live|Finished/);
}

let folders = 0;

/** Writes them, and gives the paths of the files and folders at the top. */
export function onDisk(files) {
  const root = test.info().outputPath(`disk-${++folders}`);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return [...new Set(Object.keys(files).map((path) => join(root, path.split('/')[0])))];
}

/** Drags from outside the browser, as from a file manager. */
export async function drop(page, paths) {
  await page.getByRole('tablist').waitFor();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  const send = (type, x) => session.send('Input.dispatchDragEvent', { type, x, y: 200, data });
  await send('dragEnter', 100);
  await expect(page.getByText('Drop to add')).toBeVisible();
  for (const type of ['dragOver', 'dragOver', 'drop']) await send(type, page.viewportSize().width - 100);
  await expect(page.getByText('Drop to add')).toBeHidden();
  await session.detach();
}

export async function pick(page, paths, command = 'Add files…') {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), choose(page, page, command)]);
  await chooser.setFiles(paths);
}
