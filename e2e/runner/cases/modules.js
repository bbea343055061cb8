const ENVIRONMENTS = ['worker', 'dom'];

export default {
  async 'JSON is JSON, and import attributes count'({ run, printed, expect }) {
    const files = { './a.json': '{ "__proto__": 1 }', './bad.json': '{\n  a: 1 }', './b.js': '' };
    const code = `import a from './a.json' with { type: 'json' };
      console.log(Object.keys(a), (await import('./a.json', { with: { type: 'json' } })).default === a);
      console.log(await import('./b.js', { with: { type: 'json' } }).catch(({ name }) => name));
      console.log(await import('data:application/json,2', { with: { type: 'json' } }).then((json) => json.default))`;
    expect(await printed(code, { files })).to.eql(["[ '__proto__' ] true", 'TypeError', '2']);
    for (const [line, name] of [
      ['import "./bad.json"', 'SyntaxError'],
      ['import "./b.js" with { type: "json" }', 'TypeError'],
      ['export * from "./b.js" with { kind: "x" }', 'SyntaxError'],
    ])
      expect((await run(line, { files })).errors[0].name, line).to.equal(name);
  },

  async 'import.meta.resolve gives addresses'({ printed, other, expect }) {
    const files = { './lib/index.ts': 'export const at = (to: string) => import.meta.resolve(to)' };
    const code = `import { at } from './lib'; console.log(new URL(at('../x.png')).pathname, at('far'));
      try { at('bare') } catch ({ name }) { console.log(name) }`;
    expect(await printed(code, { files, imports: { far: `${other}/far.js` } })).to.eql([
      `/x.png ${other}/far.js`,
      'TypeError',
    ]);
  },

  async 'a .js file has no types, whatever the snippet’s language'({ run, expect }) {
    const { errors } = await run('import "./a.js"', {
      language: 'typescript',
      files: { './a.js': 'let n: number' },
    });
    expect(errors[0]).to.include({ name: 'SyntaxError', file: './a.js' });
  },

  async 'a thousand files load'({ printed, expect }) {
    const names = Array.from({ length: 1000 }, (_, at) => `./m${at}.js`);
    const files = Object.fromEntries(
      names.map((name) => [name, 'globalThis.loaded = (globalThis.loaded ?? 0) + 1']),
    );
    expect(
      await printed(`${names.map((name) => `import "${name}";`).join('\n')} console.log(loaded)`, { files }),
    ).to.eql(['1000']);
  },

  async 'a reply that is not JSON is an error, with its cause'({ run, other, expect }) {
    for (const env of ['worker', 'dom']) {
      const { errors } = await run(`\nfetch('${other}/').then((reply) => reply.json())`, {
        env,
        allow: [other],
      });
      expect(errors.map(({ name, hintKey }) => [name, hintKey])).to.eql([['SyntaxError', 'hint-json-reply']]);
    }
  },

  async 'every form of import and export, with live bindings'({ printed, expect }) {
    const files = {
      './count.js':
        'export let n = 0; export function bump() { n++; return this } export default (function () {})',
      './lib/all.js':
        'export * from "../count.js"; export * as count from "../count"; export { default as anonymous, n as "the n" } from "../count.js"',
      'data.json': '{ "a": 1 }',
    };
    const code = `
      console.log(n)
      bump()
      import { n, bump, count, anonymous, "the n" as named } from './lib/all.js'
      import data from './data.json' with { type: 'json' }
      const shadowed = (n) => n
      console.log({ n }, named, bump(), shadowed(7), anonymous.name, data)
      console.log(count, count === await import('./count' + '.js'))
      try { n = 5 } catch (error) { console.log(error.name) }
      export default class {}`;
    for (const env of ENVIRONMENTS) {
      expect((await printed(code, { env, files })).map((text) => text.replace(/\s+/g, ' '))).to.eql([
        '0',
        '{ n: 1 } 1 undefined 7 default { a: 1 }',
        '[Module: null prototype] { bump: [Function: bump], default: [Function: default], n: 2 } true',
        'TypeError',
      ]);
    }
  },

  async 'files run once, in order, through cycles and awaits'({ printed, expect }) {
    const files = {
      './even.js':
        'import { odd } from "./odd.js"; export function even(n) { return n === 0 || odd(n - 1) } console.log("even")',
      './odd.js':
        'import { even } from "./even.js"; export function odd(n) { return n !== 0 && even(n - 1) } await new Promise((r) => setTimeout(r, 9)); console.log("odd", even(2))',
      './unused.js': 'not ( valid',
    };
    expect(
      await printed('import { even } from "./even.js"; import "./odd.js"; console.log(even(7))', { files }),
    ).to.eql(['odd true', 'even', 'false']);
  },

  async 'errors are located by file and line'({ run, expect }) {
    const firstError = async (code, text) => (await run(code, { files: { './a.js': text } })).errors[0];
    expect(await firstError('import "./a.js"', '\nlet = = 1')).to.include({
      name: 'SyntaxError',
      file: './a.js',
      line: 2,
    });
    expect(
      await firstError('import { f } from "./a.js"; f()', '\n\nexport const f = () => null.x'),
    ).to.include({ file: './a.js', line: 3 });
    expect(await firstError('\nimport { g } from "./a.js"', '')).to.include({
      line: 2,
      message: "The module './a.js' has no export named 'g'",
    });
    expect(await firstError('\nawait import("./b.js")', ''))
      .to.include({ line: 2 })
      .and.have.property('message')
      .that.contains('./a.js');
    expect((await firstError('import { f } from "./a.js"; f()', 'export const f = 1')).message).to.match(
      /^[^$]*is not a function[^$]*$/,
    );
  },

  async 'a listed URL can be imported, and nothing else of its origin'({
    run,
    runner,
    other,
    requests,
    expect,
  }) {
    for (const env of ENVIRONMENTS) {
      const imports = { deep: `${other}/outside/listed` };
      await run('import answer from "deep"', { env, imports, keepAlive: true });
      expect((await runner.evaluate('answer')).value.text).to.equal('42');
      const { errors, blocked } = await run(`import "${other}/outside/unlisted"`, { env, imports });
      expect([errors[0].line, blocked]).to.eql([1, [other]]);
      expect(errors[0].hint).to.contain('allow');
    }
    expect(await requests('/outside/unlisted')).to.eql([]);
  },

  async 'TypeScript keeps its lines and columns'({ run, expect }) {
    const options = {
      language: 'typescript',
      files: {
        './shape.ts': 'export type Id = number;\nexport class Box<T> { constructor(public item: T) {} }',
      },
    };
    const code =
      'import { Box, type Id } from "./shape.js";\nconst enum Size { S = 1, M }\nconsole.log(new Box<Id>(Size.M));\nconst list: Array<string> = []; missing(list!)';
    const { output, errors } = await run(code, options);
    expect(output[0]).to.include({ text: 'Box { item: 2 }', line: 3 });
    expect(errors[0].line).to.equal(4);
    expect(errors[0].column).to.be.within(33, 40);
    expect((await run('\nlet a: = 1', options)).errors[0]).to.include({
      name: 'SyntaxError',
      line: 2,
      column: 8,
    });
  },
};
