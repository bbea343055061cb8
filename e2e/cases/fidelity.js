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
};
