import { readFileSync } from 'node:fs';
import * as whole from 'acorn';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { programs } from '../../worker/frame/compile/programs.test-support.js';
import { slimAcorn } from './acorn.ts';

const ACORN = '/acorn/dist/acorn.mjs';
const acornSource = readFileSync(new URL(`../../node_modules${ACORN}`, import.meta.url), 'utf8');
const slim = await import(
  `data:text/javascript;base64,${Buffer.from(slimAcorn(acornSource)).toString('base64')}`
);

function read({ parse }, source) {
  try {
    return JSON.stringify(parse(source, { ecmaVersion: 'latest', ranges: true }), (_, value) =>
      typeof value === 'bigint' ? `${value}n` : value,
    );
  } catch ({ message, pos }) {
    // The engine has its own words for what is wrong in a pattern.
    return message.startsWith('Invalid regular expression') || /regular expression flag/.test(message)
      ? `pattern at ${pos}`
      : message;
  }
}

const PIECES = [
  ...[
    '',
    '}',
    '(',
    '`',
    '\\',
    '/*',
    '“',
    '?.',
    '#a',
    '1n',
    '0_1',
    'async ',
    'yield ',
    'class A { static #b = 1 }',
  ],
  ...['é', 'ñu = 1;', 'a·b', '·', '𠮷', 'a𝟘', '𝟘', 'a\u200d', '😀', '\\u{20BB7}', '℘'],
  ...['/(/', '/a/gg', '/a/x', '/(?<n>a)\\k<n>/u', '/\\p{Letter}/u', '/\\p{Nope}/u', '/[b-a]/', '/[/]/d'].map(
    (pattern) => `;${pattern};`,
  ),
];

test('the slim parser gives the trees, and the errors, of the whole one', () => {
  for (const piece of PIECES) expect(read(slim, piece)).toBe(read(whole, piece));
  fc.assert(
    fc.property(programs, fc.nat(), fc.nat(3), fc.constantFrom(...PIECES), (program, at, cut, piece) => {
      const source =
        program.slice(0, at % program.length) + piece + program.slice((at % program.length) + cut);
      expect(read(slim, source)).toBe(read(whole, source));
    }),
    { seed: 15, numRuns: 2000 },
  );
});

test('an edit that no longer fits its library fails the build', () => {
  expect(() => slimAcorn(acornSource.replaceAll('isInAstralSet', 'isAstral'))).toThrow(
    /no longer has .*isInAstralSet/,
  );
});
