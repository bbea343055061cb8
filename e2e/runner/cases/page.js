// A preview beside an ordinary page.
import { PRINT_STATE, markupOf, printedByPage } from '../../support/random/markup.js';

const PAGES_PER_CASE = 25;

const randomPages =
  (first) =>
  async ({ run, container, expect }) => {
    for (let seed = first; seed < first + PAGES_PER_CASE; seed++) {
      const html = markupOf(seed);
      const wanted = await printedByPage(container, html, PRINT_STATE);
      const { output } = await run(PRINT_STATE, { html });
      const [got, want] = [output.map(({ text }) => text), wanted].map((texts) =>
        texts.join('\n').split('\n'),
      );
      const differing = want.findIndex((line, at) => line !== got[at]);
      expect([got[differing], got.length], `seed ${seed}`).to.eql([want[differing], want.length]);
    }
  };

const script = (code) => `<script>${code}</script>`;

/** Each is the body of a page, and prints what an ordinary one does. */
const likeAPage =
  (...pages) =>
  async ({ run, container, other, expect }) => {
    for (const page of pages) {
      const html = page.replaceAll('$OTHER', other);
      const wanted = await printedByPage(container, html, '', 150);
      expect(wanted, html).not.to.eql([]);
      const { output, errors } = await run('', { html, allow: [other] });
      expect([output.map(({ text }) => text), errors], html).to.eql([wanted, []]);
    }
  };

export default {
  'random markup gives the state and the output of an ordinary page, 1': randomPages(1),
  'random markup gives the state and the output of an ordinary page, 2': randomPages(1 + PAGES_PER_CASE),

  'scripts that code makes run, and share their names': likeAPage(
    script(`const add = (text, more) => document.head.append(Object.assign(document.createElement('script'), { text, ...more }));
      add('let name = 1; var loose = 2; function f() { return name }');
      add('"use strict"; var tight = 3; class Item {}');
      add('console.log(name, loose, f(), tight, typeof Item, window.tight)');
      add('console.log("module", this, document.currentScript); await 0', { type: 'module' });
      console.log('after')`),
    script(`const made = document.createElement('script');
      made.src = URL.createObjectURL(new Blob(['console.log("blob")']));
      made.onload = made.onerror = ({ type }) => console.log(type);
      document.body.append(made)`),
    script(`const made = document.createElement('script');
      made.src = '$OTHER/e2e/support/library.js';
      made.onload = () => console.log(library);
      document.body.append(made)`),
    script(`const made = document.createElementNS('http://www.w3.org/2000/svg', 'script');
      document.body.attachShadow({ mode: 'open' }).append(made);
      made.textContent = 'console.log("in a shadow")'`),
    '<script src="data:text/javascript,console.log(1)"></script><script>console.log(2)</script>',
    '<script><!--\nconsole.log("<script>", "</script>")\n--></script>',
  ),

  'written markup goes where a page puts it': likeAPage(
    script(
      `document.write('<script src="$OTHER/e2e/support/library.js"><\\/script><i>'); console.log(document.querySelectorAll('i').length)`,
    ) + script('console.log(library, document.querySelectorAll("i").length)'),
    '<p>old</p>' +
      script(`addEventListener('load', () => setTimeout(() => {
        document.write('<b>new'); document.write('<script>console.log(1)<\\/script>'); document.close();
        console.log(document.body.innerText) }))`),
    script(`const other = document.implementation.createHTMLDocument(); other.write('<p>theirs');
      console.log(other.body.innerText, document.querySelectorAll('p').length)`),
    '<style>@import url("data:text/css,");</style><p></p><link rel=stylesheet href="$OTHER/none.css"><p></p>' +
      script('console.log(document.querySelectorAll("p").length)'),
  ),

  'storage keeps items whatever their names': likeAPage(
    script(`localStorage.clear();
      for (const key of ['key', 'length', 'getItem', '__proto__', '']) {
        localStorage.setItem(key, 'v');
        console.log(localStorage.getItem(key), localStorage.key(0) === key, localStorage.length);
        localStorage.removeItem(key);
      }
      try { localStorage.setItem('lonely') } catch ({ name }) { console.log(name) }
      localStorage.a = 1;
      console.log('a' in localStorage, localStorage.hasOwnProperty('a'), JSON.stringify(localStorage), delete localStorage.a, localStorage.length)`),
  ),

  'a handler’s plain call has the window for `this`': likeAPage(
    `<p onclick="who()"></p>${script('function who() { console.log(this === window) } document.querySelector("p").click()')}`,
  ),

  async 'markup cannot take the page away, or forbid its scripts'({ printed, expect }) {
    const html = `<head><meta http-equiv=refresh content=0><META content="script-src 'none'" http-equiv="Content-Security-Policy"></head>
      <textarea><meta http-equiv=refresh></textarea>`;
    const code =
      'await new Promise((r) => setTimeout(r, 200)); console.log(eval("document.querySelector(`textarea`).value"))';
    expect(await printed(code, { html })).to.eql(['<meta http-equiv=refresh>']);
  },

  async 'a fragment’s first styles survive an emptied body'({ printed, expect }) {
    const code =
      'document.body.innerHTML = "<p></p>"; console.log(getComputedStyle(document.body.firstChild).zIndex)';
    expect(
      await printed(code, { html: '<style>p { z-index: 3; position: relative }</style>\n<i></i>' }),
    ).to.eql(['3']);
  },

  async 'after a setup, a script still writes at its own place'({ printed, expect }) {
    const html = `<p>a${script('document.write(b)')}c</p>`;
    expect(await printed('console.log(document.body.innerText)', { html, setup: 'const b = "b"' })).to.eql([
      'abc',
    ]);
  },

  async 'after a setup, what a script has written is there at once'({ printed, expect }) {
    const html = script(`document.write('<b id=a>1</b>'); console.log(a.textContent);
      document.write('<ul>'); document.write('<li>2'); document.write('</ul>'); console.log(document.querySelector('ul li').textContent)`);
    expect(await printed('', { html, setup: '0' })).to.eql(['1', '2']);
  },

  async 'strict code leaves the scripts after it sloppy, and shares its names with them'({ run, expect }) {
    const sloppy = script('loose = count++; for (i = 0; i < 2; i++); console.log(loose, i, two);\nnull.x');
    for (const options of [
      { html: sloppy, setup: 'let count = 5, two = 2' },
      {
        html: sloppy,
        setup: 'import two from "./two.js"; let count = 5',
        files: { './two.js': 'export default 2' },
      },
      { html: script('"use strict"; let count = 5, two = 2') + sloppy },
    ]) {
      const { output, errors } = await run('console.log(count, (function () { return this })())', options);
      expect(output.map(({ text }) => text)).to.eql(['5 2 2', '6 undefined']);
      expect(errors.map(({ name, file, line }) => [name, file, line])).to.eql([['TypeError', 'html', 2]]);
    }
  },

  async 'a block that follows the page sees what its scripts declare, and hides only its own output'({
    printed,
    expect,
  }) {
    const setup = [
      { name: 'first', code: 'const base = 1; console.log("hidden")' },
      { name: 'second', code: 'const sum = base + step; console.log("hidden")', followsPage: true },
    ];
    const html = script('const step = base + 1; console.log("page")');
    expect(await printed('console.log(sum)', { html, setup })).to.eql(['page', '3']);
    expect(
      await printed('console.log(sum)', {
        html: script('const base = 1, step = 2; console.log("page")'),
        setup: setup.slice(1),
      }),
    ).to.eql(['page', '3']);
  },

  'handlers and events are those of an ordinary page': likeAPage(
    `<svg><circle onclick="console.log(evt.type)"/></svg>${script('document.querySelector("circle").dispatchEvent(new Event("click"))')}`,
    `<button id=b></button>${script('b.onclick = () => console.log(1); b.setAttribute("onclick", "console.log(2)"); b.click(); b.onclick = () => console.log(3); b.click()')}`,
    script(
      'for (const type of ["DOMContentLoaded", "load", "pageshow"]) addEventListener(type, () => console.log(type))',
    ),
    `<p></p>${script('onclick = (event) => console.log(event.composedPath().includes(window)); document.querySelector("p").click()')}`,
  ),
};
