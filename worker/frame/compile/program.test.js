import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Lines } from '../../analysis/lines.ts';
import { Program, isCompileFailure } from './program.ts';
import { programs, runPlain, execute } from './programs.test-support.js';

const compile = (source, program = new Program(true, ['log'])) => program.compile(source, { strict: true });

test('a compiled program does what eval does, value and function sources included', async () => {
  await fc.assert(
    fc.asyncProperty(programs, fc.boolean(), async (source, stackHasLines) => {
      expect(execute(await compile(source, new Program(stackHasLines, ['log'])))).toEqual(runPlain(source));
    }),
    { seed: 3, numRuns: 2000 },
  );
});

test('a position in compiled code leads back to the same token', async () => {
  await fc.assert(
    fc.asyncProperty(programs, fc.constantFrom('\n', '\r\n', ''), async (start, separator) => {
      const source = `${start};${separator}Math.a = 1; throw needle`;
      const program = new Program(true, []);
      await compile('const earlier = 1;\n\n', program);
      const { code, linesAbove } = await compile(source, program);
      const { line, column } = new Lines(code).positionAt(code.indexOf('needle'));
      expect(program.locate(linesAbove + line + 2, column)).toEqual(
        new Lines(source).positionAt(source.indexOf('needle')),
      );
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('damaged source either compiles to valid code or fails with a place', async () => {
  await fc.assert(
    fc.asyncProperty(
      programs,
      fc.nat(),
      fc.nat(5),
      fc.constantFrom('', '}', '(', '`', '\\', '/*', '“'),
      async (whole, at, cut, added) => {
        const source = whole.slice(0, at % whole.length) + added + whole.slice((at % whole.length) + cut);
        let compiled;
        try {
          compiled = await compile(source);
        } catch (failure) {
          expect(isCompileFailure(failure) && failure.fault.name).toBe('SyntaxError');
          return void expect(failure.place.line).toBeGreaterThan(0);
        }
        expect(() => Function(`return ${compiled.code}`)).not.toThrow();
      },
    ),
    { seed: 5, numRuns: 1000 },
  );
});
