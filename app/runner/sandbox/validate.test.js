import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../worker/protocol/limits.ts';
import { admitCall } from './endpoint.ts';
import { ResultBuilder } from '../run/resultBuilder.ts';
import { validEvents } from './validate.ts';

const leaf = { type: 'string', text: 'a', more: 1 };
const branch = {
  type: 'object',
  head: 'Map',
  short: '[Map]',
  shape: 'record',
  rows: [
    { key: leaf, value: { type: 'cycle', up: 1 } },
    { key: 'k', value: leaf },
  ],
};
const GOOD = [
  {
    type: 'entry',
    entry: {
      level: 'log',
      text: 'a',
      line: 1,
      group: 1,
      parts: [{ text: 'a', css: '', value: branch }],
      table: { columns: ['a'], rows: [['b']] },
    },
  },
  {
    type: 'error',
    error: {
      name: 'E',
      message: 'm',
      line: 1,
      column: 2,
      file: 'f',
      hint: 'h',
      stack: [{ name: 'f', line: 1 }],
    },
  },
  { type: 'leak', leak: { name: 'a', kind: 'added', line: 1 } },
  { type: 'plan', names: ['a'], skipped: ['b'] },
  {
    type: 'check',
    index: 0,
    check: { name: 'a', passed: false, message: 'm', expected: '1', received: '2' },
  },
  { type: 'values', values: [{ line: 1, text: 'a', count: 2 }] },
  { type: 'ask', question: { kind: 'prompt', message: 'm', initial: '' } },
  { type: 'idle', value: { text: 'a', snapshot: branch } },
  { type: 'dropped', count: 3 },
  { type: 'halted', reason: 'failed', message: 'm' },
];

function* slots(value) {
  for (const [key, inner] of typeof value === 'object' && value ? Object.entries(value) : []) {
    yield [value, key];
    yield* slots(inner);
  }
}

/** The type that each field has in well-formed events. */
const TYPES = new Set(
  [...slots(GOOD)].map(
    ([holder, key]) => `${Array.isArray(holder) ? 'item' : key} ${holder[key].constructor.name}`,
  ),
);

test('well-formed events pass unchanged', () => expect(validEvents(GOOD)).toEqual(GOOD));

test('whatever is put anywhere in an event, what comes out is well-formed', () => {
  const junk = fc.anything({
    withBigInt: true,
    withMap: true,
    withDate: true,
    withTypedArray: true,
    withBoxedValues: true,
    withSparseArray: true,
  });
  fc.assert(
    fc.property(fc.constantFrom(...GOOD), fc.nat(), junk, (good, at, value) => {
      const event = JSON.parse(JSON.stringify(good));
      const places = [...slots(event)];
      const [holder, key] = places[at % places.length];
      holder[key] = value;
      for (const [cleaned, name] of slots(validEvents([event, value]))) {
        const field = cleaned[name];
        if (name !== 'rows' || field !== null)
          expect(TYPES).toContain(`${Array.isArray(cleaned) ? 'item' : name} ${field.constructor.name}`);
        if (typeof field === 'number') expect(Number.isSafeInteger(field) && field >= 0).toBe(true);
      }
    }),
    { seed: 9, numRuns: 3000 },
  );
});

test('a snapshot that holds itself many times comes out finite', () => {
  const endless = { ...branch, rows: [] };
  endless.rows = Array(1000).fill({ value: endless });
  const [event] = validEvents([{ type: 'idle', value: { text: '', snapshot: endless } }]);
  expect(JSON.stringify(event).length).toBeLessThan(5_000_000);
});

test('the caps hold on the host, whatever the sandbox sends', () => {
  const builder = new ResultBuilder();
  for (let sent = 0; sent < LIMITS.entries + 5; sent++) {
    for (const event of [GOOD[0], GOOD[1], { type: 'leak', leak: { name: `a${sent}`, kind: 'added' } }])
      builder.add(event);
  }
  const { output, dropped, errors, leaks } = builder.summary({});
  expect([output.length, dropped, errors.length, leaks.length]).toEqual([
    LIMITS.entries,
    5,
    LIMITS.errors,
    LIMITS.leaks,
  ]);
});

test('Comlink is given nothing but a plain call', () => {
  const raw = { type: 'RAW', value: 1 };
  const call = { id: 'a', type: 'APPLY', path: [], argumentList: [raw, raw] };
  expect(admitCall(call)).toEqual(call);
  for (const change of [
    { path: ['constructor'] },
    { type: 'GET' },
    { type: 'CONSTRUCT' },
    { argumentList: [raw, { type: 'HANDLER', name: 'proxy' }] },
  ]) {
    expect(admitCall({ ...call, ...change })).toBeNull();
  }
});
