// Checks beside Jest itself.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { suiteOf } from '../support/random/suites.js';
import { ROOT } from '../support/server.js';
import { expect, test } from '../support/test.js';

const SUITES = Number(process.env.SUITES ?? 30);

const verdict = (name, passed, message = '') => [name, passed, /<.*>/.exec(message)?.[0]];

function runInJest(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/package.json`, '{ "jest": { "transform": {} } }');
  for (let seed = 1; seed <= SUITES; seed++) writeFileSync(`${folder}/${seed}.test.js`, suiteOf(seed));
  const args = [`${ROOT}/node_modules/jest/bin/jest.js`, '--json', '--runInBand', '--no-cache'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  return JSON.parse(stdout).testResults.map(({ name, assertionResults }) => ({
    seed: parseInt(basename(name)),
    verdicts: assertionResults
      .filter(({ status }) => status === 'passed' || status === 'failed')
      .map(({ ancestorTitles, title, status, failureMessages }) =>
        verdict(
          [...ancestorTitles, title].join(' › '),
          status === 'passed',
          title === 'trail' ? failureMessages[0] : '',
        ),
      ),
  }));
}

test('random suites get Jest’s titles, order and verdicts', async ({ page, site }, testInfo) => {
  test.slow();
  const results = runInJest(testInfo.outputPath('suites'));
  expect(results).toHaveLength(SUITES);
  await page.goto(site.origin);
  const runner = await page.evaluateHandle(
    async (base) => (await import(`${base}runner.js`)).createRunner(),
    site.base,
  );
  for (const { seed, verdicts } of results) {
    const { checks } = await runner.evaluate(({ run }, checks) => run('', { checks }), suiteOf(seed));
    expect(
      checks.map(({ name, passed, message }) => verdict(name, passed, name === 'trail' ? message : '')),
      `seed ${seed}`,
    ).toEqual(verdicts);
  }
});
