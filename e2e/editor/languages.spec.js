// Each file in its own language, and many files at once.
import {
  EDITORS,
  choose,
  chooseEditor,
  click,
  expectCode,
  focusOf,
  menuItem,
  openPlayground,
  press,
  startEditing,
} from '../support/person.js';
import { button, expect, test } from '../support/test.js';

const tab = (page, name) => page.getByRole('tab', { name, exact: true });

for (const editor of EDITORS) {
  test(`a file has its own colours, comments and Format, and no lint, in ${editor}`, async ({
    page,
    site,
  }) => {
    await chooseEditor(page, editor);
    const playground = await openPlayground(page, site, {
      main: 'let a = 1',
      './style.css': 'a{color:red}',
      './data.json': '{"a":1}',
      './img/x.svg': '<svg></svg>',
      './notes.rst': 'if (a == 1) eval("b")',
      './loose.js': 'if (a == 1) eval("b")',
    });
    const coloured = playground.locator(
      '.view-line span:is(.mtk2, .mtk3, .mtk5, .mtk6), .text pre span:not(.token-plain)',
    );
    const marks = playground.locator('.squiggly-info, .squiggly-error, .lint-mark');
    async function open(name) {
      await click(page, tab(page, name));
      await startEditing(page, playground, editor);
    }
    for (const [name, commented, formatted] of [
      ['JavaScript', '// let a = 1', 'let a = 1;'],
      ['style.css', '/* a{color:red} */', 'a {\n  color: red;\n}'],
      ['data.json', '{"a":1}', '{ "a": 1 }'],
      ['img/x.svg', '<!-- <svg></svg> -->', '<svg></svg>'],
    ]) {
      await open(name);
      await expect(coloured.first()).toBeVisible();
      await press(page, 'Control+/');
      await expectCode(playground, commented);
      await press(page, 'Control+/', 'Shift+Alt+F');
      await expectCode(playground, formatted);
    }
    await open('loose.js');
    await expect(marks.first()).toBeAttached();
    await open('notes.rst');
    await choose(page, page, 'Format');
    await expect(page.locator('.flash')).toHaveText('Could not format: there is no formatter for .rst files');
    // Longer than lint waits.
    await page.waitForTimeout(700);
    await expect(marks.or(coloured)).toHaveCount(0);
  });
}

test('a new file in a TypeScript project is .ts, whatever its letters', async ({ page, site }) => {
  await openPlayground(page, site, "import { n } from './数学/żółw'; console.log(n)");
  await page.getByLabel('Language').selectOption('typescript');
  await click(page, button(page, 'Add a file'));
  await page.keyboard.type('数学/żółw\nexport const n: number = 42;');
  await expect(tab(page, '数学/żółw.ts')).toHaveAttribute('aria-selected', 'true');
  await press(page, 'Control+Enter');
  await expect(page.getByRole('log')).toHaveText(/^42/);
});

test('sixty files, at a phone’s width, are a list that scrolls, marks the open one and is searched', async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  const files = Object.fromEntries(
    Array.from({ length: 60 }, (_, at) => [`./lib/part${at}.js`, `"text ${at}"`]),
  );
  const playground = await openPlayground(page, site, { main: '', ...files });
  await click(page, button(page, 'All files'));
  await page.getByRole('menu').hover();
  await page.mouse.wheel(0, 5000);
  await expect(menuItem(page, 'lib/part59.js')).toBeInViewport({ ratio: 0.9 });
  await click(page, menuItem(page, 'lib/part55.js'));
  await expectCode(playground, '"text 55"');
  await expect(tab(page, 'lib/part55.js')).toBeInViewport({ ratio: 0.9 });

  await press(page, 'Enter');
  await expect(page.locator('[role=menuitem][aria-current=true]')).toHaveText('lib/part55.js');
  await expect(menuItem(page, 'lib/part55.js')).toBeInViewport();
  await page.keyboard.type('T3');
  await expect(page.getByRole('menuitem')).toHaveCount(11);
  await press(page, 'ArrowDown', 'ArrowDown', 'Enter');
  await expectCode(playground, '"text 31"');
  await press(page, 'ArrowDown', 'z', 'Enter', 'Escape');
  await expect(page.getByRole('menu')).toHaveCount(0);
  expect(await focusOf(page)).toBe('All files');

  await tab(page, 'lib/part31.js').hover();
  await page.mouse.wheel(0, -9000);
  await expect(tab(page, 'JavaScript')).toBeInViewport();
});
