// The playground's projects: nothing that the reader wrote is lost, and none of it passes for someone else's.
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import {
  choose,
  chooseCode,
  chooseEditor,
  click,
  clickBefore,
  expectCode,
  fillStorage,
  openPlayground,
  pointOf,
  press,
} from '../support/person.js';
import { button, expect, test } from '../support/test.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));
const linkTo = (texts) => `#v1.${deflateSync(JSON.stringify({ texts })).toString('base64url')}`;
const withFiles = (count) => ({
  main: 'import n from "./f1.js";\nn',
  ...Object.fromEntries(
    Array.from({ length: count }, (_, at) => [`./f${at + 1}.js`, `export default ${at + 1}`]),
  ),
});

const row = (page, name) => page.getByRole('listitem').filter({ has: button(page, name) });
const names = (page, list) => page.getByRole('list', { name: list }).locator('.project-name');
const openName = (page) => page.getByLabel('Projects and examples').locator('option:checked');
const openList = (page) => click(page, button(page, 'Projects'));

async function inList(page, name, action, options) {
  await openList(page);
  await click(page, button(row(page, name), action), options);
}

async function typeBefore(page, text, typed) {
  await clickBefore(page, page, text);
  await page.keyboard.type(typed);
}

async function openWithStorage(page, site, stored) {
  await page.goto(site.origin);
  await page.evaluate((items) => void Object.assign(localStorage, items), stored);
  await page.goto(site.base);
}

async function secondTab(page) {
  const other = await page.context().newPage();
  await chooseEditor(other, 'the light editor');
  await other.goto(page.url());
  return other;
}

test.beforeEach(({ page }) => chooseEditor(page, 'the light editor'));

test('projects are made, named, duplicated and deleted, and all are there after a reload', async ({
  page,
  site,
}) => {
  await openPlayground(page, site, 'draft');
  await openList(page);
  await click(page, button(page, 'New'));
  await expect(page.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('snake');
  await inList(page, 'Untitled', 'Rename');
  await page.keyboard.type('Snake <b>\n');
  await expect(button(page, 'Snake <b>')).toBeFocused();
  await click(page, button(row(page, 'Snake <b>'), 'Duplicate'));
  await expect(openName(page)).toHaveText('Copy of Snake <b>');
  await typeBefore(page, 'snake', 'other ');
  await page.reload();
  await expectCode(page, 'other snake');

  await inList(page, 'Snake <b>', 'Delete', { clickCount: 2, delay: 30 });
  await expect(page.locator('.removed .project-name')).toHaveText(['Snake <b>']);
  await page.reload();
  await openList(page);
  await expect(names(page, 'Your projects')).toHaveText(['My draft', 'Copy of Snake <b>']);
  await expect(names(page, 'Deleted and reset')).toHaveText(['Snake <b>']);
  expect(
    (await new AxeBuilder({ page }).setLegacyMode().options({ iframes: false }).analyze()).violations,
  ).toEqual([]);
  await click(page, button(page, 'Restore'));
  await expectCode(page, 'snake');
  await page.goto(site.base);
  await expectCode(page, 'draft');
});

test('a deleted draft is not written over by the next, and goes for good only when confirmed', async ({
  page,
  site,
}) => {
  await openPlayground(page, site, 'first draft');
  await inList(page, 'My draft', 'Delete');
  await press(page, 'Escape');
  await typeBefore(page, 'planets', 'my');
  await page.goto(site.base);
  await pointOf(page, 'myplanets');
  await inList(page, 'My draft', 'My draft');
  await expectCode(page, 'first draft');

  await openList(page);
  for (const [answer, left] of [
    ['dismiss', 1],
    ['accept', 0],
  ]) {
    page.once('dialog', (dialog) => dialog[answer]());
    await click(page, button(page, 'Delete for good'));
    await expect(names(page, 'Deleted and reset')).toHaveCount(left);
  }
  await pointOf(page, 'myplanets');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('first draft');
});

test('what Reset and "Remove this file" took is there after a reload', async ({ page, site }) => {
  await openPlayground(page, site, { main: 'mine', './a.js': 'file' });
  await click(page, page.getByRole('tab', { name: 'a.js' }));
  await choose(page, page, 'Remove this file');
  await choose(page, page, 'Reset');
  await page.reload();
  await pointOf(page, 'planets');
  await inList(page, 'My draft (before reset)', 'Restore');
  await expectCode(page, 'mine');
  await inList(page, 'My draft (with a.js)', 'Restore');
  await click(page, page.getByRole('tab', { name: 'a.js' }));
  await expectCode(page, 'file');
});

test('an edit to a link becomes the reader’s project, and the link stays the sender’s', async ({
  page,
  site,
}) => {
  const link = site.base + linkTo({ main: 'sent' });
  await page.goto(link);
  await typeBefore(page, 'sent', 'not ');
  await expect(openName(page)).toHaveText('Shared code (my copy)');
  await expect(page.getByText('This code came from a link')).toHaveCount(0);
  await page.reload();
  await expectCode(page, 'not sent');

  await page.goBack();
  await expect(page).toHaveURL(link);
  await expectCode(page, 'sent');
  await expect(page.getByText('This code came from a link')).toBeVisible();
  await click(page, button(page, 'Open my copy'));
  await expectCode(page, 'not sent');

  await page.goto(site.base);
  await pointOf(page, 'planets');
  await chooseCode(page, 'Shared code (my copy)');
  await expectCode(page, 'not sent');
  await choose(page, page, 'Reset');
  await expectCode(page, 'sent');
});

test('a project’s address says so in a browser that does not have it', async ({ page, site }) => {
  await page.goto(`${site.base}#project.123`);
  await expect(page.getByRole('alert')).toContainText('a project that is not in this browser');
});

test('format 1 drafts of an example and a link are listed whole, even with no room to spare', async ({
  page,
  site,
}) => {
  const stored = fixture('draft-v1-edits.json');
  const link = fixture('share-v1.json');
  await openWithStorage(page, site, stored);
  await fillStorage(page);
  await page.reload();
  await chooseCode(page, 'Leaking globals (my copy)');
  await pointOf(page, 'edited// Each of these');
  await expect(page.getByLabel('Strict mode')).not.toBeChecked();
  await chooseCode(page, 'Shared code (my copy)');
  await expectCode(page, `edited${link.workspace.texts.main}`);
  await expect(page.getByRole('tab')).toHaveText(['TypeScript', 'HTML', 'CSS', 'math.js']);

  await page.goto(site.base + link.fragment);
  await expectCode(page, link.workspace.texts.main);
  await click(page, button(page, 'Open my copy'));
  await expectCode(page, `edited${link.workspace.texts.main}`);
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(stored);
});

test('opens format 1 of projects', async ({ page, site }) => {
  await openWithStorage(page, site, fixture('project-v1.json'));
  await expect(openName(page)).toHaveText('Żółw');
  await expectCode(page, 'turtle();');
  await expect(page.getByLabel('Timeout')).toHaveValue('10000');
  await inList(page, 'Async order (my copy)', 'Restore');
  await expectCode(page, 'guess();');
  await choose(page, page, 'Reset');
  await pointOf(page, 'Guess the order');
});

test('a draft that cannot be read is left as it is', async ({ page, site }) => {
  await openWithStorage(page, site, { 'playpen:draft': '{"version":9}' });
  await typeBefore(page, 'planets', 'my');
  await page.reload();
  await pointOf(page, 'myplanets');
  expect(await page.evaluate(() => localStorage.getItem('playpen:draft'))).toBe('{"version":9}');
});

test('a draft opens however many tabs it has, and limits are named', async ({ page, site }) => {
  await openPlayground(page, site, withFiles(520));
  await expect(page.getByRole('tab')).toHaveCount(523);
  await click(page, button(page, 'Add a file'));
  await expect(page.getByText('the limit is 500 tabs')).toBeVisible();
  await click(page, button(page, 'Share'));
  await expect(page.getByRole('alert')).toContainText('has 523 tabs, and a link can hold no more than 500');

  await page.goto(site.base + linkTo(withFiles(60)));
  await expect(page.getByRole('tab')).toHaveCount(63);
  await click(page, button(page, 'Run'));
  await expect(page.getByRole('log')).toHaveText('1');
});

test('full storage is told of for as long as it lasts, and Reset then destroys nothing', async ({
  page,
  site,
}) => {
  await openPlayground(page, site, 'only copy');
  const warning = page.getByRole('alert').filter({ hasText: 'will not survive a reload' });
  const makeRoom = await fillStorage(page);
  await choose(page, page, 'Reset');
  await expect(page.getByRole('alert')).toContainText('too full to keep a copy');
  await expectCode(page, 'only copy');

  await typeBefore(page, 'only', 'my ');
  for (const act of [
    () => click(page, button(page, 'Share')),
    () => chooseCode(page, 'Async order'),
    () => chooseCode(page, 'My draft'),
  ]) {
    await act();
    await expect(warning).toBeInViewport({ ratio: 1 });
  }
  await click(page, button(page, 'Projects'));
  await expect(page.getByRole('listitem').filter({ hasText: 'My draft' })).toContainText('Not saved');
  await page.keyboard.press('Escape');
  const asking = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asking).type()).toBe('beforeunload');
  await (await asking).dismiss();
  await makeRoom();
  await expect(warning).toHaveCount(0);
  await page.reload();
  await expectCode(page, 'my only copy');
});

test('no notice moves the toolbar', async ({ page, site }) => {
  await page.goto(site.base + linkTo({ main: 'sent' }));
  const place = await button(page, 'Run').boundingBox();
  await typeBefore(page, 'sent', 'not ');
  await click(page, button(page, 'Share'));
  await page.getByLabel('Text to copy').waitFor();
  expect(await button(page, 'Run').boundingBox()).toEqual(place);
  await click(page, button(page, 'Dismiss'));
  expect(await button(page, 'Run').boundingBox()).toEqual(place);
});

test('two tabs keep to their own projects, and one may delete what the other is editing', async ({
  page,
  site,
}) => {
  await openPlayground(page, site, 'draft');
  const other = await secondTab(page);
  await openList(other);
  await click(other, button(other, 'New'));
  await expect(other.getByRole('textbox')).toBeFocused();
  await other.keyboard.type('second');
  await typeBefore(page, 'draft', 'first ');
  for (const tab of [page, other]) await tab.reload();
  await expectCode(page, 'first draft');
  await expectCode(other, 'second');

  await inList(page, 'Untitled', 'Delete');
  await expect(other.getByRole('alert')).toContainText('among your deleted');
  await typeBefore(other, 'second', 'still ');
  await page.reload();
  await chooseCode(page, 'Untitled');
  await expectCode(page, 'still second');
});

test('a tab that has not heard of another’s edit does not write over it', async ({ page, site }) => {
  await page.addInitScript(() => addEventListener('storage', (event) => event.stopImmediatePropagation()));
  await openPlayground(page, site, 'draft');
  const other = await secondTab(page);
  await typeBefore(other, 'draft', 'theirs ');
  await typeBefore(page, 'draft', 'ours ');
  await page.reload();
  await expectCode(page, 'ours draft');
  await chooseCode(page, 'My draft (from another tab)');
  await expectCode(page, 'theirs draft');
});
