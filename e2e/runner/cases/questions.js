export default {
  async 'a question says where it was asked'({ run, expect }) {
    const places = [];
    await run('\n\nconfirm()', {
      setup: [{ name: 'earlier', code: '\nprompt("Name?")' }],
      onPrompt: ({ file, line }) => places.push([file, line]),
    });
    expect(places).to.eql([
      ['earlier', 2],
      [undefined, 3],
    ]);
  },

  async 'plays guess-the-number with one secret and no repeated line'({ run, expect }) {
    const range = { low: 1, high: 1000 };
    let guess;
    const { output, status } = await run(
      `
      const secret = 1 + Math.floor(Math.random() * 1000);
      console.log('secret', secret);
      for (let guess; guess !== secret; ) {
        guess = Number(prompt('Guess'));
        alert(guess < secret ? 'higher' : guess > secret ? 'lower' : 'right ' + guess);
      }`,
      {
        onOutput({ text }) {
          if (text === 'higher') range.low = guess + 1;
          if (text === 'lower') range.high = guess - 1;
        },
        onPrompt: async () => String((guess = (range.low + range.high) >> 1)),
      },
    );
    const texts = output.map(({ text }) => text);
    expect(status).to.equal('ok');
    expect(texts.filter((text) => text.startsWith('secret'))).to.eql([`secret ${guess}`]);
    expect(texts.at(-1)).to.equal(`right ${guess}`);
    expect(texts.length).to.be.at.most(11);
  },

  async 'keeps clocks, random bytes, counters and timer order across a question'({
    printed,
    answering,
    expect,
  }) {
    const [before, after, ...rest] = await printed(
      `
      const order = [];
      const state = [Date.now(), +new Date(), performance.now(), crypto.randomUUID(), crypto.getRandomValues(new Uint8Array(4)), order];
      const timer = setInterval(() => order.push('tick'), 7);
      setTimeout(() => order.push('once'), 20);
      await new Promise((resolve) => setTimeout(resolve, 50));
      clearInterval(timer);
      console.log(JSON.stringify(state));
      const name = prompt('Name?');
      console.log(JSON.stringify(state));
      console.count();
      setTimeout(() => console.log('pending', confirm('Sure?')), 30);
      prompt('Again?');
      console.count();
    `,
      answering('Ada', 'x', true),
    );
    expect(after).to.equal(before);
    expect(rest).to.eql(['default: 1', 'default: 2', 'pending true']);
  },

  async 'repeats no host function and no request'({ printed, answering, requests, other, expect }) {
    let calls = 0;
    const texts = await printed(
      `
      const first = await next();
      const body = await (await fetch('${other}/outside/once-a')).text();
      const inFlight = [next(), fetch('${other}/outside/once-b')];
      prompt('1'); prompt('2');
      console.log(first, await inFlight[0], (await inFlight[1]).status, body);
    `,
      { ...answering('a', 'b'), allow: [other], globals: { next: () => ++calls } },
    );
    expect(texts).to.eql(['1 2 200 export default 42;']);
    expect(await requests('/outside/once')).to.have.length(2);
  },

  async 'does not charge for waiting, and still times out'({ run, sleep, expect }) {
    const slowly = { timeoutMs: 1500, onPrompt: () => sleep(1800).then(() => 'late') };
    expect(await run('prompt()', slowly)).to.deep.nested.include({ status: 'ok', 'value.text': "'late'" });
    expect(await run('prompt(); for (;;) {}', { timeoutMs: 400, onPrompt: () => '' })).to.include({
      status: 'timeout',
    });
    expect(
      await run('for (;;) try { prompt() } catch {}', { timeoutMs: 400, onPrompt: () => '' }),
    ).to.include({ status: 'timeout' });
  },

  async 'cancels when nobody answers, and can be stopped while asking'({ runner, run, printed, expect }) {
    expect(await printed('console.log(prompt("?"), confirm("?"))')).to.eql(['null false']);
    const onPrompt = () => new Promise(() => runner.stop());
    expect(await run('prompt("?")', { onPrompt })).to.include({ status: 'stopped' });
  },
};
