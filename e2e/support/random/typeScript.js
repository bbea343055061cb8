// Seeded TypeScript programs, thick with what a type stripper can get wrong.
import { randomFrom } from './generator.js';

export function typeScriptOf(seed) {
  const { random, pick, some } = randomFrom(seed);
  let names = 0;
  const end = () => pick([';\n', ';\n', '\n', '; ']);
  const type = () => pick(['number', 'any', 'number | string', 'Array<number>', '{ n: number }']);

  function number(depth = 2) {
    if (depth === 0) return String(1 + random(9));
    const inner = () => number(depth - 1);
    return pick([
      inner,
      () => `${inner()} ${pick(['+', '*', '-', '|'])} ${inner()}`,
      () => `${inner()} ${pick(['as number', 'satisfies number'])} ${pick(['+', '*', '-'])} ${inner()}`,
      () => `(${inner()} as any)`,
      () => `<number>${inner()}`,
      () => `same<number>(${inner()})!`,
    ])();
  }

  function enumOf(name, first) {
    const value = () => pick(['', ` = ${random(9)}`, ' = 1 << 2', ' = -1', ` = ${number(1)}`]);
    const last = pick([
      '',
      'Z = "z"',
      'Z = "y" + "z"',
      'Z = `z`',
      `Z = ${first} + 1`,
      `Y = "y", Z = Y`,
    ]).replaceAll('Z', `${first}z`);
    return `${pick(['', '', 'const '])}enum ${name} { ${first} = ${random(3)}, ${first}b${value()}, ${last} }`;
  }

  function classOf(name) {
    const member = (at) =>
      pick([
        `f${at} = ${number(1)}`,
        `private readonly f${at}: ${type()} = ${at}`,
        `f${at}?: number`,
        `declare f${at}: number`,
        `static f${at}: number = ${at}`,
        `${pick(['get', 'async', 'set'])}: number`,
        `m${at}(n: number): void\n m${at}(n?: any) { return n }`,
        `["k${at}"]() {}`,
        `*g${at}() {}`,
        `accessor a${at} = ${at}`,
        `@noted d${at}() {}`,
      ]) + end();
    const parameters = some(2, (at) => `${pick(['', 'public ', 'readonly '])}p${at}: number = ${at}`);
    return `class ${name} { ${some(3, member).join('')} constructor(${parameters}) {} }
      log(Object.entries(new ${name}()), Object.getOwnPropertyNames(${name}.prototype), Object.keys(${name}))`;
  }

  function statement() {
    const name = `n${names++}`;
    return pick([
      () => `log(${number()})`,
      () => `const ${name}: number = ${number()}`,
      () => `${enumOf(name, 'A')}\nlog(${name})`,
      () => `${enumOf(name, 'A')}\nenum ${name} { C = A + 5 }\nlog(${name})`,
      () => `{ ${enumOf(name, 'A')} }\nlog(typeof ${name})`,
      () => classOf(name),
      () => `interface ${name} { a: ${type()} }`,
      () => `type ${name} = ${type()}`,
      () => `declare const ${name}: ${type()}`,
      () => `namespace ${name} { export const v = ${number(1)} }\nlog(${name})`,
      () =>
        `function ${name}(this: void, n: number): number\nfunction ${name}(n: any) { return n }\nlog(${name}(1))`,
      () => `log((() => <any>{ a: 1 })())`,
      () => `const ${name} = same as any`,
      () => pick(['[1].forEach((n) => log(n))', '(log)("bracket")', '`${log("template")}`', '+log("plus")']),
    ])();
  }

  const prelude = 'const same = <T,>(value: T) => value, noted = (_: any, { name }: any) => log(name);\n';
  return prelude + [statement, ...some(3, () => statement)].map((make) => make() + end()).join('');
}
