// Runs the files of e2e/runner/cases inside a page. They need no driver, so any engine can run them.
import { config, expect } from '/node_modules/chai/index.js';

config.truncateThreshold = 0;

const BASE = '/static/playpen/';
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function runCase(file, name, other) {
  const { createRunner } = await import(`${BASE}runner.js`);
  const cases = (await import(`/e2e/runner/cases/${file}`)).default;
  const container = document.body.appendChild(document.createElement('div'));
  const runners = [];
  const newRunner = (options) =>
    runners[runners.push(createRunner({ previewContainer: container, ...options })) - 1];
  const runner = newRunner();

  async function printed(code, options) {
    const { status, errors, output } = await runner.run(code, options);
    expect(status, JSON.stringify(errors)).to.equal('ok');
    return output.map(({ text }) => text);
  }
  async function until(condition) {
    for (let tries = 0; tries < 500 && !(await condition()); tries++) await sleep(20);
    expect(Boolean(await condition()), String(condition)).to.equal(true);
  }

  try {
    await cases[name]({
      base: location.origin + BASE,
      other,
      container,
      expect,
      newRunner,
      runner,
      run: runner.run,
      printed,
      sleep,
      until,
      leaksOf: ({ leaks }) => leaks.map(({ kind, name }) => `${kind} ${name}`).sort(),
      answering: (...answers) => ({ onPrompt: async () => answers.shift() ?? null }),
      rejection: (promise) =>
        promise.then(
          () => expect.fail('It should have rejected'),
          (error) => error,
        ),
      requests: async (prefix) =>
        (await (await fetch('/requests')).json()).filter((path) => path.startsWith(prefix)),
    });
  } finally {
    for (const made of runners) made.dispose();
    container.remove();
  }
}
