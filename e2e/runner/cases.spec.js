import { CASES } from './caseList.js';
import { testInOwnContext } from '../support/test.js';

/** Opening a tab takes longer than most cases, and going to a new origin clears as much. */
const test = testInOwnContext.extend({
  tab: [
    async ({ browser }, provide) => {
      const tab = await browser.newPage();
      await provide(tab);
      await tab.close();
    },
    { scope: 'worker' },
  ],
});

for (const { file, name } of CASES) {
  test(`${file.replace('.js', '')}: ${name}`, async ({ tab, site }) => {
    await tab.goto(site.origin);
    await tab.evaluate(
      async (args) => (await import('/e2e/runner/inPage.js')).runCase(...args),
      [file, name, site.other],
    );
  });
}
