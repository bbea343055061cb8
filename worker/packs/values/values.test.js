import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Program } from '../../frame/compile/program.ts';
import { programs, execute, runPlain } from '../../frame/compile/programs.test-support.js';
import { quietSnapshot } from '../../realm/snapshot/snapshot.ts';
import { markValues } from './frame/valuePass.ts';
import recorder from './realm/recorder.ts';

/** Runs with the real recorder, and gives the last word on each line. */
async function record(source) {
  const program = new Program(true, ['log']);
  const compiled = await program.compile(source, { strict: true, passes: [markValues] });
  const [hooks, endings, lines] = [{}, [], new Map()];
  const services = {
    hooks,
    snapshot: quietSnapshot,
    now: () => 0,
    replay: { isReplaying: false },
    setTimer() {},
    onHalt() {},
    on: (_, listener) => endings.push(listener),
  };
  recorder(services, null, (values) => {
    for (const { site, value, count } of values)
      lines.set(program.placeOfSite(site).line, [value.text ?? value.rows.length, count]);
  });
  const outcome = execute(compiled, hooks);
  for (const end of endings) end();
  return { outcome, lines };
}

test('recording values never changes what a program does', async () => {
  await fc.assert(
    fc.asyncProperty(programs, async (source) => {
      const { outcome, lines } = await record(source);
      expect(outcome).toEqual(runPlain(source));
      expect(lines.get(1)).toEqual([4, 1]);
    }),
    { seed: 8, numRuns: 1000 },
  );
});

test('keeps each line’s last value and count, and an object as it was then', async () => {
  const { lines } = await record('const list = [];\nfor (let n = 0; n < 900; n++)\n  list.push(n);');
  expect([...lines]).toEqual([
    [1, [0, 1]],
    [2, ['899', 900]],
    [3, ['900', 900]],
  ]);
});
