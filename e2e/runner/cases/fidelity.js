// Places where the sandbox's own workings could show through.
const SLEEP = 'const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));';

export default {
  async 'a page waits for its top-level await, and for its checks'({ run, expect }) {
    const laps = 'for (let lap = 0; lap < 6; lap++) await sleep(250);';
    const { errors } = await run(`${SLEEP} ${laps}\nnull.x`, { env: 'dom' });
    expect(errors.map(({ name, line }) => [name, line])).to.eql([['TypeError', 2]]);
    const { checks } = await run(SLEEP, { env: 'dom', checks: `test('slow', async () => { ${laps} })` });
    expect(checks.map(({ passed }) => passed)).to.eql([true]);
  },

  async 'a question is told by the code, not by a word'({ printed, other, answering, expect }) {
    const request = `console.log((await fetch('${other}/outside/word', { mode: 'no-cors' })).type)`;
    for (const mention of [
      'const label = "prompt", of = window.name;',
      'const { prompt } = { prompt: 1 }; prompt;',
      '({}).confirm;',
    ])
      expect(await printed(mention + request, { allow: [other], ...answering() }), mention).to.eql([
        'opaque',
      ]);
    for (const call of [
      'prompt()',
      'window.prompt()',
      'self["prompt"]()',
      'eval("prompt()")',
      '((w) => w.prompt())(window)',
    ])
      expect(await printed(`{ let prompt; } console.log(${call})`, answering('Ada')), call).to.eql(['Ada']);
  },

  async 'a top-level var is found under a computed name, and among the keys'({ run, printed, expect }) {
    const code =
      'var slot1 = 7; let slot2; console.log(window["slot" + 1], Object.keys(globalThis).filter((key) => /^slot/.test(key)))';
    for (const env of ['worker', 'dom']) expect(await printed(code, { env })).to.eql(["7 [ 'slot1' ]"]);
    expect((await run(code)).leaks).to.eql([]);
  },

  async 'a name declared in another scope does not hide a blocked leak'({ run, leaksOf, expect }) {
    expect(leaksOf(await run('function f(total) {}\ntotal = 1'))).to.eql(['blocked total']);
  },

  async 'built-ins show no source, and printing keeps RegExp.$1'({ printed, expect }) {
    const code = `/(b)/.test('abc');
      const shown = { key: [1], error: new RangeError('x'), kind: class A {} };
      console.log(shown);
      console.log(RegExp.$1);
      console.log([console.log, console.table, prompt, alert, setTimeout].every((f) => \`\${f}\`.includes('[native code]')));`;
    expect((await printed(code, { values: true })).slice(1)).to.eql(['b', 'true']);
  },

  async 'import.meta.url is a URL, and the most specific import wins'({ printed, other, requests, expect }) {
    const imports = { 'lib/': `${other}/outside/broad/`, 'lib/deep/': `${other}/outside/narrow/` };
    const code = 'import "lib/deep/a.js"; console.log(new URL("./x.png", import.meta.url).pathname)';
    expect(await printed(code, { imports })).to.eql(['/x.png']);
    expect((await requests('/outside/')).filter((path) => path.endsWith('/a.js'))).to.eql([
      '/outside/narrow/a.js',
    ]);
  },

  async 'an IPv6 origin is refused with its cause'({ run, rejection, expect }) {
    expect((await rejection(run('1', { allow: ['http://[::1]:8080'] }))).message).to.contain('IPv6');
  },

  async 'a page’s scripts run as on an ordinary page'({ printed, container, expect }) {
    const pages = [
      '<script>console.log(document.querySelectorAll("p").length)</script><p></p><div><script>console.log(document.querySelectorAll("p").length)</script><p></p></div>',
      '<head><script>console.log(String(document.body))</script></head><body><script>console.log(document.body.localName)</script></body>',
      '<script type="module">let mine = 1; console.log(String(this), document.querySelectorAll("p").length)</script><script type="module">console.log(typeof mine, shared)</script><script nomodule>console.log("old")</script><script>let shared = "s"; console.log("classic")</script><p></p>',
      '<script>var app = { a: 1 }, n = 0; function inc() { n++; return one() } function one() { return 1 }</script><script>var app = app || {}, fresh = 2; var n = 10; function one() { return 2 } for (var n in { 5: 0 }); console.log(app.a, inc(), n, fresh, document.currentScript.localName)</script>',
      '<script type="module">await new Promise((go) => addEventListener("DOMContentLoaded", go)); console.log("loaded")</script><script type="module">console.log("second")</script>',
      '<template><script>console.log("cloned")</script></template><script>document.head.append(document.querySelector("template").content.cloneNode(true))</script>',
      '<x-a>early</x-a><script>customElements.define("x-a", class extends HTMLElement { connectedCallback() { console.log(`[${this.textContent}]`) } })</script><x-a>late</x-a>',
    ];
    for (const html of pages) {
      const ordinary = document.createElement('iframe');
      ordinary.srcdoc = `<script>var lines = []; console.log = (...args) => lines.push(args.join(' '))</script>${html}`;
      await new Promise((loaded) => container.appendChild(ordinary).addEventListener('load', loaded));
      const wanted = [...ordinary.contentWindow.lines];
      expect(wanted).not.to.eql([]);
      expect(await printed('', { html }), html).to.eql(wanted);
    }
  },

  async 'an inline handler’s error has its line in the HTML'({ run, expect }) {
    const html = '<p>missing()</p>\n<button onclick="missing()">x</button>';
    const [{ name, file, line }] = (await run('document.querySelector("button").click()', { html })).errors;
    expect(name).to.equal('ReferenceError');
    expect([file, line]).to.eql(['html', 2]);
  },

  async 'checks have fake timers, failing tests, old aliases and Vitest’s forms'({ run, expect }) {
    const checks = `
      test('+timers', async () => {
        jest.useFakeTimers({ now: 0 });
        const done = jest.fn();
        later(done);
        await vi.advanceTimersByTimeAsync(60000);
        expect(done).toBeCalledTimes(1);
        expect(Date.now()).toBe(60000);
      });
      test.failing('+known', () => expect(1).toBe(2));
      test.failing('-mended', () => {});
      test('+context', ({ expect }) => expect(1).toBeTypeOf('number'));
      test('-options', { timeout: 20 }, () => new Promise(() => {}));
      test('+further', () => { const f = vi.fn(); f(); expect(f).toHaveBeenCalledOnce(); expect(1).toBeOneOf([1]); expect(1).toSatisfy(Boolean) });
      test('+chai', () => expect([1]).not.to.deep.equal([2]));
      test('-chai', () => expect([1]).to.have.lengthOf(2));
      test('+extended', () => { expect.extend({ toBeOdd: (n) => ({ pass: n % 2 === 1, message: () => '' }) }); expect([1]).toEqual([expect.toBeOdd()]) });
      test('-message', () => { const f = vi.fn(); f(1); expect(f, 'my note').toHaveBeenCalledWith(2) });
      test('-once', () => expect(vi.fn()).toHaveBeenCalledOnce());`;
    for (const env of ['worker', 'dom']) {
      const result = await run('const later = (f) => setTimeout(f, 60000)', { checks, env });
      expect(result.checks.filter(({ name, passed }) => passed !== name.startsWith('+'))).to.eql([]);
      expect([result.checks.length, result.leaks]).to.eql([11, []]);
      expect(result.checks[9].message).to.match(/^my note/);
      expect(JSON.stringify(result.checks)).not.to.match(/u001b|vi\.fn/);
    }
  },

  async 'a logged promise is reported only if nothing handles it'({ run, printed, expect }) {
    const logged = 'const p = new Promise((_, no) => setTimeout(no, 20, new Error("no")));';
    const quietly = (code) => `(async () => { try { ${code} } catch {} })()`;
    const uses = [
      ['', 1],
      ['p.then(() => {}, () => {})', 0],
      ['Promise.allSettled([p])', 0],
      [quietly('await p'), 0],
      [quietly('await (() => p)()'), 0],
      [quietly('for await (const item of [p]);'), 0],
      [quietly('for await (const item of new Set([p]));'), 0],
      [quietly('await (async function* () { yield p })().next()'), 0],
      [quietly('await Array.fromAsync([p])'), 0],
      [quietly('for (let i = 0; i < 20000; i++) await (async () => {})(); await p'), 0],
      [quietly('await Promise.resolve(p)'), 0],
      ['p.catch(() => {}); console.log(p.then(() => {}))', 1],
    ];
    for (const [use, count] of uses)
      for (const code of [`${logged} console.log(p); ${use}`, `${logged} ${use}; console.log(p)`])
        expect((await run(code)).errors, code).to.have.length(count);
    const plain = 'const p = (async () => { await 0; throw 1 })(); console.log(p);';
    for (const [use, count] of [
      ['', 1],
      ['try { await (async () => p)() } catch {}', 0],
      ['p["catch"](() => {})', 0],
    ])
      expect((await run(plain + use)).errors, use).to.have.length(count);
    const look =
      'console.log(Object.getOwnPropertyDescriptor(Promise.prototype, "constructor").value === Promise)';
    expect(await printed(look)).to.eql(['true']);
  },

  async 'an error in a listener or an observer has its name and its line'({ run, expect }) {
    const code = `const p = document.querySelector('p');
      const listener = () => missing();
      p.addEventListener('click', listener); p.click();
      p.removeEventListener('click', listener); p.click();
      const handler = (p.onclick = () => null.x); p.click();
      new MutationObserver(() => Array(-1)).observe(p, { attributes: true }); p.id = p.onclick === handler; p.id`;
    const { errors, value } = await run(code, { html: '<p></p>' });
    expect(errors.map(({ name, line }) => `${name} ${line}`)).to.eql([
      'ReferenceError 2',
      'TypeError 5',
      'RangeError 6',
    ]);
    expect(value.text).to.equal("'true'");
  },

  async 'an error listener is given the reader’s line'({ printed, run, expect }) {
    const listen = 'onerror = (message, url, line) => console.log(line);';
    const code = `${listen}\nsetTimeout(() => {\n  null.x });\nnull.y`;
    expect((await run(code, { setup: 'let a;\nlet b' })).output.map(({ text }) => text)).to.eql(['4', '3']);
    const html = `<script>${listen}</script>\n<p></p>\n<script>\nnull.x</script>`;
    const clicked = 'const p = document.querySelector("p");\np.onclick = () => null.x;\np.click()';
    expect((await run(clicked, { html })).output.map(({ text }) => text)).to.eql(['4', '2']);
    expect(await printed(`${listen} 1`)).to.eql([]);
  },

  async 'a script with a src loads in its turn'({ run, other, expect }) {
    const count = 'console.log(document.querySelectorAll("p").length, typeof library)';
    const html = `<script>${count}</script><p></p><script src="${other}/e2e/support/library.js" onload="console.log('loaded')"></script><script src="${other}/none.js" onerror="console.log('failed')"></script><p></p><script>${count}</script><p></p>`;
    const { output, leaks } = await run('console.log(library)', { html, allow: [other] });
    expect([output.map(({ text }) => text), leaks]).to.eql([
      [
        '0 undefined',
        'library',
        'loaded',
        `The script ${other}/none.js could not be loaded.`,
        'failed',
        '2 number',
        '1',
      ],
      [],
    ]);
  },

  async 'checks wait for the page, and for an async describe'({ run, expect }) {
    const checks = `
      let open = 0;
      beforeEach(() => (open++, () => open--));
      test('+loaded', () => expect(document.title).toBe('Hi'));
      describe('g', async () => { await null; test('-late', () => expect(1).toBe(2)) });
      test('+cleaned', () => expect(open).toBe(1));
      test('-nested', () => test('inner', () => {}));`;
    const result = await run('addEventListener("load", () => (document.title = "Hi"))', {
      checks,
      env: 'dom',
    });
    expect(result.checks.map(({ name, passed }) => passed === name.includes('+'))).to.eql(
      Array(4).fill(true),
    );
  },

  async 'a request keeps its settings in a run that asks'({ printed, other, answering, expect }) {
    const code = `
      const opaque = await fetch('${other}/outside/asked', { mode: 'no-cors' });
      const reader = (await fetch('${other}/outside/read')).body.getReader();
      const { value } = await reader.read();
      console.log(prompt(), opaque.type, opaque.status, value.length, (await reader.read()).done)`;
    expect(await printed(code, { allow: [other], ...answering('a') })).to.eql(['a opaque 0 18 true']);
  },
};
