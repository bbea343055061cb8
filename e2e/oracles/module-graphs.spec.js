import { graphOf } from '../support/random/moduleGraphs.js';
import { expect, test } from '../support/test.js';

const GRAPHS = Number(process.env.GRAPHS ?? 80);

test('random graphs of modules print what the browser’s own loader does', async ({ page, site }) => {
  await page.goto(site.origin);
  const runner = await page.evaluateHandle(
    async (base) => (await import(`${base}runner.js`)).createRunner(),
    site.base,
  );
  for (let seed = 1; seed <= GRAPHS; seed++) {
    const graph = graphOf(seed);
    for (const [name, source] of Object.entries(graph)) site.serve(`/${seed}/${name}`, source);
    const expected = await page.evaluate(
      async (folder) => (await import('/e2e/support/random/moduleGraphs.js')).natively(folder),
      `/${seed}/`,
    );
    const { 'm0.js': entry, ...files } = graph;
    const { output, errors } = await runner.evaluate(
      ({ run }, [code, files]) => run(code, { files }),
      [entry, files],
    );
    expect({ printed: output.map(({ text }) => text), failure: errors[0]?.name }, `seed ${seed}`).toEqual(
      expected,
    );
  }
});
