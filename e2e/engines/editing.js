// Clicking, typing and running with the system's own pointer and keyboard. This runs in the page.
import { findText } from '/e2e/support/findText.js';
import { expect } from '/node_modules/chai/index.js';

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const input = (...command) =>
  fetch('/input', { method: 'POST', body: JSON.stringify(command) }).then(() => sleep(120));
const type = (text) => input('type', text.replaceAll('\n', '\r'));
const press = (...keys) => input('press', ...keys);

async function eventually(check) {
  for (let tries = 0; ; tries++) {
    try {
      return check();
    } catch (error) {
      if (tries > 300) throw error;
      await sleep(50);
    }
  }
}

/** Where the page's corner is on the screen. */
let corner;

async function calibrate() {
  addEventListener(
    'mousemove',
    (event) => (corner = { x: event.screenX - event.clientX, y: event.screenY - event.clientY }),
  );
  for (let tries = 0; !corner && tries < 50; tries++) await input('move', 400 + tries, 400);
  await input('click');
}

async function clickAt({ x, y }, ...how) {
  await input('move', corner.x + x, corner.y + y);
  await input('click', ...how);
}

async function mount(code, editor) {
  // Playpen takes a coarse pointer for a touch screen, and keeps the light editor there.
  window.matchMedia = (query) =>
    nativeMatchMedia(query === '(pointer: coarse)' ? (editor === 'light' ? 'all' : 'not all') : query);
  document.body.innerHTML =
    '<js-playpen><pre style="margin: 40px; padding: 14px"></pre></js-playpen><p style="height: 900px">';
  localStorage.clear();
  scrollTo(0, 0);
  const element = document.body.firstChild;
  element.firstChild.textContent = code;
  const find = (selector) => element.shadowRoot?.querySelector(selector);
  const pointOf = (text, area = '.view-lines, .text pre') =>
    eventually(() => findText(find(area), text) ?? expect.fail(`"${text}" is not on show`));
  const person = {
    find,
    pointOf,
    clickBefore: async (text, ...how) => clickAt(await pointOf(text), ...how),
    expectCode: (expected) => eventually(() => expect(element.code).to.equal(expected)),
    expectOutput: (text) => eventually(() => expect(find('.log').textContent).to.contain(text)),
    async clickOn(selector) {
      const { x, y, width, height } = await eventually(() => find(selector).getBoundingClientRect());
      await clickAt({ x: x + width / 2, y: y + height / 2 });
    },
  };
  await person.clickBefore(code.slice(0, 5));
  await eventually(() => expect(Boolean(find('.view-line'))).to.equal(editor === 'Monaco'));
  return person;
}

const nativeMatchMedia = matchMedia.bind(window);

const CASES = {
  async 'click into a word, change it, run, and undo a Reset'(editor) {
    const { clickBefore, clickOn, expectCode, expectOutput } = await mount(
      'console.log("hello there world");',
      editor,
    );
    await clickBefore('orld');
    await type('X');
    await clickBefore('here', 1, 2);
    await type('big');
    await clickOn('[part~=run]');
    await expectOutput('hello big wXorld');
    await clickOn('[part~=more]');
    await clickOn('[role=menuitem]:last-child');
    await expectCode('console.log("hello there world");');
    await press('ctrl+z');
    await expectCode('console.log("hello big wXorld");');
  },

  async 'copy a program key by key, indent, and run it'(editor) {
    const { expectCode, expectOutput } = await mount('empty', editor);
    await press('ctrl+a', 'Tab', 'BackSpace');
    await type('function f() {\nreturn `a\nb`; // {\n}\nf().length * 14;\n');
    await press('Tab');
    await expectCode('function f() {\n  return `a\nb`; // {\n}\nf().length * 14;\n  ');
    await press('ctrl+Return');
    await expectOutput('42');
  },

  async 'follow the caret through long code, and copy the output'(editor) {
    const filler = '0;\n'.repeat(80);
    const { pointOf, clickBefore, expectCode, expectOutput, clickOn } = await mount(
      `console.log('one');\n${filler}console.log('two');`,
      editor,
    );
    expect(scrollY).to.equal(0);
    await press('ctrl+End');
    await sleep(500);
    expect((await pointOf('two')).y).to.be.within(0, innerHeight);
    await clickOn('[part~=run]');
    await expectOutput('two');
    await sleep(500);
    await clickAt(await pointOf('one', '.log'));
    await press('ctrl+a', 'ctrl+c');
    await clickBefore("two'");
    await press('ctrl+v');
    await expectCode(`console.log('one');\n${filler}console.log('one\ntwotwo');`);
  },
};

export default async function runEditing({ report }) {
  await import('/static/playpen/embed.js');
  await calibrate();
  for (const editor of ['light', 'Monaco'])
    for (const [name, run] of Object.entries(CASES))
      await report({
        title: `${editor} editor: ${name}`,
        failure: await run(editor).then(
          () => null,
          ({ message }) => message,
        ),
      });
}
