import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Program } from '../../../frame/compile/program.ts';
import { programs, runPlain, execute } from '../../../frame/compile/programs.test-support.js';
import { markValues } from './valuePass.ts';

test('recording values never changes what a program does', () => {
  fc.assert(
    fc.property(programs, (source) => {
      let hits = 0;
      const compiled = new Program(true, ['log']).compile(source, { strict: true, passes: [markValues] });
      expect(execute(compiled, { value: (_, value) => (hits++, value) })).toEqual(runPlain(source));
      expect(hits).toBeGreaterThan(0);
    }),
    { seed: 8, numRuns: 1000 },
  );
});
