import { chromium } from '@playwright/test';
import { ensureChromium } from '../support/browsers.js';
import { startSite } from '../support/server.js';

/** Gives `measure` a way to work in new pages, each with Playpen loaded and run once. */
export async function withDriver(measure) {
  const site = await startSite();
  const browser = await chromium.launch({ executablePath: ensureChromium() });
  async function inNewPage(work) {
    const page = await browser.newPage();
    await page.goto(site.origin);
    await page.evaluate(async (base) => {
      Object.assign(
        window,
        await import(`${base}runner.js`),
        await import(`${base}embed.js`),
        await import('/e2e/bench/workloads.js'),
      );
      const holder = await window.upgradeSnippets(1);
      await holder.firstChild.run();
      holder.remove();
    }, site.base);
    return work(page).finally(() => page.close());
  }
  try {
    return await measure(inNewPage, browser);
  } finally {
    await browser.close();
    site.close();
  }
}
