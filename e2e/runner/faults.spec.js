import { inEngine } from '../support/driverless.js';
import { BASE } from '../support/server.js';
import { block, button, codeOf, expect, runElement, test } from '../support/test.js';

test('running out of memory is a crash, and the next run works', async () => {
  const flags = ['--js-flags=--max-old-space-size=256'];
  expect(await inEngine('chromium', '/e2e/runner/exhaustMemory.js', { flags })).toEqual({
    status: 'crashed',
    shown: expect.stringMatching(/Crashed.*ran out of memory/),
    keptCode: true,
    next: '42',
  });
});

test('a frame that is slow to load is not charged to the run', async ({ site, lesson }) => {
  site.route(`${BASE}sandbox.html`, () => new Promise((resolve) => setTimeout(resolve, 2500, 'pass')));
  const playpen = await lesson(block('6 * 7', `timeout-ms="1000" sandbox-url="${site.base}sandbox.html"`));
  expect(await runElement(playpen)).toMatchObject({ status: 'ok', value: { text: '42' } });
});

for (const [chunk, attributes] of [
  ['frame', ''],
  ['typescript', 'language="typescript"'],
  ['dom', 'env="dom"'],
]) {
  test(`the ${chunk} chunk fails to load, and later succeeds`, async ({ page, lesson }) => {
    await page.route(`**/${chunk}-*.js*`, (route) => route.abort());
    const playpen = await lesson(block('6 * 7', attributes));
    await button(playpen, 'Run').click();
    await expect(playpen.getByRole('status')).toHaveText('Could not run');
    await expect(playpen.getByRole('log')).toContainText('could not load');
    await page.unrouteAll();
    await button(playpen, 'Run').click();
    await expect(playpen.getByRole('log')).toHaveText('42');
  });
}

test('the interface fails to load: the code stays readable, and a click brings it', async ({
  page,
  lesson,
}) => {
  await page.route('**/controller-*.js*', (route) => route.abort());
  const playpen = await lesson(block('6 * 7'));
  await expect(runElement(playpen)).rejects.toThrow('could not load');
  await page.unrouteAll();
  await page.getByText('6 * 7').click();
  await button(playpen, 'Run').waitFor();
  expect(await codeOf(playpen)).toBe('6 * 7');
});

test('a tab that is frozen and shown again gets no false timeout', async ({ page, lesson }) => {
  const code =
    'console.log("begun"); for (let lap = 0; lap < 4; lap++) await new Promise((r) => setTimeout(r, 100));';
  const playpen = await lesson(block(code, 'timeout-ms="2000"'));
  await runElement(playpen);
  await playpen.evaluate((element) => void (window.running = element.run()));
  const session = await page.context().newCDPSession(page);
  await session.send('Page.setWebLifecycleState', { state: 'frozen' });
  await new Promise((resolve) => setTimeout(resolve, 3500));
  await session.send('Page.setWebLifecycleState', { state: 'active' });
  expect(await page.evaluate('running')).toMatchObject({ status: 'ok' });
});

test('a page stuck past any guard is a timeout, and the next run works', async ({ lesson }) => {
  const playpens = await lesson(
    block('/(a+)+\\1$/.test("a".repeat(60) + "!")', 'env="dom" timeout-ms="500"') + block('6 * 7'),
  );
  await runElement(playpens.last());
  expect((await runElement(playpens.first())).status).toBe('timeout');
  expect((await runElement(playpens.last())).value.text).toBe('42');
});

test('a handler that hangs past any guard is a timeout, and no crash', async ({ lesson }) => {
  const html = `<button onclick='/(a+)+\\1$/.test("a".repeat(60) + "!")'>hang</button>`;
  const playpens = await lesson(block('', 'busy-ms="300"', { html }) + block('6 * 7', 'env="dom"'));
  await runElement(playpens.first());
  const hang = button(playpens.first().frameLocator('.preview iframe').frameLocator('iframe'), 'hang');
  await hang.evaluate((element) => void setTimeout(() => element.click(), 100));
  await expect(playpens.first().getByRole('status')).toContainText('Timed out');
  expect((await runElement(playpens.last())).value.text).toBe('42');
});

test('a response that never ends can be read in a run that asks', async ({ page, site }) => {
  site.route('/ticks', (_, __, response) =>
    response
      .writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/event-stream' })
      .write('tick'),
  );
  await page.goto(site.origin);
  const { value } = await page.evaluate(
    async ({ base, other }) =>
      (await import(`${base}runner.js`))
        .createRunner()
        .run(
          `const { value } = await (await fetch('${other}/ticks')).body.getReader().read(); new TextDecoder().decode(value) + prompt()`,
          { allow: [other], timeoutMs: 3000, onPrompt: () => '!' },
        ),
    { base: site.base, other: site.other },
  );
  expect(value?.text).toBe("'tick!'");
});
