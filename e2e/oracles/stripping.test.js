// Whenever Sucrase is taken to be enough, the program must do what tsc's does.
import { expect, test } from 'vitest';
import { compile } from '../../worker/packs/typescript/compiler/compile.ts';
import { strippedIfEnough } from '../../worker/packs/typescript/frame/enough.ts';
import { typeScriptOf } from '../support/random/typeScript.js';

function printedBy(code) {
  const printed = [];
  try {
    Function('log', `'use strict';${code}`)((...values) => printed.push(JSON.stringify(values)));
  } catch ({ name }) {
    printed.push(name);
  }
  return printed;
}

test('random programs print what tsc’s output does', () => {
  let stripped = 0;
  for (let seed = 1; seed <= Number(process.env.PROGRAMS ?? 1500); seed++) {
    const source = typeScriptOf(seed);
    const { code } = compile(source, false);
    const translation = code === undefined ? undefined : strippedIfEnough(source, false);
    if (!translation) continue;
    stripped++;
    expect(printedBy(translation.code), `seed ${seed}\n${source}`).toEqual(printedBy(code));
  }
  expect(stripped).toBeGreaterThan(400);
});

test.each([
  'enum Size { Small = 1, Large }\nexport enum Name { A = "a" }\nconsole.log(Size.Large)',
  'abstract class Shape<T> implements Sized { abstract area(): number; protected name?: string; static of<T>(this: void) {} }',
  'class Point extends Base { constructor(private x: number, public y = 2) { super(); this.z = x } }',
  'import type { A } from "./a.ts"; import { b, type C } from "./b.ts"; export type { A }; export interface D {} export default b<C>;',
  'declare module "x" { const y: number }\ndeclare global { interface Window { a: 1 } }\nconst list = [1]\n  .map((n) => n?.a!.b as number)',
  'const text = "namespace N {"; // @decorator\nconst sum = 1\n  + 2;\nfunction f<const T>(a?: T, ...more: T[]): asserts a is T {}',
  'let pair: [a: number, b?: string] = [1]; try {} catch (error: unknown) {} const { a }: { a: 1 } = { a: 1 } satisfies object',
])('everyday code needs no compiler: %s', (source) => {
  expect(strippedIfEnough(source, false)).toBeDefined();
});
