const dom = (more) => ({ env: 'dom', ...more });

export default {
  async 'shows one new, self-sizing frame for each run'({ run, printed, container, until, expect }) {
    await run('window.old = 1', { html: '<div style="height: 200px"></div>', css: 'body { margin: 0 }' });
    await until(() => container.firstChild.offsetHeight === 200);
    expect(
      await printed('console.log(typeof old, (function () { return this })(), window === self)', dom()),
    ).to.eql(['undefined undefined true']);
    expect(container.children).to.have.length(1);
    await run('1');
    expect(container.children).to.have.length(0);
  },

  async 'inline handlers find top-level names, however they were added'({ run, expect }) {
    const result = await run(
      `
      let count = 0;
      const add = (by) => (count += by);
      document.querySelector('button').click();
      document.body.insertAdjacentHTML('beforeend', '<a onclick="add(10); console.log(count, this.tagName, event.type); return false" href="/x">a</a>');
      document.querySelector('a').click();
    `,
      { html: '<body onload="console.log(add(100))"><button onclick="count++; add(1)">b</button>' },
    );
    expect(result.output.map(({ text }) => text)).to.eql(['12 A click', '112']);
    expect(result.leaks).to.eql([]);
  },

  async 'goes through loading once, after the snippet'({ printed, expect }) {
    const listen = `
      console.log(document.readyState);
      document.addEventListener('DOMContentLoaded', () => console.log('ready'));
      window.onload = () => console.log(document.readyState);`;
    const expected = ['loading', 'ready', 'complete'];
    expect(await printed(listen, dom())).to.eql(expected);
    expect(await printed(`import './a.js'; ${listen}`, dom({ files: { './a.js': '' } }))).to.eql(expected);
  },

  async 'runs the HTML’s scripts first, and locates their errors'({ run, expect }) {
    const html =
      '<p>\n<script>const greeting = "hi";\nnull.x</script>\n<script>var more = later => greeting + later</script>';
    const { output, errors } = await run(
      'console.log(more("!")); document.write("<i>w</i>"); console.log(document.querySelector("i"))',
      { html },
    );
    expect(output.map(({ text }) => text)).to.eql(['hi!', '<i>w</i>']);
    expect(errors[0]).to.include({ file: 'html', line: 3 });
  },

  async 'old-style lesson code works'({ run, expect }) {
    const html = `<p>Year <script>document.write(2020)</script>.</p><script>let broken = ;</script>
      <script>addEventListener('load', () => console.log(later))</script><a href="javascript:alert(later)" onclick="void 0"></a>`;
    const { output, errors } = await run(
      `
      const later = 4;
      for (const piece of ['<ul>', '<li>0</li>', '</ul>']) document.write(piece);
      console.log(document.querySelector('p').innerText, document.querySelector('ul'), window.later, String(document.links[0].onclick));
      window.onclick = (event) => console.log(event.currentTarget === window, event.view === document.defaultView);
      document.links[0].dispatchEvent(new MouseEvent('click', { view: window, bubbles: true, cancelable: true }));
    `,
      { html },
    );
    expect(output.map(({ text }) => text)).to.eql([
      'Year 2020. <ul><li>0</li></ul> undefined function onclick(event) {\nvoid 0\n}',
      'true true',
      '4',
      '4',
    ]);
    expect(errors.map(({ name, file, line }) => [name, file, line])).to.eql([['SyntaxError', 'html', 1]]);
  },

  async 'has forms, canvas, animation frames and private storage'({ printed, expect }) {
    expect(
      await printed(
        `
      const form = document.forms[0];
      form.addEventListener('submit', (event) => console.log(event.defaultPrevented, new FormData(form).get('a')));
      form.requestSubmit();
      const context = document.createElement('canvas').getContext('2d');
      context.fillRect(0, 0, 1, 1);
      localStorage.setItem('a', 1); localStorage.b = 2; delete localStorage.a;
      console.log(context.getImageData(0, 0, 1, 1).data[3], { ...localStorage }, localStorage.length, sessionStorage.key(0));
      console.log(document.querySelectorAll('input'));
      requestAnimationFrame((time) => console.log(typeof time));
    `,
        { html: '<form><input name="a" value="1"></form>' },
      ),
    ).to.satisfy((texts) => {
      expect(texts[1]).to.contain('preventDefault');
      return expect(texts.toSpliced(1, 1)).to.eql([
        'false 1',
        "255 { b: '2' } 1 null",
        'NodeList(1) [ <input name="a" value="1"> ]',
        'number',
      ]);
    });
    expect(await printed('console.log(localStorage.length)', dom())).to.eql(['0']);
  },

  async 'finds leaks into the page’s built-ins'({ run, leaksOf, expect }) {
    expect(
      leaksOf(await run('Element.prototype.hide = 1; Function("sly = 1")(); function f() {} var v', dom())),
    ).to.eql(['added Element.prototype.hide', 'added sly']);
  },

  async 'asks through onPrompt while the page is untouched'({ printed, answering, expect }) {
    const code =
      'console.log("once"); function ask() { alert(prompt("Name?")) } document.querySelector("button").click()';
    expect(await printed(code, { html: '<button onclick="ask()"></button>', ...answering('Ada') })).to.eql([
      'once',
      'Ada',
    ]);
  },

  async 'keeps an animation alive past the result, until stopped'({ runner, run, sleep, until, expect }) {
    for (const animation of [
      'setInterval(() => console.log(1), 20)',
      '(function f() { console.log(1); setTimeout(f, 20) })()',
    ]) {
      let heard = 0;
      expect(await run(animation, dom({ timeoutMs: 1500, onOutput: () => heard++ }))).to.include({
        status: 'ok',
      });
      const atResult = heard;
      await until(() => heard > atResult + 3);
      runner.stop();
      await sleep(450);
      const atStop = heard;
      await sleep(100);
      expect(heard).to.equal(atStop);
    }
    expect(await run('(function f() { requestAnimationFrame(f) })()', dom({ timeoutMs: 1500 }))).to.include({
      status: 'ok',
    });
  },

  async 'guards end every endless thing as a timeout'({ run, expect }) {
    const endless = [
      ['for (;;) try { for (;;) {} } catch { console.log("swallowed") } finally { continue }'],
      ['const fib = (n) => n < 2 ? n : fib(n - 1) + fib(n - 2); fib(99)'],
      ['function f() { try { f() } catch { f() } } f()'],
      ['(async () => { while (true) await null })()'],
      ['queueMicrotask(function again() { queueMicrotask(again) })'],
      ['[...(function* () { for (;;) new Promise(() => { for (;;); }) })()]'],
      ['while (true) document.body.innerHTML += "<p>more</p>"'],
      ['eval("for (;;);")'],
      ['const run = eval; run("eval(\'for (;;);\')")'],
      ['(async () => {}).constructor("for (;;);")(); new Function("do ; while (1)")()'],
      ['setTimeout("for (;;);")'],
      ['const s = document.createElement("script"); s.text = "for (;;);"; document.body.append(s)'],
      ['import "./spin.js"', { files: { './spin.js': 'for (;;);' } }],
      ['', { html: '<script>for (;;);</script>' }],
      ['document.querySelector("p").click()', { html: '<p onclick="for (;;);">' }],
    ];
    for (const [code, options] of endless) {
      const { status, endedBy, output } = await run(
        `console.log("kept"); ${code}`,
        dom({ busyMs: 200, ...options }),
      );
      expect([status, endedBy], code).to.eql(['timeout', 'busyMs']);
      expect(
        output.map(({ text }) => text),
        code,
      ).to.eql(options?.files || !code ? [] : ['kept']);
    }
  },

  async 'a loop that keeps adding to the page is a timeout, and harms no other preview'({
    run,
    newRunner,
    expect,
  }) {
    const neighbour = newRunner();
    await neighbour.run('let alive = 1', dom({ keepAlive: true }));
    for (const lap of [
      'list.appendChild(document.createElement("li")).textContent = i',
      'list.append("word ")',
      'document.write("<p>", i)',
    ]) {
      const code = `let i = 0, list = document.querySelector('ul');\nwhile (i < 5) {\n${lap}\n}`;
      const { status, errors, output } = await run(code, { html: '<ul></ul>' });
      expect([status, errors[0].line, errors[0].hintKey], lap).to.eql(['timeout', 2, 'hint-loop-fixed']);
      expect(output[0].text).to.contain('too large to draw');
      expect((await run('1', dom())).status).to.equal('ok');
    }
    expect((await neighbour.evaluate('alive')).value.text).to.equal('1');
  },

  async 'a loop that leaves the browser work for later harms no other preview'({ run, newRunner, expect }) {
    const neighbour = newRunner();
    await neighbour.run('let alive = 1', dom({ keepAlive: true }));
    for (const lap of [
      'pen.lineTo(i, Math.random() * 100); pen.stroke()',
      'document.body.appendChild(new Image()).src = "picture.png"',
      'fetch("data:,5").then((reply) => (i = reply))',
    ]) {
      const code = `let i = 0, pen = document.querySelector('canvas').getContext('2d');\nwhile (i < 5) {\n${lap}\n}`;
      const { status, errors } = await run(code, { html: '<canvas></canvas>' });
      expect([status, errors.at(-1).line], lap).to.eql(['timeout', 2]);
      expect((await run('1', dom())).status).to.equal('ok');
      expect((await neighbour.evaluate('alive')).value.text, lap).to.equal('1');
    }
  },

  async 'a great many requests at once all get their replies'({ printed, expect }) {
    const code = `const replies = Array.from({ length: 300 }, (_, at) => fetch('data:,' + at).then((reply) => reply.text()));
      console.log((await Promise.all(replies)).every((text, at) => text === String(at)))`;
    expect(await printed(code, dom())).to.eql(['true']);
  },

  async 'a loop may add and remove any number of nodes'({ printed, expect }) {
    const code = `const list = document.querySelector('ul');
      for (let i = 0; i < 200000; i++) list.textContent = i;
      list.innerHTML = '<li onclick="console.log(1)">';
      await null;
      console.log(typeof list.firstChild.onclick)`;
    expect(await printed(code, { html: '<ul></ul>' })).to.eql(['function']);
  },

  async 'guards change nothing for a finite program'({ printed, expect }) {
    const source = 'function f(n) { "use strict"; while (n--) try { n } finally {} }';
    expect(
      await printed(
        `${source}
      const local = 3;
      console.log(String(f));
      console.log(eval('for (let i = 0; i < local; i++) i'), (0, eval)('typeof local'), Function('a', 'return a * 2')(2), f instanceof Function);
      console.log(String(Function('for (;0;);')).includes('$'), new Function().name);
    `,
        dom(),
      ),
    ).to.eql([source, '2 number 4 true', 'false anonymous']);
  },

  async 'says when code tries to leave the page'({ run, other, requests, sleep, expect }) {
    const { output } = await run(
      'document.links[0].click(); document.links[1].click(); console.log(location.hash)',
      { html: `<a href="${other}/outside/left-a"></a><a href="#part"></a>` },
    );
    expect(output.map(({ level }) => level)).to.eql(['warn', 'log']);
    expect(output[1].text).to.equal('#part');
    await run(`location.href = "${other}/outside/left-b"`, dom({ busyMs: 500 }));
    await sleep(200);
    expect(await requests('/outside/left')).to.eql([]);
  },

  async 'reaches an origin only when it is allowed'({ run, printed, other, expect }) {
    const code = `console.log(await fetch("${other}/outside/allowed").then((response) => response.status, () => "refused"))`;
    for (const env of ['worker', 'dom']) {
      expect(await printed(code, { env, allow: [other] })).to.eql(['200']);
      expect(await run(code, { env })).to.deep.nested.include({
        'output[0].text': 'refused',
        blocked: [other],
      });
    }
  },
};
