// Random clicks, keys, undos, switches and reloads, against a model that knows only what a reader would expect.
import fc from 'fast-check';
import {
  CODE,
  EVERYWHERE,
  chooseEditor,
  chooseCode,
  click,
  expectCode,
  openPlayground,
  press,
  shownCode,
} from '../support/person.js';
import { block, expect, test } from '../support/test.js';

const START = { main: 'one two;\nthree four;', html: '<p>five</p>', css: 'six {}' };
/** Once an example has been edited, the reader's copy of it comes first in the list. */
const SOURCES = ['My draft', 'Leaking globals', 'An endless loop'];

const actions = fc.oneof(
  { weight: 4, arbitrary: fc.record({ type: fc.constant('click'), at: fc.nat() }) },
  {
    weight: 5,
    arbitrary: fc.record({ type: fc.constant('type'), text: fc.stringMatching(/^[1-9 ;"]{1,3}$/) }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constant('key'),
      key: fc.constantFrom('Backspace', 'Delete', 'Enter', 'ArrowLeft', 'ArrowRight', 'End'),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constant('undo'),
      count: fc.integer({ min: 1, max: 3 }),
      redoes: fc.boolean(),
    }),
  },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('tab'), tab: fc.nat(2) }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('source'), source: fc.nat(2) }) },
  { weight: 1, arbitrary: fc.constant({ type: 'reload' }) },
);

/** Runs in the page: the point before a character of one of the first lines. */
function pointAt(area, { line, column }) {
  const rows = [...area.children].sort((a, b) => a.offsetTop - b.offsetTop);
  const isLight = area.matches('pre');
  const walker = document.createTreeWalker(isLight ? area : rows[line], NodeFilter.SHOW_TEXT);
  let offset =
    column +
    (isLight ? area.textContent.split('\n', line).reduce((sum, { length }) => sum + length + 1, 0) : 0);
  while (offset >= walker.nextNode().length) offset -= walker.currentNode.length;
  const range = document.createRange();
  range.setStart(walker.currentNode, offset);
  range.setEnd(walker.currentNode, offset + 1);
  const { left, top, height } = range.getBoundingClientRect();
  return { x: left + 1, y: top + height / 2 };
}

for (const [seed, { place, editor, where }] of EVERYWHERE.entries()) {
  test(`no text is lost or misplaced, ${where}`, async ({ page, site, lesson }) => {
    test.slow();
    await chooseEditor(page, editor);
    const { main, ...parts } = START;
    const isEmbed = place === 'the element';
    const root = await (isEmbed
      ? lesson([0, 1, 2].map((n) => `<p>${n}</p>${block(main, '', parts)}`).join(''))
      : openPlayground(page, site, START));
    await page.setViewportSize({ width: 1280, height: 1400 });

    /** Each document's text, its caret, and the texts that it has had. */
    const documents = new Map();
    const openTabs = [0, 0, 0];
    let source = 0;
    const scope = () => root.nth(isEmbed ? source : 0);
    async function current() {
      const key = `${source} ${openTabs[source]}`;
      if (!documents.has(key)) {
        const text = await shownCode(scope());
        documents.set(key, { text, caret: 0, past: [text] });
      }
      return documents.get(key);
    }
    /** By the keyboard, which must find the caret where it was left. */
    async function enterEditor() {
      await click(page, scope().getByRole('tab').nth(openTabs[source]));
      while (!(await scope().locator('.editor:focus-within').count())) await press(page, 'Tab');
      if (editor === 'Monaco') await scope().locator('.view-line').first().waitFor();
    }
    async function clickAt(document, at) {
      const places = document.text
        .split('\n', 12)
        .flatMap((text, line) => [...text.slice(0, 60)].map((_, column) => ({ line, column })));
      if (places.length === 0) return;
      const { line, column } = places[at % places.length];
      const { x, y } = await scope().locator(CODE).evaluate(pointAt, { line, column });
      await page.mouse.click(x, y);
      document.caret = document.text.split('\n', line).reduce((sum, { length }) => sum + length + 1, column);
    }
    function splice(document, from, to, insert) {
      document.text = document.text.slice(0, from) + insert + document.text.slice(to);
      document.caret = from + insert.length;
      document.past.push(document.text);
    }
    const squeezed = (text) => text.replace(/\s/g, '');

    const perform = {
      click: (document, { at }) => clickAt(document, at),
      async type(document, { text }) {
        await page.keyboard.type(text);
        for (const character of text) splice(document, document.caret, document.caret, character);
      },
      async key(document, { key }) {
        const { text, caret } = document;
        await press(page, key);
        if (key === 'Backspace') splice(document, Math.max(0, caret - 1), caret, '');
        else if (key === 'Delete') splice(document, caret, caret + 1, '');
        else if (key === 'End') document.caret = `${text}\n`.indexOf('\n', caret);
        else if (key !== 'Enter')
          document.caret = Math.max(0, Math.min(text.length, caret + (key === 'ArrowLeft' ? -1 : 1)));
        else {
          // The indentation is the editor's to choose, but nothing else is.
          await expect.poll(() => shownCode(scope())).not.toBe(text);
          const shown = await shownCode(scope());
          const line = text.slice(0, caret).split('\n').length;
          expect(squeezed(shown.split('\n', line).join(''))).toBe(squeezed(text.slice(0, caret)));
          expect(squeezed(shown)).toBe(squeezed(text));
          splice(document, 0, text.length, shown);
          await press(page, 'Control+End');
        }
      },
      async undo(document, { count, redoes }) {
        const [{ text }, seen] = [document, []];
        for (let step = 0; step < count; step++) {
          await press(page, 'Control+z');
          await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
          const shown = await shownCode(scope());
          expect(document.past).toContain(shown);
          if (shown !== (seen.at(-1) ?? text)) seen.push(shown);
        }
        if (text !== document.past[0]) expect(seen).not.toEqual([]);
        if (redoes) await press(page, ...seen.map(() => 'Control+y'));
        else document.text = seen.at(-1) ?? text;
        await press(page, 'Control+End');
        document.caret = document.text.length;
      },
      async tab(_, { tab }) {
        openTabs[source] = tab;
        await enterEditor();
      },
      async source(_, action) {
        source = action.source;
        if (!isEmbed) await chooseCode(page, SOURCES[source]);
        await expect(scope().getByRole('tab').nth(openTabs[source])).toHaveAttribute('aria-selected', 'true');
        await enterEditor();
      },
      async reload() {
        await page.reload();
        for (const document of documents.values())
          Object.assign(document, { caret: 0, past: [document.text] });
        await enterEditor();
      },
    };

    await enterEditor();
    for (const [at, action] of fc
      .sample(actions, { seed: seed + Number(process.env.SEED ?? 1), numRuns: 45 })
      .entries())
      await test.step(`${at}: ${JSON.stringify(action)}`, async () => {
        await perform[action.type](await current(), action);
        await expectCode(scope(), (await current()).text);
      });
    for (const [key, { text }] of documents) {
      const [index, tab] = key.split(' ').map(Number);
      await perform.source(null, { source: index });
      await perform.tab(null, { tab });
      await expectCode(scope(), text);
    }
  });
}
