export default {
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
