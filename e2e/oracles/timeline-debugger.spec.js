import { debuggerView } from './debuggerView.js';
import { LESSONS } from '../support/lessons.js';
import { randomPrograms } from '../support/random/programs.js';
import { expect, test } from '../support/test.js';
import { TRICKY } from '../support/tricky.js';

test("at each print, the stack and the variables are those of V8's debugger", async ({ page, site }) => {
  const programs = [...LESSONS, ...TRICKY, ...randomPrograms(11, 30)];
  await page.goto(site.origin);
  const recorded = await page.evaluate(
    async ([base, programs]) => {
      const runner = (await import(`${base}runner.js`)).createRunner();
      const all = [];
      for (const code of programs) {
        const { timeline } = await runner.run(code, { timeline: true });
        const prints = Array.from({ length: timeline.length }, (_, at) => timeline.at(at)).filter(
          ({ kind }) => kind === 'print',
        );
        const variablesOf = (frame) =>
          frame?.scopes
            .flatMap(({ variables }) => variables)
            .map(({ name, value }) => [name, value.text])
            .reverse() ?? [];
        all.push(
          prints.map(({ stack }) => ({
            depth: stack.length,
            variables: Object.fromEntries(variablesOf(stack[0])),
          })),
        );
      }
      return all;
    },
    [site.base, programs],
  );
  expect(recorded.flat().length).toBeGreaterThan(150);
  for (const [at, code] of programs.entries())
    expect(recorded[at], code).toMatchObject(await debuggerView(code));
});
