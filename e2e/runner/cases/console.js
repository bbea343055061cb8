export default {
  async 'prints whatever a lesson has made of toJSON'({ printed, expect }) {
    for (const holder of ['Object', 'Array'])
      expect(
        await printed(
          `Object.defineProperty(${holder}.prototype, 'toJSON', { value: () => 0 }); console.log([{ a: 1 }])`,
        ),
      ).to.eql(['[ { a: 1 } ]']);
  },

  async 'prints promises with their state at the time'({ printed, expect }) {
    expect(
      await printed(`
      const failed = Promise.reject(3);
      failed.catch(() => {});
      const later = Promise.resolve().then(() => 2);
      console.log(Promise.resolve([1]), [later], failed);
      console.log('next');
    `),
    ).to.eql(['Promise { [ 1 ] } [ Promise { <pending> } ] Promise { <rejected> 3 }', 'next']);
  },

  async 'neither hides nor invents a rejection by logging its promise'({ run, expect }) {
    const errors = async (code) =>
      (await run(`const p = new Promise((_, no) => setTimeout(no, 5, new Error('x'))); ${code}`)).errors
        .length;
    expect(await errors('console.log(p, p); 0')).to.equal(1);
    expect(await errors('console.log(p); try { await p } catch {}')).to.equal(0);
    expect(await errors('Promise.allSettled([p]); console.log(p)')).to.equal(0);
  },

  async 'shows an iterator without using it up'({ printed, expect }) {
    expect(
      await printed(`
      const set = new Set([1, 2, 3]);
      const rest = set.values();
      rest.next();
      console.log(rest, new Map([[1, 2]]).entries());
      set.add(4);
      console.log([...rest], set.keys === set.values);
    `),
    ).to.eql(['[Set Iterator] { 2, 3 } [Map Entries] { [ 1, 2 ] }', '[ 2, 3, 4 ] true']);
  },

  async 'runs no getter, trap or toString'({ printed, expect }) {
    expect(
      await printed(`
      let calls = 0;
      const count = () => void calls++;
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      class Tagged { get [Symbol.toStringTag]() { count() } static get name() { count() } }
      const error = Object.defineProperty(new Error('x'), 'message', { get: count });
      console.log(new Proxy([1], new Proxy({}, { get: count })), { get a() { count() } }, proxy);
      console.log(new Tagged(), error, Object.create(new Proxy({}, new Proxy({}, { get: count }))));
      console.log(calls);
    `),
    ).to.include.members(['[ 1 ] { a: [Getter] } <Revoked Proxy>', '0']);
  },

  async 'stays small on huge and deep values'({ printed, expect }) {
    const [long, sparse, deep, wide] = await printed(`
      console.log(new Array(5e6).fill(0));
      const sparse = []; sparse[4e9] = 1; console.log(sparse);
      let deep = {}; for (let i = 0; i < 1e5; i++) deep = { deep }; console.log(deep);
      const row = Array(1000).fill(0), plane = Array(1000).fill(row); console.log(Array(1000).fill(plane));
    `);
    expect(long).to.contain('... 4999900 more items');
    expect(sparse).to.equal('[ <4000000000 empty items>, 1 ]');
    expect(deep).to.equal('{ deep: { deep: { deep: [Object] } } }');
    expect(wide.length).to.be.below(300_000);
  },

  async 'has the whole console, each entry with its line'({ run, expect }) {
    const { output } = await run(
      [
        'console.group("outer"); console.warn("inside"); console.groupEnd()',
        'console.count(); console.countReset(); console.count()',
        'console.assert(1 > 2, "%d apples", 3)',
        'console.time("t"); console.timeEnd("t")',
        'console.dir({ a: { b: 1 } }, { depth: 0 })',
        'console.log("%cred", "color: red"); console.clear()',
        'function where() { console.trace("here") } where()',
      ].join('\n'),
    );
    expect(output.map(({ level, line }) => `${line} ${level}`)).to.eql([
      '1 group',
      '1 warn',
      '2 count',
      '2 count',
      '3 assert',
      '4 timeEnd',
      '5 dir',
      '6 log',
      '6 clear',
      '7 trace',
    ]);
    const texts = output.map(({ text }) => text).join('|');
    expect(texts).to.match(
      /^outer\| {2}inside\|default: 1\|default: 1\|Assertion failed: 3 apples\|t: [\d.]+ms\|\{ a: \[Object\] \}\|red\|\|Trace: here\n +at .*snippet:7/,
    );
    expect(output[7].parts).to.eql([{ text: 'red', css: 'color: red' }]);
  },

  async 'gives the completion value, and keeps names and sources'({ run, printed, expect }) {
    const valueOf = async (code) => (await run(code)).value?.text;
    expect(await valueOf('for (const n of [1, 2]) n * 2')).to.equal('4');
    expect(await valueOf('1; if (false) 2')).to.equal(undefined);
    expect(await valueOf('if (true) return "early"; 2')).to.equal("'early'");
    expect(await valueOf('(function () {})')).to.equal('[Function (anonymous)]');
    expect(await valueOf('await 0; Promise.resolve(1)')).to.equal('Promise { 1 }');
    const source = 'function leak(n) { window.n = n; throw n }';
    expect(await printed(`${source} alert(leak); alert(leak.name)`)).to.eql([source, 'leak']);
    expect((await printed('alert(setTimeout)'))[0]).to.contain('[native code]');
  },

  async 'waits for native work'({ printed, expect }) {
    const works = {
      'crypto.subtle.digest("SHA-1", new Uint8Array(1)).then((hash) => console.log(hash.byteLength))': '20',
      'new Response(new Blob(["abc"]).stream().pipeThrough(new CompressionStream("gzip")).pipeThrough(new DecompressionStream("gzip"))).text().then(console.log)':
        'abc',
      'new Blob(["ab"]).stream().getReader().read().then(({ value }) => console.log(value.length))': '2',
      'const { port1, port2 } = new MessageChannel(); port1.onmessage = (event) => console.log(event.data); port2.postMessage("sent")':
        'sent',
      'const reader = new FileReader(); reader.onload = () => console.log(reader.result); reader.readAsText(new Blob(["read"]))':
        'read',
      'AbortSignal.timeout(80).onabort = () => console.log("aborted")': 'aborted',
    };
    for (const [code, text] of Object.entries(works)) expect(await printed(code), code).to.eql([text]);
  },

  async 'says when an await can never finish'({ run, expect }) {
    const { status, errors } = await run('await 1;\nawait new Promise(() => {})');
    expect(status).to.equal('error');
    expect(errors[0]).to.include({ line: 2 }).and.have.property('message').that.contains('never');
  },

  async 'shows only the reader’s frames'({ run, printed, expect }) {
    const { stack } = (
      await run('function inner() { null.x }\nfunction outer() { [1].forEach(inner); }\nouter()')
    ).errors[0];
    // WebKit knows the line of the top frame alone.
    expect([[1, 2, 3], [1]]).to.deep.include(stack.map(({ line }) => line));
    if (stack.length > 1)
      expect((await printed('\nconsole.log(new Error("x").stack)'))[0].trim()).to.match(
        /^(Error: x\n +)?at snippet:2:\d+$/,
      );
  },

  async 'explains the common traps'({ run, other, expect }) {
    const hints = {
      'with (Math) {}': /strict: false/,
      'let n = 010': /Strict mode/,
      'Object.freeze({ a: 1 }).a = 2': /Strict mode/,
      'total = 1': /Declare total/,
      'alert(“hi”)': /Curly quotes/,
      'let a\u200B = 1': /invisible character \(U\+200B\)/,
      'require("fs")': /Node\.js/,
      'document.title': /worker/,
      [`await fetch("${other}/outside/hint")`]: /blocked.*"allow"/,
    };
    for (const [code, hint] of Object.entries(hints))
      expect((await run(code)).errors[0].hint, code).to.match(hint);
  },
};
