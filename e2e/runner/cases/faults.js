const stillWorks = async ({ run, expect }) => expect((await run('6 * 7')).value.text).to.equal('42');

export default {
  async 'the frame is removed during a run, and between runs'(t) {
    const removeFrames = () => document.querySelectorAll('iframe').forEach((frame) => frame.remove());
    for (const env of ['worker', 'dom']) {
      const result = await t.run('console.log("kept"); await new Promise((r) => setTimeout(r, 20000))', {
        env,
        onOutput: removeFrames,
      });
      t.expect([result.status, result.output[0].text]).to.eql(['crashed', 'kept']);
      t.expect(JSON.stringify(result.errors))
        .to.contain('taken out of the page')
        .and.not.to.match(/memory|grows/);
      await stillWorks(t);
    }
    removeFrames();
    await stillWorks(t);
  },

  async 'Run is pressed 100 times in a row'({ run, sleep, container, expect }) {
    for (const [env, gapMs] of [
      ['worker', 0],
      ['worker', 3],
      ['dom', 3],
    ]) {
      const heard = [];
      const runs = [];
      for (let press = 0; press < 100; press++) {
        runs.push(
          run(`console.log(${press}); await new Promise((r) => setTimeout(r, 300))`, {
            env,
            onOutput: ({ text }) => heard.push(+text === runs.length - 1),
          }),
        );
        if (gapMs) await sleep(gapMs);
      }
      const statuses = (await Promise.all(runs)).map(({ status }) => status);
      expect(statuses.pop()).to.equal('ok');
      expect(statuses).to.include('stopped').and.not.include('crashed');
      expect(heard).to.include(true).and.not.include(false);
    }
    expect(container.children).to.have.length(1);
  },

  async 'ten snippets loop at once'(t) {
    const results = await Promise.all(
      Array.from({ length: 10 }, () => t.newRunner().run('for (;;);', { timeoutMs: 1000 })),
    );
    t.expect(results.map(({ status }) => status)).to.eql(Array(10).fill('timeout'));
    await stillWorks(t);
  },

  async 'a busy preview does not fail the run beside it'({ run, newRunner, expect }) {
    let busy;
    const onOutput = () => (busy ??= newRunner().run('for (;;);', { env: 'dom' }));
    expect(
      await run('console.log(1); await new Promise((r) => setTimeout(r, 2000))', { onOutput }),
    ).to.include({ status: 'ok' });
    expect(await busy).to.include({ status: 'timeout' });
  },

  async 'a flood of large values harms no other run'({ run, newRunner, expect }) {
    const neighbour = newRunner();
    await neighbour.run('let alive = 1', { keepAlive: true });
    const flood =
      'const grid = Array.from({ length: 100 }, () => Array(100).fill(0));\nwhile (true) console.log(grid);';
    const { status, errors, output } = await run(flood, { timeoutMs: 1000 });
    expect([status, errors[0].line, output.length > 0]).to.eql(['timeout', 2, true]);
    expect((await neighbour.evaluate('alive')).value.text).to.equal('1');
  },

  async 'a 100 MB string is logged, nested, thrown and returned'(t) {
    const { status, output, errors } = await t.run(
      'const s = "x".repeat(1e8); console.log([s]); console.log(s); setTimeout(() => { throw new Error(s) }); s',
      { timeoutMs: 30000 },
    );
    t.expect(status).to.equal('error');
    t.expect(output[0].text).to.contain('99990000 more characters');
    t.expect(output[0].text.length + output[1].text.length).to.be.within(4_900_000, 5_000_000);
    t.expect(errors[0].message).to.have.length(10_000);
    await stillWorks(t);
  },

  async 'source is nested 10,000 deep'(t) {
    for (const [open, close] of ['[]', '()', '{}', ['if (1) ', ''], ['() => ', ''], ['1 + ', '']]) {
      for (const options of [{}, { language: 'typescript' }, { values: true }]) {
        if (options.language && open === '(') continue;
        const { status, errors } = await t.run(`${open.repeat(10_000)}1${close.repeat(10_000)}`, options);
        if (status !== 'ok')
          t.expect(`${status} ${errors[0].message}`, open).to.match(
            /^error .*(nested too deeply|recursion|call stack)/i,
          );
      }
    }
    await stillWorks(t);
  },
};
