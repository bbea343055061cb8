import AxeBuilder from '@axe-core/playwright';
import { fence, playpen } from '../support/command.js';
import {
  EDITORS,
  EVERYWHERE,
  chooseEditor,
  click,
  clickBefore,
  expectCode,
  holdBack,
  numbered,
  openIn,
  pointOf,
  press,
} from '../support/person.js';
import { block, button, codeOf, expect, runElement, test, testInOwnContext } from '../support/test.js';

const BROKEN = 'const total = 3;\nconsole.log(totl, totl);';
const MENDED = 'const total = 3;\nconsole.log(total, total);';

for (const { place, editor, where } of EVERYWHERE) {
  test(`a repair is shown, applied as one step, and withdrawn by an edit, ${where}`, async ({
    page,
    site,
    lesson,
  }) => {
    const scope = await openIn(place, editor, { page, site, lesson }, BROKEN);
    await click(page, button(scope, 'Run'));
    await expect(scope.locator('.kind-error')).toContainText(
      /^ReferenceError: totl is not defined.*line 1 declares total/,
    );
    await expect(scope.locator('.diff > div')).toHaveText([
      '2−console.log(totl, totl);',
      '2+console.log(total, total);',
    ]);
    await expectCode(scope, BROKEN);
    await click(page, button(scope, 'Apply'));
    await expectCode(scope, MENDED);
    await expect(button(scope, 'Apply')).toBeHidden();
    await press(page, 'Control+z');
    await expectCode(scope, BROKEN);
    await expect(button(scope, 'Apply')).toBeVisible();
    await press(page, 'Control+End', 'Space');
    await expect(button(scope, 'Apply')).toBeHidden();
    await expect(scope.locator('.hint')).toBeVisible();
  });
}

test('a repair is a quick fix in Monaco, by keys and by mouse, far down a page', async ({
  page,
  site,
  lesson,
}) => {
  const above = `${numbered(50)}\n`;
  const scope = await openIn('the element', 'Monaco', { page, site, lesson }, above + BROKEN);
  await press(page, 'Control+Enter');
  await expect(button(scope, 'Apply')).toBeVisible();
  await press(page, 'Control+End', 'Control+.');
  const offer = page.getByRole('option', { name: /Change ‘totl’ to ‘total’/ });
  await expect(offer).toBeInViewport();
  await press(page, 'Enter');
  await expect.poll(() => codeOf(scope)).toBe(above + MENDED);
  await press(page, 'Control+z', 'Control+.');
  const [{ y }, line] = [await offer.boundingBox(), await pointOf(scope, 'totl')];
  expect(Math.abs(y - line.y)).toBeLessThan(100);
  await click(page, offer, { delay: 50 });
  await expect.poll(() => codeOf(scope)).toBe(above + MENDED);
});

test('a repair goes to the tab of its file; with fixes="false" or readonly there is only the explanation', async ({
  page,
  lesson,
}) => {
  const playpens = await lesson(
    block('import "./a.js";', '', { './a.js': BROKEN }) +
      block(BROKEN, 'fixes="false"') +
      block(BROKEN, 'readonly'),
  );
  for (const scope of await playpens.all()) {
    await button(scope, 'Run').click();
    await expect(scope.locator('.hint')).toContainText('total');
  }
  await expect(button(page, 'Apply')).toHaveCount(1);
  await button(page, 'Apply').click();
  await expectCode(playpens.first(), MENDED);
  expect(await codeOf(playpens.first())).toBe('import "./a.js";');
});

test('hints and repairs are translated by the keys in hints.json', async ({ page, site, lesson }) => {
  const english = await (await page.request.get(`${site.base}hints.json`)).json();
  const labels = {
    'hint-near-declared': 'Meintest du `{near}`?',
    'fix-change': '`{from}` wird `{to}`',
    'hint-loop-no-exit': 'Zeile {line}',
  };
  expect(Object.keys(english)).toEqual(expect.arrayContaining(Object.keys(labels)));
  const playpens = await lesson(
    `<script type="application/json" data-playpen-labels>${JSON.stringify(labels)}</script>${block(BROKEN)}${block('for (;;);', 'timeout-ms="200"')}`,
  );
  for (const scope of await playpens.all()) await runElement(scope);
  await expect(page.locator('.hint')).toHaveText(['Meintest du total?', 'Zeile 1']);
  await expect(page.locator('.repair-head span').first()).toHaveText('totl wird total');
});

test('explanations load at the first failure, and an error does without them if they do not come', async ({
  page,
  lesson,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const release = await holdBack(page, /explain-/);
  const playpens = await lesson(
    block('console.log(1)') +
      block(`setTimeout(() => console.log("later"), 5);\n${BROKEN}`, 'timeout-ms="1000"'),
  );
  await runElement(playpens.first());
  expect(requests.filter((url) => /explain-|changedLines-|lint-/.test(url))).toEqual([]);
  const bare = await runElement(playpens.last());
  expect([bare.status, bare.errors[0].message, bare.errors[0].hint]).toEqual([
    'error',
    'totl is not defined',
    undefined,
  ]);
  release();
  expect((await runElement(playpens.last())).errors[0].hint).toContain('total');
});

for (const editor of EDITORS) {
  test(`a mistake that throws nothing gets a quiet mark, in ${editor}`, async ({ page, lesson }) => {
    await chooseEditor(page, editor);
    const scope = await lesson(block('const list = [1];\nconsole.log(list.lenght);\n\n'));
    await clickBefore(page, scope, 'lenght');
    const mark = scope.locator(editor === 'Monaco' ? '.squiggly-info' : '.lint-mark');
    await expect(mark).toHaveCount(1);
    const word = await pointOf(scope, 'lenght');
    expect(Math.abs((await mark.boundingBox()).x - word.x)).toBeLessThan(4);
    await page.mouse.move(word.x + 10, word.y);
    await expect(scope.getByText('Did you mean length?')).toBeVisible();
    await press(page, 'End', 'ArrowLeft', 'ArrowLeft', 'Backspace', 'Backspace');
    await page.keyboard.type('th');
    await expect(mark).toHaveCount(0);
  });
}

testInOwnContext.describe('on a phone', () => {
  testInOwnContext.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });
  testInOwnContext(
    'a repair fits, passes axe, and is applied by a tap that brings up no keyboard',
    async ({ page, lesson }) => {
      const long = (name) =>
        `const total = 3;\nconsole.log("a long line, wider than the screen of any phone", ${name});`;
      const scope = await lesson(block(long('totl')));
      await button(scope, 'Run').tap();
      await expect(scope.locator('.diff mark').last()).toBeInViewport({ ratio: 1 });
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      await button(scope, 'Apply').tap();
      await expectCode(scope, long('total'));
      await expect(scope.locator('textarea')).not.toBeFocused();
    },
  );
});

test('playpen check prints the hint, with the lines of the file', () => {
  const { stdout } = playpen({ 'a.md': `# A\n\n${fence('js run', ...BROKEN.split('\n'))}` }, 'check', 'a.md');
  expect(stdout).toMatch(
    /^a\.md:5: ReferenceError: totl is not defined.*\n {2}Nothing here is named `totl`, but line 4 declares `total`/,
  );
});
