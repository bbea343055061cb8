import { Console } from 'node:console';
import { format, inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatArguments } from './realm/snapshot/arguments.ts';
import { snapshot } from './realm/snapshot/snapshot.ts';
import { tabulate } from './realm/snapshot/table.ts';
import { printCell, printSnapshot, printTable } from './frame/text/print.ts';

const SETTINGS = { seed: 20, numRuns: 1500 };
// Later versions of Node print symbol keys and buffers differently; Node 20's format is ours.
const isReferenceNode = process.versions.node.startsWith('20.');
const squeezed = (text) => text.replace(/\s+/g, ' ');

class Pet {}
class Pack extends Array {}
class Index extends Map {}

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(...'ab \n\t\'"`\\${\x7f\ud800'), maxLength: 90, size: 'max' }),
);
const key = fc.oneof(
  fc.constantFrom('a', 'b_1', '$', '0', '7', 'a-b', ''),
  text,
  ...(isReferenceNode ? [fc.constant(Symbol('key'))] : []),
);
const primitive = fc.oneof(
  fc.double(),
  fc.integer(),
  fc.bigInt(),
  fc.boolean(),
  text,
  fc.constantFrom(null, undefined, -0, Symbol('s'), Symbol()),
);
const fixtures = fc.constantFrom(
  () => function walk() {},
  () => async () => {},
  () => function* steps() {},
  () => class Dog extends Pet {},
  () => class {},
  () => /a\/b/giu,
  () => new Date(NaN),
  () => new Date(1e12),
  () => new WeakSet(),
  () => Object(1n),
  () => Object('ab'),
  () => Object(Symbol('s')),
  () => new Float64Array([-0, 1.5]),
  () => new Uint8Array(120),
  () => new Pet(),
  () => Object.create(null),
  () => ({}),
  () => [1],
  () => Pack.of(1),
  () => new Index([[1, 2]]),
  () =>
    (function () {
      return arguments;
    })(1, 2),
  () => [].values(),
  () => (function* () {})(),
  () => Pet.prototype,
  () => ({
    get a() {
      return 1;
    },
    set b(_) {},
  }),
  () => Object.create({ [Symbol.toStringTag]: 'Tag' }),
  ...(isReferenceNode ? [() => new ArrayBuffer(3), () => new DataView(new ArrayBuffer(2))] : []),
);

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    primitive,
    fc.sparseArray(tie('value'), { maxLength: 130, maxNumElements: 4 }),
    fc.array(fc.integer(), { maxLength: 130, size: 'max' }),
    fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
    fc
      .tuple(fixtures, fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }), fc.boolean())
      .map(([make, pairs, isCyclic]) => {
        const object = make();
        if (object === Pet.prototype) return object;
        for (const [name, member] of pairs)
          if (!ArrayBuffer.isView(object) && name !== '0' && name !== '7') Reflect.set(object, name, member);
        if (isCyclic) object.self = [object];
        return object;
      }),
    fc.dictionary(fc.constantFrom('a', '1', 'x y'), tie('value'), { maxKeys: 3 }),
  ),
}));

test('prints what util.inspect does', () => {
  fc.assert(
    fc.property(value, (sample) => {
      expect(squeezed(printSnapshot(snapshot(sample), 2))).toBe(squeezed(inspect(sample)));
    }),
    SETTINGS,
  );
});

test('applies specifiers as util.format does', () => {
  const template = fc
    .array(fc.constantFrom('%s', '%d', '%i', '%f', '%O', '%c', '%%', '%x', '%', 'a '))
    .map((pieces) => pieces.join(''));
  const argument = fc.oneof(
    primitive,
    fc.constantFrom('4.8kg', [1, [2]], { a: { b: 1 } }, new Pet(), { toString: () => 'mine' }, Math.max),
  );
  fc.assert(
    fc.property(template, fc.array(argument, { maxLength: 4 }), (first, rest) => {
      const printed = formatArguments([first, ...rest]).map(
        (part) => part.text ?? printSnapshot(part.value, part.depth),
      );
      expect(squeezed(printed.join(''))).toBe(squeezed(format(first, ...rest)));
    }),
    SETTINGS,
  );
});

test.each([
  [[{ a: 1, b: 'x' }, { c: [1, 2, 3, 4, 5], 2: { p: 1, q: 2, r: 3 } }, 5]],
  [{ row: [1, { a: 1 }] }],
  [[{ a: 1, b: 2 }], ['b']],
  [new Map([['k', { v: 1 }]])],
  [new Set([1])],
])('tabulates %j as Node does', (data, columns) => {
  let expected = '';
  new Console({ stdout: { write: (chunk) => (expected += chunk) }, ignoreErrors: false }).table(
    data,
    columns,
  );
  const table = tabulate(data, columns);
  const rows = table.rows.map(({ index, cells }) => [index, ...cells].map(printCell));
  expect(squeezed(printTable({ columns: table.columns, rows }))).toBe(squeezed(expected.trim()));
});

test('shows an error’s properties, cause and errors', () => {
  const error = Object.assign(new AggregateError([new TypeError('one')], 'many', { cause: 7 }), {
    code: 'E',
  });
  expect(squeezed(printSnapshot(snapshot(error), 2))).toBe(
    "AggregateError: many { code: 'E', [cause]: 7, [errors]: [ [TypeError: one] ] }",
  );
});
