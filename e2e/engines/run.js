// npm run test:engines [-- ENGINE... --only TEXT]: every file of e2e/runner/cases, then editing with real input, in each engine.
import { parseArgs } from 'node:util';
import { CASES } from '../runner/caseList.js';
import { ENGINES, inEngine } from '../support/driverless.js';
import { openScreen } from '../support/screen.js';

const { values, positionals } = parseArgs({
  options: { only: { type: 'string', default: '' } },
  allowPositionals: true,
});
const data = CASES.filter(({ file, name }) => `${file}: ${name}`.includes(values.only));

for (const engine of positionals.length > 0 ? positionals : ENGINES) {
  const count = { passed: 0, failed: 0 };
  function onReport({ title, failure }) {
    count[failure ? 'failed' : 'passed']++;
    if (failure) console.log(`${engine}, ${title}\n  ${failure}`);
  }
  const run = (module, options) =>
    inEngine(engine, module, { onReport, ...options }).catch(({ message }) =>
      onReport({ title: module, failure: message }),
    );

  if (data.length > 0) await run('/e2e/engines/page.js', { data });
  if ('editing'.includes(values.only)) {
    const screen = await openScreen();
    await run('/e2e/engines/editing.js', { screen });
    screen.close();
  }
  console.log(`${engine}: ${count.passed} passed, ${count.failed} failed`);
  if (count.failed > 0 || count.passed === 0) process.exitCode = 1;
}
