import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFence, withoutOurWords } from './fence.ts';

const OTHERS = [
  ...['/should run/', '/it should run now/', String.raw`/a\/ run b/`, '/no norun here/2-3', 'ins=/a live b/'],
  ...[
    '"do run it"',
    String.raw`title="a \" step b"`,
    "del='x id=y z'",
    '[a run tab]',
    '{1, 3}',
    'ins={2, 5-7}',
  ],
];

test('JSON needs no quotation marks, among any words of other tools, which are handed on', () => {
  const others = fc.array(fc.constantFrom(...OTHERS), { maxLength: 3 });
  const json = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 }));
  fc.assert(
    fc.property(others, json, others, (before, value, after) => {
      const globals = JSON.stringify(value, null, 1).replaceAll('\n', '');
      const info = ['js', ...before, 'run', `globals=${globals}`, ...after].join(' ');
      expect(readFence(info)).toEqual({ role: 'snippet', start: 'script', attributes: { globals } });
      expect(withoutOurWords(info).replace(/ +/g, ' ')).toBe(['js', ...before, ...after].join(' '));
      expect(readFence(['js', ...before, ...after].join(' '))).toBeNull();
    }),
    { seed: 20, numRuns: 500 },
  );
});

test('a path is no pattern', () => {
  expect(readFence('js /app.js run sandbox-url=/a allow=https://b.example/').attributes).toEqual({
    'sandbox-url': '/a',
    allow: 'https://b.example/',
  });
});
