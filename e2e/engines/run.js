// npm run test:engines [-- ENGINE... --only TEXT]: every file of e2e/cases, in each engine.
import { parseArgs } from 'node:util';
import { CASES } from '../support/caseList.js';
import { ENGINES, inEngine } from '../support/driverless.js';

const { values, positionals } = parseArgs({
  options: { only: { type: 'string', default: '' } },
  allowPositionals: true,
});
const data = CASES.filter(({ file, name }) => `${file}: ${name}`.includes(values.only));

for (const engine of positionals.length > 0 ? positionals : ENGINES) {
  let passed = 0;
  const onReport = ({ title, failure }) =>
    failure ? console.log(`${engine}, ${title}\n  ${failure}`) : passed++;
  await inEngine(engine, '/e2e/engines/page.js', { data, onReport }).catch((error) =>
    console.log(error.message),
  );
  console.log(`${engine}: ${passed} passed, ${data.length - passed} failed`);
  if (passed < Math.max(1, data.length)) process.exitCode = 1;
}
