import { block, button, expect, test } from '../support/test.js';

const MARKUP = '<img src=x onerror="top.document.title = \'breached\'">';

for (const env of ['worker', 'dom']) {
  test(`markup from a ${env} run stays text in the console`, async ({ page, lesson }) => {
    const code = `const m = ${JSON.stringify(MARKUP)};
      console.log(m, { [m]: m }, Symbol(m)); console.table([{ [m]: m }]); console.group(m); console.log('%c' + m, m); alert(m);
      window[m] = 1; setTimeout(() => { throw Object.assign(new Error(m), { name: m }) }); prompt(m, m); m`;
    const playpen = await lesson(
      block(code, `env="${env}" values`, { checks: 'test(m, () => expect(m).toBe(""))' }),
    );
    await button(playpen, 'Check').click();
    await button(playpen, 'OK').click();
    await expect(playpen.locator('.checks')).toContainText(MARKUP);
    await expect(playpen.locator('.leaks')).toContainText(MARKUP);
    await expect(playpen.locator('.kind-error')).toContainText(MARKUP);
    await expect(playpen.locator('img')).toHaveCount(0);
    await expect(page).toHaveTitle('Lesson');

    // The control: as HTML, the same text does run.
    await playpen.getByRole('log').evaluate((log, html) => (log.innerHTML = html), MARKUP);
    await expect(page).toHaveTitle('breached');
  });
}

test('sandbox.html does nothing when opened directly', async ({ page, site }) => {
  const boot = {
    playpen: 'boot',
    version: 1,
    policy: '',
    source: 'var exported = async () => { document.title = "ran" }',
  };
  await page.goto(site.other);
  const opening = page.waitForEvent('popup');
  await page.evaluate((url) => void (window.popup = open(url)), `${site.base}sandbox.html`);
  const popup = await opening;
  await popup.waitForLoadState();
  await page.evaluate((message) => window.popup.postMessage(message, '*'), boot);
  await popup.evaluate(
    (message) =>
      new Promise(
        (heard) => (
          addEventListener('message', ({ data }) => data === 'last' && heard()),
          postMessage(message),
          postMessage('last')
        ),
      ),
    boot,
  );
  await expect(popup).toHaveTitle('Playpen sandbox');

  // The control: in a sandboxed frame, the same message runs.
  await page.setContent(`<iframe sandbox="allow-scripts" src="${site.base}sandbox.html"></iframe>`);
  await page.evaluate((message) => frames[0].postMessage(message, '*'), boot);
  await expect.poll(() => page.frames()[1].title()).toBe('ran');
});

test('a preview can open no window and no peer connection, though an ordinary frame can', async ({
  page,
  site,
}) => {
  // With no servers named, making a connection sends nothing.
  const html = `<button>Try</button><script>
    document.querySelector('button').onclick = (event) => {
      const works = (attempt) => { try { attempt().close(); return 'open' } catch { return 'shut' } };
      const real = Function('return this')();
      event.target.textContent = [() => real.open('${site.other}/'), () => new real.RTCPeerConnection()].map(works);
    };
  </script>`;
  site.serve('/ordinary', html);
  site.serve('/framed', '<iframe src="/ordinary"></iframe><div></div>');
  await page.goto(`${site.origin}/framed`);
  await page.evaluate(
    async ([base, html]) =>
      (await import(`${base}runner.js`))
        .createRunner({ previewContainer: document.querySelector('div') })
        .run('', { html }),
    [site.base, html],
  );
  for (const [frame, outcome] of [
    [page.frameLocator('body > iframe'), 'open,open'],
    [page.frameLocator('div > iframe').frameLocator('iframe'), 'shut,shut'],
  ]) {
    await frame.getByRole('button').press('Enter');
    await expect(frame.getByRole('button')).toHaveText(outcome);
  }
});
