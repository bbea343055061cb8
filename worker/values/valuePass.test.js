import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Program } from '../compile/program.ts';
import { programs, runPlain, runUnit } from '../compile/programs.test-support.js';
import { markValues } from './valuePass.ts';

test('recording values never changes what a program does', () => {
  fc.assert(
    fc.property(programs, (source) => {
      let hits = 0;
      const unit = new Program(true, ['log']).compile(source, { strict: true, passes: [markValues] });
      expect(runUnit(unit, { value: (_, value) => (hits++, value) })).toEqual(runPlain(source));
      expect(hits).toBeGreaterThan(0);
    }),
    { seed: 8, numRuns: 1000 },
  );
});
