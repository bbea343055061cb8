// npm run test:sites: the packed package in real projects, built and in their dev servers, by mouse and keys.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { click, clickBefore, expectCode, press } from '../support/person.js';
import { startSite } from '../support/server.js';
import { button, codeOf } from '../support/test.js';
import {
  expectPublished,
  expectRebuilt,
  expectReloadOnEdit,
  folderFiles,
  foldersPathOf,
  usesFolders,
} from './folders.js';
import { AWKWARD, FIRST, PAGE } from './lessons.js';
import { comparedPages, expectReadAlike } from './reading.js';
import { install, run, startDevServer, startPlainServer } from './project.js';
import { BASE, BUNDLERS, GENERATORS } from './sites.js';

/** What the browser's console complains of. No project here has an icon. */
function complaintsOn(page) {
  const complaints = [];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (message) => {
    if (/error|warning/.test(message.type()) && !message.location().url.includes('favicon'))
      complaints.push(`${message.text()} ${message.location().url}`);
  });
  return complaints;
}

async function prints(page, playpen, text) {
  await playpen.scrollIntoViewIfNeeded();
  // A page takes no clicks during a view transition, and this waits for that to end.
  await button(playpen, 'Run').hover();
  await click(page, button(playpen, 'Run'));
  await expect(playpen.getByRole('log').locator('[part~=entry], [part~=value]').first()).toContainText(text);
}

const lookOf = (box, code) =>
  Promise.all([
    box.evaluate((element) => {
      const { backgroundColor, borderBottomRightRadius } = getComputedStyle(element);
      return { backgroundColor, corner: Math.round(parseFloat(borderBottomRightRadius) / 2) };
    }),
    code.evaluate((element) => {
      const { fontFamily, fontSize } = getComputedStyle(element);
      const keyword = [...element.querySelectorAll('span')].findLast(
        (span) => span.textContent.trim() === 'const',
      );
      return {
        fontFamily,
        fontSize: Math.round(parseFloat(fontSize)),
        keyword: getComputedStyle(keyword).color,
      };
    }),
  ]);

async function looksLikeTheSite(page, { block }) {
  const [own, playpen] = [page.locator(block).first(), page.locator('#awkward')];
  await expect(async () =>
    expect(await lookOf(playpen.locator('.playpen'), playpen.locator('.text pre'))).toEqual(
      await lookOf(own, own.locator('code')),
    ),
  ).toPass({ timeout: 10_000 });
  return (await lookOf(own, own.locator('code')))[0].backgroundColor;
}

async function opensWithoutMoving(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/controller-/, (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'domcontentloaded' });
  const last = page.getByRole('link', { name: 'Onwards' });
  await last.waitFor({ timeout: 120_000 });
  await page.waitForTimeout(2000);
  const tops = () =>
    page
      .locator('p:visible')
      .evaluateAll((all) =>
        all.filter((p) => p.getRootNode() === document).map((p) => Math.round(p.getBoundingClientRect().top)),
      );
  const before = await tops();
  release();
  await button(page.locator('#one'), 'Run').waitFor();
  expect(await tops()).toEqual(before);
}

async function usesLesson(page, site, url, shot) {
  const complaints = complaintsOn(page);
  await opensWithoutMoving(page, url);
  const [first, awkward, dom, noted, one, two] = ['first', 'awkward', 'dom', 'noted', 'one', 'two'].map(
    (id) => page.locator(`js-playpen#${id}`),
  );
  const light = await looksLikeTheSite(page, site);
  await shot('light');
  if (site.hasTitles) await expect(first.locator('[part=caption]')).toHaveText('a.js');
  expect([await codeOf(first), await codeOf(awkward)]).toEqual([FIRST, AWKWARD]);

  await clickBefore(page, first, '21');
  await first.locator('.view-line').first().waitFor();
  await page.keyboard.type('1');
  await expectCode(first, FIRST.replace('21', '121'));
  await prints(page, first, '242');
  await prints(page, awkward, String.raw`[ 'a"b\\c' ]`);
  await prints(page, dom, '{{ y }}');
  await click(page, dom.getByRole('tab', { name: 'HTML' }));
  await expectCode(dom, PAGE);
  await prints(page, noted, 'noted');
  await prints(page, one, 'one');
  await expect(button(two, 'Run')).toBeHidden();
  await site.secondTab(page).click();
  await prints(page, two, 'two');

  await page.evaluate(() => scrollTo(0, 0));
  // Docusaurus goes from the system's look by way of light.
  await expect(async () => {
    await site.darken(page);
    await page.waitForTimeout(700);
    expect(await looksLikeTheSite(page, site)).not.toBe(light);
  }).toPass({ timeout: 30_000 });
  await expect(first.locator('.root')).toHaveCSS('color-scheme', 'dark');
  await shot('dark');

  await page.evaluate(() => (window.hasStayed = true));
  await page.getByRole('link', { name: 'Onwards' }).click();
  await expect(page.locator('js-playpen')).toHaveCount(2);
  await prints(page, page.locator('js-playpen').last(), '8');
  await expect(page.locator('js-playpen').last().locator('.results')).toHaveAttribute('data-status', 'ok');
  await expect(page.getByRole('log').last()).not.toContainText('late');
  expect(await page.evaluate(() => window.hasStayed)).toBe(site.isSinglePage);
  await page.getByRole('link', { name: 'Further' }).click();
  await prints(page, page.locator('js-playpen#sum'), '7');
  expect(await page.evaluate(() => window.hasStayed)).toBe(site.isSinglePage);
  if (site.hasBareStyle) await expect(page.locator('js-playpen#sum > pre')).toHaveCSS('margin-top', '24px');
  await page.goBack();
  await page.getByRole('link', { name: 'Further' }).waitFor();
  await page.goBack();
  await prints(page, first, '242');

  await page.setViewportSize({ width: 375, height: 1500 });
  await page.reload();
  await button(first, 'Run').waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  await shot('phone');
  expect(complaints).toEqual([]);
}

async function usesApp(page, _, url, shot) {
  const complaints = complaintsOn(page);
  await page.goto(url);
  const playpen = page.locator('js-playpen').first();
  await prints(page, playpen, '42');
  await clickBefore(page, playpen, '7');
  await playpen.locator('.view-line').first().waitFor();
  await press(page, 'End');
  await page.keyboard.type(' * Math.ab');
  await expect(page.locator('.suggest-widget')).toContainText('abs');
  await press(page, 'Escape', 'Control+a');
  await page.keyboard.type('1+1');
  await press(page, 'Shift+Alt+F');
  await expectCode(playpen, '1 + 1;');
  await button(page, 'Night').click();
  await expect(playpen.locator('.root')).toHaveCSS('color-scheme', 'dark');
  await shot('dark');
  await button(page, 'Onwards').click();
  await prints(page, playpen, 'next');
  await prints(page, page.locator('js-playpen#sum'), '7');
  expect(complaints).toEqual([]);
}

for (const [name, site] of Object.entries({ ...GENERATORS, ...BUNDLERS })) {
  test.describe(name, () => {
    const uses = name in GENERATORS ? usesLesson : usesApp;
    const path = BASE + (site.path ?? '');
    const shots = (page) => (title) => page.screenshot({ path: test.info().outputPath(`${title}.png`) });
    let project;
    let built;
    test.beforeAll(async () => {
      project = await install(name, {
        ...site,
        files: { ...site.files, ...comparedPages(site), ...folderFiles(site) },
      });
      built = await run(project, site.build);
    });

    test('built', async ({ page }) => {
      // Vite's remark on the size of chunks is no fault of one that loads on demand.
      expect(built.replace(/.*chunkSizeWarningLimit.*/, '')).not.toMatch(/warn/i);
      const output = join(project.folder, site.output);
      if (name in GENERATORS) {
        const html = readFileSync(join(output, site.path.replace(/\/$/, '/index.html')), 'utf8');
        expect(/<js-playpen[^>]*id="?first[^]*?<\/js-playpen>/.exec(html)?.[0]).toMatch(
          /<span[^>]*>const ?<\/span>/,
        );
        expect(
          await run(
            project,
            'npx playpen check --strict --all --scope page ' +
              Object.keys(site.files)
                .filter((file) => /\.mdx?$/.test(file))
                .join(' '),
          ),
        ).toContain('10 passed, 0 failed');
      }
      const server = await startSite({ [BASE]: output });
      await uses(page, site, server.origin + path, shots(page)).finally(server.close);
    });

    if (site.dialects) test('is read by playpen check as it was built', () => expectReadAlike(project, site));

    if (site.dev)
      test('in its dev server', async ({ page }) => {
        const server = await startDevServer(project, site.dev, path);
        await uses(page, site, server.origin + path, shots(page)).finally(server.close);
        expect(server.said()).not.toMatch(/warn|error/i);
      });

    if (!(name in GENERATORS)) return;

    test('has folders, built', async ({ page }) => {
      const complaints = complaintsOn(page);
      await expectPublished(project, site);
      const server = await startPlainServer(BASE, join(project.folder, site.output));
      await usesFolders(page, server.origin + BASE + foldersPathOf(site)).finally(server.close);
      await page.evaluate(() => scrollTo(0, 0));
      await page.screenshot({ path: test.info().outputPath('folders.png') });
      // A preview's policy refuses the browser's own loading of what the sandbox then supplies.
      expect(complaints.filter((text) => !text.includes('Content Security Policy'))).toEqual([]);
    });

    test('has folders in its dev server, and reloads on an edit', async ({ page }) => {
      const server = await startDevServer(project, site.dev, BASE + foldersPathOf(site));
      await usesFolders(page, server.origin + BASE + foldersPathOf(site))
        .then(() => expectReloadOnEdit(page, project, site))
        .finally(server.close);
      expect(server.said()).not.toMatch(/warn|error/i);
    });

    test('has folders as they now are in the next build, or names the one that is gone', () =>
      expectRebuilt(project, site));
  });
}
