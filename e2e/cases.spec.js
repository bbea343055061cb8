import { CASES } from './support/caseList.js';
import { test } from './support/test.js';

for (const { file, name } of CASES) {
  test(`${file.replace('.js', '')}: ${name}`, async ({ page, site }) => {
    await page.goto(site.origin);
    await page.evaluate(
      async (args) => (await import('/e2e/support/inPage.js')).runCase(...args),
      [file, name, site.other],
    );
  });
}
