// TypeScript runs as tsc's own output does.
import ts from 'typescript';
import { pointOf } from '../support/person.js';
import { block, expect, runElement, setCode, test } from '../support/test.js';

const PROGRAMS = {
  plain:
    'enum E { A = 1, B }\nclass P { constructor(readonly n: number) {} }\nconsole.log(new P(E.B).n as number);',
  namespace:
    'namespace Shop {\n  console.log("in");\n  export const open = true;\n}\nconsole.log(Shop.open);',
  statementsOnly: 'namespace A.B { console.log("only") }',
  interfaceBetween: 'const a = 1\ninterface X {}\n[a].forEach((n) => console.log(n))',
  aliasBetween: 'const b = 2\ntype T = number // note\n`${console.log(b)}`',
  castBefore: 'const c = console as Console\n(function () { c.log("called") })()',
  decorator:
    'const loud = (f: () => string) => () => f() + "!";\nclass A {\n  @loud\n  hi() { return "hi" }\n}\nconsole.log(new A().hi());',
  mergedEnum: 'enum L { A = 1 }\nenum L { B = A + 1 }\nconsole.log(L.B)',
  castInSum: 'console.log(1 + 2 as number * 3)',
  accessor: 'class Box { accessor size = 1 }; console.log(new Box().size)',
};

test('prints what tsc’s output prints, and loads the compiler only when it must', async ({ page, site }) => {
  await page.goto(site.origin);
  const run = (code, options) =>
    page.evaluate(
      async ([base, ...args]) =>
        (window.runner ??= (await import(`${base}runner.js`)).createRunner()).run(...args),
      [site.base, code, { language: 'typescript', ...options }],
    );
  for (const [name, source] of Object.entries(PROGRAMS)) {
    const wanted = [];
    Function(
      'console',
      ts.transpile(source, { target: 'es2022' }),
    )({ log: (value) => wanted.push(String(value)) });
    const { output, errors } = await run(source);
    expect([output.map(({ text }) => text), errors], name).toEqual([wanted, []]);
    if (name === 'plain') await run('const text = "namespace N {"\n  + 1');
    expect(site.requests.some((path) => path.includes('/tsc-'))).toBe(name !== 'plain');
  }

  const { errors } = await run('namespace N {\n  type T = 1;\n\n  export const a: any = null!.x;\n}');
  expect(errors[0]).toMatchObject({ name: 'TypeError', line: 4 });
  expect((await run('namespace N {\n  const = 1;\n}')).errors[0]).toMatchObject({
    name: 'SyntaxError',
    line: 2,
  });
  const barrel = {
    './i.ts': 'export { N, n } from "./n.ts"',
    './n.ts': 'export interface N {} export const n = 4',
  };
  expect((await run('import { n } from "./i.ts"; n', { files: barrel })).value?.text).toBe('4');
  for (const more of ['', 'namespace N {}']) {
    const files = { './n.ts': 'export type N = number; export const two: N = 2' };
    const { value } = await run(`${more};two`, { setup: 'import { N, two } from "./n.ts"', files });
    expect(value.text).toBe('2');
  }
});

test('Monaco’s marks know the setup, the globals and each snippet’s own files', async ({ page, lesson }) => {
  const snippet = (type, value) =>
    block('', `language="typescript" globals='{"limits": [3]}'`, {
      setup: 'import { unit } from "../u.ts"; const sizes = [1, 2]; let again = 1;',
      '../u.ts': `export const unit: ${type} = ${value};`,
      './data.json': '{ "count": 1 }',
    });
  const playpens = await lesson(snippet('number', 1) + snippet('string', '"px"'));
  for (const [at, type] of ['number', 'string'].entries()) {
    const playpen = playpens.nth(at);
    const right = `import data from "./data.json";\nlet again = 2;\nconst own: ${type} = unit;\nlimits.map((n) => sizes[n] + data.count);`;
    await setCode(page, `${right}\ndata.missing;`, playpen);
    const marks = playpen.locator('.squiggly-error');
    await expect(marks).toHaveCount(1, { timeout: 20_000 });
    const [mark, word] = [await marks.boundingBox(), await pointOf(playpen, 'missing')];
    expect(Math.hypot(mark.x - word.x, mark.y + mark.height / 2 - word.y)).toBeLessThan(6);
    await setCode(page, right, playpen);
    await expect(marks).toHaveCount(0);
    expect((await runElement(playpen)).errors).toEqual([]);
  }
});
