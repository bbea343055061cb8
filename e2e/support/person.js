// Using a playpen as a person does: finding things by where they are on screen, then the mouse and the keys.
import { findText } from './findText.js';
import { block, button, expect } from './test.js';

export const EDITORS = ['the light editor', 'Monaco'];

export const numbered = (count, line = (n) => `const line${n} = ${n};`) =>
  Array.from({ length: count }, (_, at) => line(at + 1)).join('\n');

export const gap = (height) => `<div style="height: ${height}px"></div>`;

/** Holds back the files whose names match, until the returned function is called. */
export async function holdBack(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

/** Fails the files whose names match, until the returned function is called. */
export async function refuse(page, pattern) {
  await page.route(pattern, (route) => route.abort());
  return () => page.unroute(pattern);
}

export const CODE = '.view-lines, .text pre';

export async function pointOf(scope, text, area = CODE) {
  let point;
  await expect
    .poll(async () => (point = await scope.locator(area).first().evaluate(findText, text)))
    .not.toBeNull();
  return point;
}

export async function clickBefore(page, scope, text, options) {
  const { x, y } = await pointOf(scope, text);
  await page.mouse.click(x, y, options);
}

export async function centreOf(locator) {
  await expect(locator).toBeVisible();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Unlike a locator's own click, this scrolls nothing into view, and hits whatever is on top. */
export async function click(page, locator, options) {
  const { x, y } = await centreOf(locator);
  await page.mouse.click(x, y, options);
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export const menuItem = (scope, name) => scope.getByRole('menuitem', { name, exact: true });

/** Picks a command from the toolbar's menu. */
export async function choose(page, scope, name, options) {
  await click(page, button(scope, 'More'));
  await click(page, menuItem(scope, name), options);
}

/** Opens the playground's list of projects and examples, and picks the first whose name starts so. */
export async function chooseCode(page, name) {
  const list = page.getByLabel('Projects and examples');
  const index = (await list.locator('option').allTextContents()).findIndex((text) => text.startsWith(name));
  await click(page, list);
  await press(page, 'Home', ...Array(index).fill('ArrowDown'), 'Enter');
  await expect(list.locator('option:checked')).toContainText(name);
}

/** Turns the wheel, and waits until the page has come to rest. */
export async function wheel(page, distance) {
  await page.mouse.wheel(0, distance);
  await page.waitForTimeout(350);
}

export const scrollOf = (page) => page.evaluate(() => Math.round(scrollY));

/** The name of what has the focus, inside a shadow root too. */
export const focusOf = (page) =>
  page.evaluate(() => {
    const element = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
    return element === document.body ? 'body' : (element.ariaLabel ?? element.textContent);
  });

export const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

/** Every character is drawn, since Monaco draws whole lines and these texts are short. */
export const shownCode = (scope) =>
  scope.locator(CODE).evaluate((area) =>
    area.matches('pre')
      ? area.textContent.slice(0, -1)
      : [...area.children]
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .map(({ textContent }) => textContent.replaceAll('\u00A0', ' '))
          .join('\n'),
  );

export const expectCode = (scope, code) => expect.poll(() => shownCode(scope)).toBe(code);

export async function chooseEditor(page, editor) {
  // The language service is slow to start, and makes no difference where suggestions are not under test.
  await holdBack(page, editor === 'Monaco' ? /ts\.worker/ : /monaco-/);
}

/** Clicks at the start of the code, and waits for the editor that is going to stay. */
export async function startEditing(page, scope, editor) {
  await expect(scope.locator('.editor')).toBeVisible();
  const { x, y, height } = await scope.locator('.editor').boundingBox();
  await page.mouse.click(x + 90, y + Math.min(22, height / 2));
  if (editor === 'Monaco') await scope.locator('.view-line').first().waitFor();
  await press(page, 'Control+Home');
}

/** The playground with `texts` as the draft. */
export async function openPlayground(page, site, texts) {
  await page.goto(site.origin);
  await page.evaluate((draft) => localStorage.setItem('playpen:draft', JSON.stringify(draft)), {
    version: 1,
    texts: typeof texts === 'string' ? { main: texts } : texts,
  });
  await page.goto(site.base);
  return page.locator('#playground');
}

/** One snippet in the element or in the playground, ready to be typed in. */
export async function openIn(place, editor, { page, site, lesson }, code) {
  await chooseEditor(page, editor);
  const scope = await (place === 'the element' ? lesson(block(code)) : openPlayground(page, site, code));
  await startEditing(page, scope, editor);
  return scope;
}

export const EVERYWHERE = ['the element', 'the playground'].flatMap((place) =>
  EDITORS.map((editor) => ({ place, editor, where: `in ${place}, with ${editor}` })),
);

/** Really fills the origin's storage. Returns what makes room again. */
export async function fillStorage(page) {
  await page.evaluate(() => {
    let filler = '';
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', filler + 'x'.repeat(size));
        filler += 'x'.repeat(size);
      } catch {
        // Half as much may still fit.
      }
    }
  });
  return () => page.evaluate(() => localStorage.removeItem('filler'));
}
