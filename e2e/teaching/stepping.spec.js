import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import {
  EVERYWHERE,
  centreOf,
  click,
  clickBefore,
  drag,
  numbered,
  openIn,
  openPlayground,
  pointOf,
  press,
} from '../support/person.js';
import { block, button, expect, test, testInOwnContext } from '../support/test.js';

const CODE = `function double(n) {
  const twice = n * 2;
  return twice;
}
let total = double(3);
console.log('first', total);
total += double(1);
console.log('second', total);`;

const sentence = (scope) => scope.locator('.sentence');
const entries = (scope) => scope.locator('[part~=entry] .body');

async function open(page, scope) {
  await button(scope, 'Step').click();
  await expect(sentence(scope)).toHaveText('The code starts');
  // The view opens on the first moment, while the rest are still on their way.
  await expect(scope.locator('.status')).not.toContainText('Running');
}

/** The mark lies over the line that holds this text, and the reader can see it. */
async function expectMarkAt(scope, text) {
  const mark = scope.locator('.line-current');
  await expect(mark).toBeInViewport();
  await expect
    .poll(async () => Math.abs((await centreOf(mark)).y - (await pointOf(scope, text)).y))
    .toBeLessThan(4);
}

for (const { place, editor, where } of EVERYWHERE) {
  test(`keys and clicks move through a long snippet, and an edit leaves the view, ${where}`, async ({
    page,
    site,
    lesson,
  }) => {
    const scope = await openIn(
      place,
      editor,
      { page, site, lesson },
      `${numbered(60, (n) => `// note ${n}`)}\n${CODE}`,
    );
    await open(page, scope);
    await press(page, 'ArrowRight', 'ArrowRight');
    await expect(sentence(scope)).toHaveText('double is called');
    await expectMarkAt(scope, 'function double');
    await press(page, 'ArrowUp');
    await expect(sentence(scope)).toHaveText('total becomes 6; line 66 is next');
    await expect(entries(scope)).toHaveCount(0);
    await press(page, 'ArrowDown', 'ArrowDown');
    await expect(sentence(scope)).toHaveText('total becomes 8; line 68 is next');
    await expect(entries(scope)).toHaveText(['first 6']);

    await click(page, entries(scope));
    await expect(sentence(scope)).toHaveText('first 6 is printed');
    await clickBefore(page, scope, 'return twice');
    await expect(sentence(scope)).toHaveText('twice becomes 2; line 63 is next');
    await expectMarkAt(scope, 'return twice');
    await click(page, scope.locator('button.cell', { hasText: 'total' }));
    await expect(sentence(scope)).toHaveText('total becomes 6; line 66 is next');

    await clickBefore(page, scope, 'total += ');
    await page.keyboard.type(' ');
    await expect(scope.locator('.stepper, .line-current')).toHaveCount(0);
  });
}

test('the slider, Play and Escape; and nothing of it is loaded until it is asked for', async ({
  page,
  lesson,
}) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const scope = await lesson(block(CODE));
  await button(scope, 'Run').click();
  await expect(entries(scope)).toHaveCount(2);
  expect(requests.filter((url) => /timeline|Stepper|recordReader/.test(url))).toEqual([]);
  await open(page, scope);
  const { x, y, width, height } = await scope.getByRole('slider').boundingBox();
  await drag(page, { x: x + 6, y: y + height / 2 }, { x: x + width + 20, y: y + height / 2 });
  await expect(entries(scope)).toHaveCount(2);
  await press(page, 'Home', 'Space');
  await expect(sentence(scope)).toHaveText('double is called');
  await press(page, 'Escape');
  await expect(scope.locator('.stepper')).toHaveCount(0);
  await expect(entries(scope)).toHaveCount(2);
});

test('two names for one object have two arrows to one box, which stays where it is', async ({
  page,
  lesson,
}) => {
  const scope = await lesson(
    block('let gone = [1];\nconst a = { n: 1 };\nconst b = a;\ngone = null;\nb.n = 2;\nb.n;'),
  );
  await open(page, scope);
  await press(page, ...Array(4).fill('ArrowRight'));
  await expect(sentence(scope)).toContainText('b now points to the same object as a');
  const box = scope.locator('.box-object');
  const before = await box.boundingBox();
  const ends = await scope
    .locator('.arrow')
    .evaluateAll((arrows) =>
      arrows
        .map((arrow) => arrow.getPointAtLength(1e4).matrixTransform(arrow.getScreenCTM()))
        .map(({ x, y }) => ({ x, y })),
    );
  expect(
    ends.filter(({ x, y }) => Math.abs(x - before.x) < 3 && y > before.y && y < before.y + before.height),
  ).toHaveLength(2);
  await press(page, 'ArrowRight', 'ArrowRight');
  await expect(sentence(scope)).toContainText('b.n becomes 2');
  await expect(scope.locator('.box-list')).toHaveCount(0);
  await expect(box.locator('.changed')).toHaveText('n2');
  expect(await box.boundingBox()).toEqual(before);
});

test('a debugger statement, and an error, each open the view at their moment', async ({ lesson }) => {
  const playpens = await lesson(
    block('let n = 1;\nn++;\ndebugger;\nn++;') +
      block('function f(o) {\n  return o.a.b;\n}\nf({});') +
      block('// debugger\nif (0) debugger;\nconsole.log(1)') +
      block('debugger; null.x', 'step="false"'),
  );
  const [stops, fails, passes, hidden] = await playpens.all();
  for (const scope of [stops, fails, passes, hidden]) await button(scope, 'Run').click();
  await expect(sentence(stops)).toHaveText('n becomes 2; line 3 is next');
  await button(fails, 'How did it get here?').click();
  await expect(sentence(fails)).toContainText(/TypeError.* is thrown on line 2/);
  await expect(fails.locator('.calls .box-title')).toHaveText(['Top levelline 4', 'fline 2']);
  await expect(entries(passes)).toHaveText(['1']);
  await expect(hidden.locator('.kind-error')).toBeVisible();
  for (const scope of [passes, hidden]) await expect(scope.locator('.stepper')).toHaveCount(0);
  await expect(hidden.getByRole('button', { name: /Step|How did/ })).toHaveCount(0);
});

test('a debugger statement that is never reached does not make Run fail', async ({ lesson }) => {
  const scope = await lesson(
    block('const sum = (n) => (n ? n + sum(n - 1) : 0);\nif (0) debugger;\nconsole.log(sum(3600));'),
  );
  await button(scope, 'Run').click();
  await expect(entries(scope)).toHaveText(['6481800']);
});

test('with step and predict it opens by itself, and shows no output before it is guessed', async ({
  page,
  lesson,
}) => {
  const code =
    'setTimeout(() => console.log("timer"));\nPromise.resolve().then(() => console.log([1, "a"]));\nconsole.log("now");';
  const scope = await lesson(block(code, `step predict labels='{"step-starts":"Los"}'`));
  await expect(sentence(scope)).toHaveText('Los');
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe('BODY');
  await click(page, button(scope, 'Next (→)'));
  await press(page, 'End');
  await expect(scope.getByLabel('What will be printed next?')).toBeFocused();
  await expect(scope.locator('.queue li')).toHaveText(['line 2', 'line 1 · 0 ms']);
  await expect(entries(scope)).toHaveCount(0);
  await page.keyboard.type('timer\n');
  await expect(sentence(scope)).toHaveText('Not quite: you said timer. now is printed');
  await press(page, 'End');
  await expect(scope.getByLabel('What will be printed next?')).toBeFocused();
  await page.keyboard.type('[1,"a"]\n');
  await expect(sentence(scope)).toContainText('Right!');
  await expect(entries(scope)).toHaveCount(2);
});

test('a click in the preview adds to the record, and a question is answered in the view', async ({
  page,
  lesson,
}) => {
  const playpens = await lesson(
    block('let n = 0;\ndocument.querySelector("button").onclick = function add() {\n  n++;\n};', '', {
      html: '<button>More</button>',
    }) + block('const who = prompt("Who?");\nwho;'),
  );
  const [dom, asking] = await playpens.all();
  await open(page, dom);
  await dom.frameLocator('iframe').frameLocator('iframe').getByText('More').click();
  await expect(dom.locator('.step-position')).toHaveText('1 of 7');
  await dom.getByRole('slider').press('End');
  await expect(sentence(dom)).toHaveText('n becomes 1; add ends');
  await open(page, asking);
  await asking.getByLabel('Who?').fill('Ann');
  await press(page, 'Enter');
  await expect(asking.locator('.step-position')).toHaveText('1 of 4');
  await expect(button(asking, 'Next (→)')).toBeFocused();
  await press(page, 'End');
  await expect(asking.locator('.cell')).toHaveText("who'Ann'");
});

test('a share link carries the moment, and still runs nothing unasked', async ({ page, site }) => {
  const scope = await openPlayground(page, site, CODE);
  await open(page, scope);
  await press(page, 'ArrowRight', 'ArrowRight');
  await button(scope, 'Share').click();
  await expect(page).toHaveURL(/#v1\.[\w-]+&step=3$/);
  const { fragment, sentence: said } = JSON.parse(
    readFileSync(new URL('../fixtures/share-v1-step.json', import.meta.url)),
  );
  await page.goto(site.base + fragment);
  await expect(scope.getByRole('status').first()).toHaveText('Run the code to see its output');
  await scope.getByRole('button', { name: /go to step/ }).click();
  await expect(sentence(scope)).toHaveText(said);
});

for (const [width, colorScheme] of [
  [375, 'dark'],
  [716, 'light'],
]) {
  testInOwnContext.describe(`at ${width} px, ${colorScheme}`, () => {
    testInOwnContext.use({ viewport: { width, height: 800 }, colorScheme, hasTouch: true });
    testInOwnContext(
      'every box fits, none lies on another, and axe finds nothing',
      async ({ page, lesson }) => {
        const code = `function make(start) {\n  return () => start++;\n}\nconst next = make(1), user = { aRatherLongPropertyName: 'a long text '.repeat(9), tags: ['a', 'b'] };\nuser.self = user;\nsetTimeout(next);\nconsole.log(next());`;
        const scope = await lesson(block(code, `theme="${colorScheme}"`));
        await button(scope, 'Step').tap();
        for (let taps = 0; taps < 10; taps++) await button(scope, 'Next (→)').tap();
        await expect(scope.locator('.box-kept')).toBeVisible();
        const boxes = await scope
          .locator('.box')
          .evaluateAll((all) => all.map((box) => box.getBoundingClientRect().toJSON()));
        const overlaps = (a, b) =>
          a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        expect(
          boxes.filter(
            (box) => box.left < 0 || box.right > width || boxes.some((other) => overlaps(box, other)),
          ),
        ).toEqual([]);
        expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
        const { x, y } = await pointOf(scope, 'user.self');
        await page.touchscreen.tap(x - 25, y);
        await expect(sentence(scope)).toContainText('line 5 is next');
        await expect(scope.locator('textarea')).not.toBeFocused();

        const word = await pointOf(scope, 'next);');
        await page.touchscreen.tap(word.x, word.y);
        await expect(sentence(scope)).toContainText('line 6 is next');
        await page.keyboard.type('X');
        await pointOf(scope, 'setTimeout(Xnext)');
        await expect(scope.locator('.stepper')).toHaveCount(0);
      },
    );
  });
}

test('the controls stand still as the steps pass from a long file to a short one', async ({ lesson }) => {
  const scope = await lesson(
    block(`import { one } from './one.js';\n${'\n'.repeat(6)}one();`, '', {
      './one.js': 'export const one = () => 1;',
    }),
  );
  await button(scope, 'Step').click();
  await expect(sentence(scope)).toHaveText('./one.js starts');
  const [places, tabs] = [new Set(), new Set()];
  for (let step = 0; step < 4; step++) {
    places.add((await button(scope, 'Next (→)').boundingBox()).y);
    tabs.add(await scope.getByRole('tab', { selected: true }).textContent());
    await button(scope, 'Next (→)').click();
  }
  expect([tabs.size, places.size]).toEqual([2, 1]);
});
