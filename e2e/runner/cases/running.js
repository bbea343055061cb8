export default {
  async 'a timer’s id or an assigned handler is a value only by the way'({ run, expect }) {
    const incidental = [
      'setTimeout(() => {})',
      'let id; id = window.setTimeout(Date)',
      'self.onmessage = Date',
      'if (1) ({}).f = () => {}',
    ];
    const meant = ['setTimeout(Date); 1', 'const id = setTimeout(Date); id', '() => {}', 'let n; n = 1'];
    for (const code of [...incidental, ...meant])
      expect((await run(code)).value.isIncidental === true, code).to.equal(incidental.includes(code));
  },

  async 'runs strict code, with one stand-in for the global object'({ printed, expect }) {
    expect(
      await printed(
        'console.log((function () { return this })(), window === self, this === globalThis, window === Function("return this")())',
      ),
    ).to.eql(['undefined true true false']);
    expect(await printed('console.log(typeof (function () { return this })())', { strict: false })).to.eql([
      'object',
    ]);
    expect(
      await printed('"use strict"; console.log((function () { return this })())', { strict: false }),
    ).to.eql(['undefined']);
    expect(
      await printed(
        'console.log(window.atob("aGk="), window.setTimeout === setTimeout, window.window === window); window.addEventListener("x", () => {})',
      ),
    ).to.eql(['hi true true']);
  },

  async 'lets a snippet declare the names that it shadows'({ printed, expect }) {
    expect(
      await printed(
        'const self = 1; let window = 2; class console {} var name = [4]; alert(self + window + name[0])',
      ),
    ).to.eql(['7']);
  },

  async 'shows top-level var and functions on window, and not let'({ run, expect }) {
    const result = await run(
      'var a = 1; let b = 2; function f() {} console.log(window.a, window.b, window.f === f)',
    );
    expect(result.output[0].text).to.equal('1 undefined true');
    expect(result.leaks).to.eql([]);
  },

  async 'looks like a script, not a function body'({ run, printed, expect }) {
    const code =
      'var x = 1; function f() { return this } console.log(f() === window, f().x, Function("return x")(), typeof arguments)';
    expect(await printed(code, { strict: false })).to.eql(['true 1 1 undefined']);
    expect(await printed('function hi() { alert(arguments.length) } setTimeout("hi(1)")')).to.eql(['1']);
    expect((await run('\n(() => arguments)()')).errors[0]).to.include({
      name: 'ReferenceError',
      message: 'arguments is not defined',
    });
    expect(await printed('/(\\d+)/.test("a12"); console.log(RegExp.$1); console.log(RegExp.$1)')).to.eql([
      '12',
      '12',
    ]);
  },

  async 'ends by itself once timers and awaits are done'({ printed, expect }) {
    expect(
      await printed(`
      let ticks = 0;
      const timer = setInterval(() => { console.log('tick'); if (++ticks === 2) clearInterval(timer) }, 60);
      clearTimeout(setTimeout(() => console.log('never'), 60000));
      Promise.resolve().then(() => console.log('micro'));
      console.log(await new Promise((resolve) => setTimeout(resolve, 0, 'awaited')));
    `),
    ).to.eql(['micro', 'awaited', 'tick', 'tick']);
  },

  async 'locates every kind of error'({ run, expect }) {
    const located = async (code) => (await run(code)).errors.map(({ name, line }) => `${name} ${line}`);
    expect((await run('const low = 1;\nconst high = (low + ;')).errors[0]).to.include({
      name: 'SyntaxError',
      line: 2,
      column: 21,
    });
    expect(await located('\n\nnull.x')).to.eql(['TypeError 3']);
    expect(await located('\uFEFFlet a = "\u2028";\r\n\r\nnull.x')).to.eql(['TypeError 3']);
    expect(await located('setTimeout(() => {\n  missing()\n}, 5);\nnull.x')).to.eql([
      'TypeError 4',
      'ReferenceError 2',
    ]);
    expect(await located('async function f() {\n  throw new RangeError("dry")\n}\nf()')).to.eql([
      'RangeError 2',
    ]);
    expect(await located('\nsetTimeout(async () => { await 0; null.x }); (async () => null.y)(); 0')).to.eql([
      'TypeError 2',
      'TypeError 2',
    ]);
    expect(await located('\nthrow "text"')).to.eql(['Uncaught 2']);
    expect(await located('\nnew Promise((_, reject) =>\n  reject(7))')).to.eql(['Uncaught 3']);
    expect(await located('\nqueueMicrotask(() => null.x)')).to.eql(['TypeError 2']);
    expect(await located('}); (function () {')).to.eql(['SyntaxError 1']);
  },

  async 'keeps columns true on a rewritten line'({ run, expect }) {
    const plain = await run('function f() { let window = {}; window.a = 1; missing() } f()');
    const rewritten = await run('function f() { let wendow = {}; window.a = 1; missing() } f()');
    expect(rewritten.errors[0].column).to.equal(plain.errors[0].column).and.be.within(47, 56);
  },

  async 'says which limit ended a run, and keeps its output and leaks'({ run, expect, leaksOf }) {
    const busy = await run(
      'console.log("before"); window.a = 1; Array.prototype.b = 1; Function("c = 1")(); for (;;) {}',
      { busyMs: 300 },
    );
    expect(busy).to.include({ status: 'timeout', endedBy: 'busyMs' });
    expect(busy.errors[0].message).to.contain('busyMs');
    expect(busy.output[0].text).to.equal('before');
    expect(leaksOf(busy)).to.eql(['added Array.prototype.b', 'added a', 'added c']);
    expect(await run('setInterval(() => {}, 10)', { timeoutMs: 200 })).to.include({
      status: 'timeout',
      endedBy: 'timeoutMs',
    });
    expect(
      await run('(function again() { Promise.resolve().then(again) })()', { timeoutMs: 200 }),
    ).to.include({ status: 'timeout' });
    expect(
      await run('await new Promise((resolve) => setTimeout(resolve, 1500))', { busyMs: 1000 }),
    ).to.include({ status: 'ok' });
  },

  async 'stops on stop(), a signal, a newer run and dispose()'({ runner, run, expect }) {
    const looping = (onOutput, more) => run('console.log("old"); for (;;) {}', { onOutput, ...more });
    const stopped = await looping(() => runner.stop());
    expect(stopped).to.include({ status: 'stopped', endedBy: 'stop' });
    expect(stopped.output).to.have.length(1);

    const controller = new AbortController();
    expect(await looping(() => controller.abort(), { signal: controller.signal })).to.include({
      endedBy: 'signal',
    });
    expect(await run('console.log(1)', { signal: controller.signal })).to.deep.include({
      status: 'stopped',
      output: [],
    });

    let newer;
    let heard = 0;
    const older = await run('setInterval(() => console.log("old"))', {
      onOutput: () => (heard++, (newer ??= run('console.log("new")'))),
    });
    expect(older).to.include({ status: 'stopped', endedBy: 'run' });
    expect((await newer).output.map(({ text }) => text)).to.eql(['new']);
    expect(heard).to.equal(1);

    expect(await looping(() => runner.dispose())).to.include({ endedBy: 'dispose' });
    expect(document.querySelectorAll('iframe')).to.have.length(0);
  },

  async 'gives every run a fresh realm'({ run, printed, expect }) {
    await run('window.kept = 1; Array.prototype.last = 1');
    expect(await printed('console.log(typeof kept, [].last)')).to.eql(['undefined undefined']);
  },

  async 'caps output by entries and by text'({ run, expect }) {
    const flood = await run('for (let i = 1; i <= 25000; i++) console.log(i)', { timeoutMs: 30000 });
    expect([flood.output.length, flood.dropped, flood.output.at(-1).text]).to.eql([10000, 15000, '10000']);
    const wide = await run('for (let i = 0; i < 8; i++) console.log("x".repeat(1e6))');
    expect([wide.output.length, wide.dropped]).to.eql([5, 3]);
  },

  async 'refuses bad arguments by name'({ run, rejection, expect }) {
    expect(await rejection(run('é'.repeat(600_000)))).to.be.instanceOf(RangeError);
    expect((await rejection(run(42))).message).to.contain('must be a string');
    for (const [name, value] of Object.entries({
      timeoutMs: -1,
      busyMs: NaN,
      env: 'node',
      timeout: 5,
      allow: ['https://a.example; script-src *'],
      globals: { 'a-b': 1 },
    })) {
      expect((await rejection(run('1', { [name]: value }))).message).to.contain(`"${name}"`);
    }
    expect((await rejection(run('1', { globals: { node: document.body } }))).message).to.contain(
      '"node" cannot be cloned',
    );
  },

  async 'starts from sandbox.html, and says when that is missing'({ base, newRunner, rejection, expect }) {
    expect((await newRunner({ sandboxUrl: `${base}sandbox.html` }).run('6 * 7')).value.text).to.equal('42');
    expect((await rejection(newRunner({ sandboxUrl: '/gone.html' }).run('1'))).message).to.match(
      /could not start from .*gone\.html/,
    );
  },
};
