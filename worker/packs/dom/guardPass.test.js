import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Program } from '../../frame/compile/program.ts';
import { programs, runPlain, execute } from '../../frame/compile/programs.test-support.js';
import { addGuards, guardName } from './guardPass.ts';

async function runGuarded(source, look) {
  const pass = (context) => {
    context.prologue.push(`var ${guardName(context.hooks)}=${context.hooks}.guard;`);
    addGuards(context, () => 0);
  };
  const guard = { fuel: 0, strides: [0], check: look, enter: look, lap: () => -1, attend: look };
  return execute(await new Program(true, ['log']).compile(source, { strict: true, passes: [pass] }), {
    guard,
  });
}

test('guards never change what a finite program does', async () => {
  await fc.assert(
    fc.asyncProperty(programs, async (source) => {
      expect(await runGuarded(source, () => 0)).toEqual(runPlain(source));
    }),
    { seed: 6, numRuns: 1000 },
  );
});

test('once a guard has tripped, no catch or finally lets the program go on', async () => {
  await fc.assert(
    fc.asyncProperty(programs, fc.nat(30), async (source, looks) => {
      const look = () => {
        if (looks-- > 0) return 0;
        throw 'tripped';
      };
      expect(
        (await runGuarded(`for (;;) try {${source}\n} catch {} finally { continue }`, look)).thrown,
      ).toBe('tripped');
    }),
    { seed: 7, numRuns: 300 },
  );
});
