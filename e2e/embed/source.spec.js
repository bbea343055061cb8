import { block, button, codeOf, expect, runElement, test, testInOwnContext } from '../support/test.js';

const inPre = (markup) => `<js-playpen><pre><code>${markup}</code></pre></js-playpen>`;

test('reads code out of any markup', async ({ lesson }) => {
  const expected = [
    [inPre('"&amp;lt;" &lt; "&amp;amp;"'), '"&lt;" < "&amp;"'],
    [inPre('\n\n    if (a) {\n      b\n\n    }\n  \n'), 'if (a) {\n  b\n\n}'],
    [inPre('\n\t\ta\n\t\t\tb\n\t'), 'a\n\tb'],
    [
      inPre('<span class="line"><b>a</b></span>\n<span class="line"></span>\n<span class="line">b</span>'),
      'a\n\nb',
    ],
    [
      inPre('<span class="token-line">a<br></span><span class="token-line">&nbsp;&nbsp;b<br></span>'),
      'a\n  b',
    ],
    [inPre('<div><span class="ln">1</span>a</div><div></div><div>b</div><button>Copy</button>'), 'a\n\nb'],
    ['<js-playpen><table><tr><td><pre>1\n2</pre><td><pre>a\nb</pre></table></js-playpen>', 'a\nb'],
    [
      '<js-playpen><script type="text/plain">\n  1 < 2 && "&lt;"\n</script><pre slot="setup" hidden>no</pre></js-playpen>',
      '1 < 2 && "&lt;"',
    ],
  ];
  const playpens = await lesson(expected.map(([markup]) => markup).join(''));
  await button(playpens.first(), 'Run').waitFor();
  expect(await playpens.evaluateAll((all) => all.map(({ code }) => code))).toEqual(
    expected.map(([, code]) => code),
  );
});

test('a src file reads the same however it was saved, and a missing one says so', async ({
  site,
  lesson,
}) => {
  const clean = 'const a = "żółw";\nnull.x';
  const windows = `\uFEFF${clean.replace('\n', '\r\n')}\r\n`;
  const files = {
    '/bom.js': windows,
    '/le.js': Buffer.from(windows, 'utf16le'),
    '/be.js': Buffer.from(windows, 'utf16le').swap16(),
  };
  for (const [path, body] of Object.entries(files)) site.serve(path, body);
  const playpens = await lesson(
    [...Object.keys(files), '/late.js'].map((src) => `<js-playpen src="${src}"></js-playpen>`).join(''),
  );
  for (const at of [0, 1, 2]) {
    expect((await runElement(playpens.nth(at))).errors[0].line).toBe(2);
    expect(await codeOf(playpens.nth(at))).toBe(clean);
  }
  await expect(playpens.last().locator('.notice')).toContainText('Could not load /late.js: HTTP 404');
  await expect(runElement(playpens.last())).rejects.toThrow('HTTP 404');
  site.serve('/late.js', '1');
  await button(playpens.last(), 'Try again').click();
  await expect.poll(() => codeOf(playpens.last())).toBe('1');
});

test('has code, run, stop, reset and a bubbling event', async ({ page, lesson }) => {
  await lesson(`<div style="height: 3000px"></div>${block('"author"')}`);
  expect(
    await page.evaluate(async () => {
      const element = document.querySelector('js-playpen');
      const heard = [];
      document.addEventListener('playpen-result', ({ detail }) => heard.push(detail.status));
      element.code = 'for (;;) {}';
      const stopped = element.run();
      element.stop();
      await stopped;
      element.reset();
      const made = document.body.appendChild(
        Object.assign(document.createElement('js-playpen'), { code: '"made"' }),
      );
      return [(await element.run()).value.text, (await made.run()).value.text, heard];
    }),
  ).toEqual(["'author'", "'made'", ['stopped', 'ok', 'ok']]);
});

test('attributes mirror the options, and a bad one is named', async ({ lesson }) => {
  const playpens = await lesson(
    block('x = n; for (;;) {}', `strict="false" timeout-ms="300" globals='{"n":1}'`) +
      block('1', 'timeout-ms="soon"'),
  );
  expect(await runElement(playpens.first())).toMatchObject({
    endedBy: 'timeoutMs',
    leaks: [{ name: 'x', kind: 'added' }],
  });
  await button(playpens.last(), 'Run').click();
  await expect(playpens.last().getByRole('log')).toContainText('"timeout-ms" must be a number');
});

test('readonly, theme, CSS variables, parts and labels', async ({ page, lesson }) => {
  const playpen = await lesson(`
    <style>js-playpen { --playpen-accent: rgb(200, 0, 0) } js-playpen::part(frame) { border-radius: 1px }</style>
    <script type="application/json" data-playpen-labels>{ "run": "Los", "statusOk": "Gut" }</script>
    ${block('1', `readonly theme="dark" labels='{"statusOk":"Fertig"}'`)}`);
  await expect(button(playpen, 'Los')).toHaveCSS('background-color', 'rgb(200, 0, 0)');
  await expect(playpen.locator('.playpen')).toHaveCSS('background-color', 'rgb(22, 24, 31)');
  await expect(playpen.locator('.playpen')).toHaveCSS('border-radius', '1px');
  await playpen.locator('.editor').click();
  await page.keyboard.type('23');
  await button(playpen, 'Los').click();
  await expect(playpen.getByRole('status')).toContainText('Fertig');
  expect(await codeOf(playpen)).toBe('1');
});

test('autorun waits to be seen, and never runs a saved edit', async ({ page, lesson }) => {
  const playpens = await lesson(
    `${block('"near"', 'autorun')}<div style="height: 800px"></div>${block('"far"', 'autorun')}`,
  );
  await expect(playpens.first().getByRole('log')).toHaveText("'near'");
  await expect(playpens.last().locator('.results')).toHaveAttribute('data-status', 'idle');
  await playpens.first().evaluate((element) => (element.code = '"edited"'));
  await page.reload();
  await expect(playpens.first().getByRole('textbox')).toHaveValue('"edited"');
  await playpens.last().scrollIntoViewIfNeeded();
  await expect(playpens.last().getByRole('log')).toHaveText("'far'");
  await expect(playpens.first().locator('.results')).toHaveAttribute('data-status', 'idle');
});

test('one attribute enhances existing code blocks', async ({ page, site }) => {
  site.serve(
    '/blog',
    `<!doctype html><script type="module" src="${site.base}embed.js" data-playpen="code.language-js"></script>
    <pre><code class="language-js">6 * 7</code></pre><pre><code class="language-sh">ls</code></pre>`,
  );
  await page.goto(`${site.origin}/blog`);
  await button(page, 'Run').click();
  await expect(page.getByRole('log')).toHaveText('42');
});

test('the playground’s embed code works on another site', async ({ page, site }) => {
  await page.goto(`${site.base}#example.leak`);
  await page.getByLabel('Strict mode').uncheck();
  await button(page, 'Copy embed code').click();
  site.serve('/pasted', `<!doctype html>${await page.getByLabel('Text to copy').inputValue()}`);
  await page.goto(`${site.other}/pasted`);
  expect((await runElement(page.locator('js-playpen'))).leaks).toContainEqual({
    name: 'total',
    kind: 'added',
    line: 10,
  });
});

test.describe('without JavaScript', () => {
  const test = testInOwnContext;
  test.use({ javaScriptEnabled: false });
  test('the tutorial’s code stays readable', async ({ page, site }) => {
    await page.goto(`${site.base}tutorial.html`);
    await expect(page.getByText('function makeCounter()')).toBeVisible();
  });
});

test('code that a script set outlasts a later id', async ({ lesson }) => {
  const playpens = await lesson(`<js-playpen></js-playpen>${block('1')}`);
  for (const playpen of await playpens.all()) {
    await button(playpen, 'Run').waitFor();
    const value = await playpen.evaluate(async (element) => {
      element.code = '6 * 7';
      element.id = `named-${Math.random()}`;
      return (await element.run()).value?.text;
    });
    expect(value).toBe('42');
  }
});

test('a reader’s edit of code that a script set outlasts a later id', async ({ page, lesson }) => {
  const playpen = await lesson('<js-playpen></js-playpen>');
  await button(playpen, 'Run').waitFor();
  await playpen.evaluate((element) => (element.code = '6 * '));
  await playpen.locator('.editor').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('7');
  await playpen.evaluate((element) => (element.id = 'named'));
  expect((await runElement(playpen)).value.text).toBe('42');
});
