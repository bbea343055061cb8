import { NAMES, SYNTAX, VALUES } from '../../support/mistakes.js';

const explainsAll =
  (mistakes) =>
  async ({ run, expect }) => {
    const wrong = [];
    for (const [code, key, repaired, options] of mistakes) {
      const { hint, hintKey, fix } = (await run(code, options)).errors[0] ?? {};
      const after = fix && (await run(fix.code, options));
      const prints =
        after &&
        [...after.output.map(({ text }) => text), ...after.errors.map(({ message }) => message)].join('|');
      if (
        !new RegExp(`^hint-${key}$`).test(hintKey) ||
        prints !== repaired ||
        /\{\w+\}/.test(hint + fix?.title)
      )
        wrong.push({ code, hint, prints });
    }
    expect(wrong, JSON.stringify(wrong, null, 1)).to.eql([]);
  };

export default {
  'slips of syntax are explained, and repaired where one repair stands out': explainsAll(SYNTAX),
  'so are wrong names': explainsAll(NAMES),
  'so are wrong values': explainsAll(VALUES),

  async "the engine's words stay, and the cause is quoted in the reader's"({ run, expect }) {
    const [unclosed] = (await run('function f() {\n  if (1) {\n    f();\n}\nf();\n')).errors;
    expect(unclosed).to.include({
      name: 'SyntaxError',
      message: 'Unexpected end of input',
      line: 2,
      column: 10,
    });
    expect(unclosed.fix.code).to.equal('function f() {\n  if (1) {\n    f();\n  }\n}\nf();\n');
    expect((await run('f(1 2)')).errors[0].message).to.equal('Unexpected number');
    const [missing] = (await run('const user = { name: 1, age: 2 };\nuser.home.city')).errors;
    expect(missing.hint).to.equal('`user.home` is undefined: `user` has no `home`. It has `name`, `age`.');
    expect(missing.hintValues).to.include({ part: 'user.home', key: 'home' });
  },

  async "a repair is the whole text of the error's own file"({ run, expect }) {
    const [inFile] = (
      await run('import "./a.js"', { files: { './a.js': 'const total = 1;\r\nconsole.log(totl);' } })
    ).errors;
    expect([inFile.file, inFile.fix.code]).to.eql(['./a.js', 'const total = 1;\r\nconsole.log(total);']);
    for (const script of ['console.lgo(1)', 'console.log(1']) {
      const [inPage] = (await run('', { env: 'dom', html: `<p>(\n<script>\n${script}\n</script>` })).errors;
      expect([inPage.file, inPage.fix.code]).to.eql(['html', '<p>(\n<script>\nconsole.log(1)\n</script>']);
    }
  },

  async 'what the snippet throws itself is left alone'({ run, expect }) {
    for (const code of [
      'const total = 1; throw new ReferenceError("totl is not defined")',
      'throw RangeError("Maximum call stack size exceeded")',
      'class Oops extends TypeError {}\nconst error = new Oops("x is not a function");\nthrow error',
      'Promise.reject(new SyntaxError("Unexpected end of JSON input"))',
      'throw "Assignment to constant variable."',
    ]) {
      const [{ hint, fix }] = (await run(code)).errors;
      expect([hint, fix], code).to.eql([undefined, undefined]);
    }
    expect((await run('throw new Eror("no")')).errors[0].fix.code).to.equal('throw new Error("no")');
  },

  async 'explaining runs no getter, trap or host function again'({ run, expect }) {
    let calls = 0;
    const traps = 'new Proxy({}, new Proxy({}, { get: (_, trap) => (console.log(trap), undefined) }))';
    for (const [code, printed] of [
      ['const o = { get size() { console.log("read") } }; o.size.x', ['read']],
      [`const o = ${traps}; o.size.x`, ['get']],
      [`const o = Object.create(${traps}); o.size.x`, ['get']],
      ['const key = { toString() { console.log("key"); return "a" } }, o = {}; o[key].x', ['key']],
      ['(await count()).x.y', []],
    ]) {
      const { output, errors } = await run(code, { globals: { count: () => ++calls } });
      expect([output.map(({ text }) => text), errors[0].name], code).to.eql([printed, 'TypeError']);
    }
    expect(calls).to.equal(1);
  },

  async 'a timeout names what was still running'({ run, expect }) {
    for (const [code, line, key, env] of [
      // First, since the workers of the others spin on for a while, and can starve an idle one until it looks stuck.
      ['\nsetInterval(() => {}, 10)', 2, 'interval'],
      ['let i = 0;\nfor (const n of [1, 2]) i += n;\nwhile (i < 10) {\n  Math.abs(i);\n}', 3, 'loop-fixed'],
      ['for (let i = 0; i < 3; i++) {\n  for (let j = 0; j < 3; i++) {}\n}', 2, 'loop-fixed', 'dom'],
      ['let n = 1;\n\nwhile (n !== 0) n = (n % 5) + 1;', 3, 'loop'],
      ['let i = 0;\nwhile (i < 5); { i++ }', 2, 'loop-semicolon'],
      ['function sum(n) {\n  for (let i = 0; i < n; i++) Math.abs(i);\n}\nsum(1e15)', 2, 'loop'],
      ['function f(a) {\n  for (let i = 0; i < a.length; i++) i = -1;\n}\nf([1])', 2, 'loop'],
      ['\nwhile (true) {}', 2, 'loop-no-exit'],
      ['\nconst fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2));\nfib(60)', 2, 'recursion-slow'],
    ]) {
      const { status, errors } = await run(code, { timeoutMs: 800, env });
      expect(`${status} ${errors[0].line} ${errors[0].hintKey}`, code).to.equal(
        `timeout ${line} hint-${key}`,
      );
    }
  },

  async 'a long text is searched only near its fault, and nonsense gets its plain error'({ run, expect }) {
    const part = (n) =>
      `function step${n}(list) {\n  for (const item of list) {\n    console.log(item + ${n});\n  }\n}\n`;
    const whole = Array.from({ length: 400 }, (_, n) => part(n)).join('');
    for (const [from, to] of [
      ['+ 200);\n  }', '+ 200);'],
      ['+ 200);', '+ 200;'],
      ['item + 200', 'itme + 200'],
    ])
      expect(
        (await run(`${whole.replace(from, to)}step200([1])`)).errors[0].fix.code === `${whole}step200([1])`,
        to,
      ).to.equal(true);
    for (const nonsense of [
      'a b ( "'.repeat(140_000),
      'f(a, '.repeat(100) + 'x '.repeat(15_000),
      '“'.repeat(50_000),
    ])
      expect((await run(nonsense)).errors[0].name).to.equal('SyntaxError');
  },
};
