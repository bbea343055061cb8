// The host's guess at a source's structure, against the frame's parser.
import { parse } from 'acorn';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mayHaveStructure } from '../app/runner/structure.ts';
import { Program } from '../worker/frame/compile/program.ts';
import { analyzeScopes } from '../worker/packs/structure/frame/analyze.ts';
import { markLoops } from '../worker/packs/structure/frame/loopSites.ts';

const STATEMENTS = [
  ...[
    'a = 1',
    'b = b + 1',
    'a.x = 2',
    'delete c.x',
    '[a, c] = [c, 1]',
    'window.c = a',
    'Object.assign(a, {})',
    'eval("1")',
  ],
  ...['var a', 'let b', 'const { c, window } = {}', 'if (a) var eval2', '{ var c }', 'with (a) b = 1'],
  ...[
    '{ let a; a = 1 }',
    'switch (1) { case 1: const c = 1 }',
    'x = { m(a) /* */ { a = 1 } }',
    'x = { set m(c)\n{ c = 1 } }',
  ],
  ...[
    'x = (a) => a = 1',
    'try {} catch (a) { a = 1 }',
    'do a = 1; while (0)',
    'for (let a of []) a = 1',
    'x = class a { b = a = 1 }',
  ],
];

test('source that is sent no analysis compiles as it would with one', async () => {
  const sources = fc
    .uniqueArray(fc.constantFrom(...STATEMENTS), { maxLength: 4 })
    .map((list) => list.join(';\n'));
  let plain = 0;
  async function compiled(source, strict, options) {
    const program = new Program(true, []);
    try {
      const { code } = await program.compile(source, { strict, ...options });
      return [code.replaceAll(program.hooksName, '$'), program.undeclared];
    } catch ({ fault }) {
      return fault.message;
    }
  }
  for (const statement of STATEMENTS) parse(statement, { ecmaVersion: 'latest' });
  await fc.assert(
    fc.asyncProperty(sources, fc.boolean(), async (source, strict) => {
      if (mayHaveStructure(source)) return;
      plain++;
      expect(await compiled(source, strict)).toEqual(
        await compiled(source, strict, { analyzeScopes, outermostPasses: [markLoops] }),
      );
    }),
    { seed: 15, numRuns: 3000 },
  );
  expect(plain).toBeGreaterThan(500);
});
