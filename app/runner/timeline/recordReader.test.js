import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OPERATION_NAMES } from '../../../worker/protocol/record.ts';
import { RecordReader } from './recordReader.ts';

const OP = Object.fromEntries(OPERATION_NAMES.map((name, code) => [name, code]));

const plan = {
  steps: [{ line: 1, column: 1, end: { line: 1, column: 2 }, name: 'f', owner: 0, isTopLevel: false }],
  scopes: [{ line: 1, name: 'f', owner: 0, kind: 'function', variables: [{ name: 'a' }] }],
};
const texts = ['Object', 'self'];
const SOUND = [
  [OP.scope, 0, -1],
  [OP.object],
  [OP.member, 0, 0, 1, -3],
  [OP.head, 0, 0, 1, 0, 0],
  [OP.variable, 0, 0, -3],
  [OP.timer, 0, 5, 5],
  [OP.moment, 1, 0, 0, 0, -1, -1],
  [OP.timerEnd, 0, 1],
  [OP.job, 0, 0],
  [OP.moment, 4, 0, 1, 0, 0, 1],
].flat();

function read(ops, more) {
  const reader = new RecordReader();
  reader.add({ plan, texts, ops: Int32Array.from(ops), isTruncated: false, ...more });
  return reader.timeline;
}

test('a sound record is read whole', () => {
  const timeline = read(SOUND);
  expect([
    timeline.length,
    timeline.truncated,
    timeline.at(1).stack.length,
    timeline.at(0).tasks.length,
  ]).toEqual([2, false, 2, 1]);
  expect(timeline.at(0).objects[0].properties).toEqual([{ key: 'self', value: { object: '0' } }]);
});

test('a record ends at its first wrong number, and at anything that is no record', () => {
  expect(read(SOUND.with(-2, 1))).toMatchObject({ length: 1, truncated: true });
  expect(read([...SOUND, OPERATION_NAMES.length, 0, 1])).toMatchObject({ length: 2, truncated: true });
  for (const more of [{ ops: SOUND }, { texts: [{}] }, { plan: { steps: 1 } }])
    expect(read(SOUND, more)).toMatchObject({ length: 0, truncated: true });
});

test('whatever numbers are changed, each moment that is kept is well-formed', () => {
  const changes = fc.array(
    fc.tuple(fc.nat(SOUND.length - 1), fc.oneof(fc.integer({ min: -5, max: 9 }), fc.integer())),
    { maxLength: 3 },
  );
  fc.assert(
    fc.property(changes, (list) => {
      const timeline = read(list.reduce((ops, [at, value]) => ops.with(at, value), SOUND));
      for (let index = 0; index < timeline.length; index++) {
        const moment = timeline.at(index);
        const values = [
          ...moment.stack.flatMap(({ scopes }) => scopes.flatMap(({ variables }) => variables)),
          ...Object.values(moment.objects).flatMap(({ properties }) => properties),
        ];
        for (const { value } of values)
          expect(
            value.uninitialized || typeof value.text === 'string' || value.object in moment.objects,
          ).toBe(true);
      }
    }),
    { seed: 14, numRuns: 3000 },
  );
});
