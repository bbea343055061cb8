export default {
  async 'code built at run time sees the top level'({ printed, expect }) {
    const declared = 'const rate = 2; let name = "Ada"; class Cup {} var loose = 1;';
    const seen = 'console.log(rate, name, typeof Cup, loose, given, window.name === name)';
    const quoted = JSON.stringify(seen);
    for (const call of [
      `Function(${quoted})()`,
      `(0, eval)(${quoted})`,
      `window.eval(${quoted})`,
      `setTimeout(${quoted})`,
      `(async () => {}).constructor(${quoted})()`,
    ])
      for (const env of ['worker', 'dom'])
        for (const [code, setup] of [
          [declared + call, ''],
          [call, declared],
        ])
          expect(await printed(code, { env, setup, globals: { given: 3 } }), `${env}: ${code}`).to.eql([
            '2 Ada function 1 3 false',
          ]);
    const local = 'let n = 1; (() => { let n = 2; console.log(eval("n"), (0, eval)("n++"), eval?.("n")) })()';
    expect(await printed(local)).to.eql(['2 1 2']);
  },

  async 'a sloppy `this` is the window'({ printed, expect }) {
    const code = `var name = 'global';
      function Cat() { console.log(this === window) } Cat();
      (function () { console.log([this].includes(self)) }).call(null);
      const { greet } = { greet() { console.log(this.name === 'global') } }; greet();
      addEventListener('x', function () { 'use strict'; console.log(this === window) }); dispatchEvent(new Event('x'));
      try { ({ m() { this.missing() } }).m() } catch ({ message }) { console.log(message.startsWith('this.missing')) }`;
    for (const env of ['worker', 'dom'])
      expect(await printed(code, { env, strict: false })).to.eql(Array(5).fill('true'));
  },

  async 'a second directive counts, and a parameter may be named eval'({ printed, expect }) {
    const code = `function f() { 'use client'; 'use strict'; return this } console.log(f());
      function run(eval) { return eval('for (;0;);') } console.log(run((text) => text))`;
    for (const options of [{ values: true }, { timeline: true }, { env: 'dom' }])
      expect(await printed(code, { strict: false, ...options })).to.eql(['undefined', 'for (;0;);']);
  },

  async 'hands over values and host functions'({ run, expect }) {
    const prices = [1, 2];
    const globals = {
      prices,
      double: async (n) => n * 2,
      fail() {
        throw new RangeError('no');
      },
    };
    const result = await run(
      'prices.push(3); console.log(await double(prices.length), await fail().catch(String))',
      { globals },
    );
    expect(result.output[0].text).to.equal('6 RangeError: no');
    expect([result.leaks, prices]).to.eql([[], [1, 2]]);
  },

  async 'evaluates and calls in a kept scope'({ runner, run, rejection, expect }) {
    await run(
      'let total = 20; const add = (a, b) => ({ sum: a + b }); async function fail() { throw new TypeError("bad") }',
      { keepAlive: true },
    );
    const valueOf = async (code) => (await runner.evaluate(code)).value?.text;
    expect(await valueOf('total += 1')).to.equal('21');
    await runner.evaluate('const twice = total * 2');
    expect((await runner.evaluate('oops(')).errors[0].name).to.equal('SyntaxError');
    expect(await valueOf('await twice')).to.equal('42');
    expect(await Promise.all([runner.call('add', [1, 2]), runner.call('add', [3, 4])])).to.eql([
      { sum: 3 },
      { sum: 7 },
    ]);
    expect(await rejection(runner.call('fail'))).to.include({ name: 'TypeError', message: 'bad' });
    expect((await rejection(runner.call('total'))).message).to.equal('total is not a function');
    await runner.evaluate('const make = () => () => {}');
    expect((await rejection(runner.call('make'))).name).to.equal('DataCloneError');
  },

  async 'gives each follow-up its own deadline'({ runner, run, sleep, rejection, expect }) {
    await run('const spin = () => { for (;;) {} }', { keepAlive: true, timeoutMs: 600 });
    await sleep(800);
    expect(await runner.evaluate('1')).to.include({ status: 'ok' });
    expect((await rejection(runner.call('spin'))).name).to.equal('TimeoutError');
    expect((await rejection(runner.evaluate('1'))).message).to.contain('has ended');
    await run('1');
    expect((await rejection(runner.evaluate('1'))).message).to.contain('keepAlive');
  },

  async 'asks from a follow-up without losing earlier ones'({ runner, run, answering, expect }) {
    await run('let n = Math.random(); const ask = () => prompt("?")', {
      keepAlive: true,
      ...answering('yes'),
    });
    const { value } = await runner.evaluate('n += 1');
    expect(await runner.call('ask')).to.equal('yes');
    expect((await runner.evaluate('n')).value.text).to.equal(value.text);
  },
};
