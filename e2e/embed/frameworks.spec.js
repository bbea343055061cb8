// Frameworks that render the element in the browser set its properties, before or after its upgrade.
import { build } from 'vite';
import { ROOT } from '../support/server.js';
import { button, expect, runElement, test } from '../support/test.js';

const APP = `
  import { createElement as h, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { Playpen } from '${ROOT}/dist/node/react.js';
  function App() {
    const [after, setAfter] = useState('one');
    return h('main', null,
      h('button', { onClick: () => setAfter('two') }, 'Follow the second'),
      h('button', { onClick: () => setAfter(undefined) }, 'Follow none'),
      h(Playpen, { id: 'one', code: 'const word = "first"' }),
      h(Playpen, { id: 'two', code: 'const word = "second"' }),
      h(Playpen, { id: 'wrapped', after, code: 'word' }),
      h('js-playpen', { id: 'bare', after, previewHeight: 77, html: '<p>' }, h('pre', null, 'word')));
  }
  createRoot(document.getElementById('app')).render(h(App));`;

async function bundledApp() {
  const { output } = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'app',
        enforce: 'pre',
        // The test decides when the element is defined.
        resolveId: (id) => ({ app: `${ROOT}/app.js`, '../bundler/embed.js': `${ROOT}/nothing.js` })[id],
        load: (id) => ({ [`${ROOT}/app.js`]: APP, [`${ROOT}/nothing.js`]: '' })[id],
      },
    ],
    build: { write: false, rolldownOptions: { input: 'app', output: { codeSplitting: false } } },
  });
  return output[0].code;
}

for (const order of [
  ['embed', 'app'],
  ['app', 'embed'],
]) {
  test(`React keeps "after" up to date when the ${order[0]} script comes first`, async ({ page, site }) => {
    site.serve('/app.js', await bundledApp());
    site.serve('/react', '<!doctype html><div id="app"></div>');
    await page.goto(`${site.origin}/react`);
    for (const script of order) {
      await page.evaluate(
        (address) => import(address).then(() => null),
        script === 'app' ? '/app.js' : `${site.base}embed.js`,
      );
      if (script === 'app') await page.locator('#bare').waitFor();
    }
    async function expectBoth(text) {
      for (const id of ['#wrapped', '#bare']) {
        await button(page.locator(id), 'Run').click();
        await expect(page.locator(id).getByRole('log')).toContainText(text);
      }
    }
    await expectBoth("'first'");
    await expect(page.locator('#bare .preview')).toHaveCSS('height', '78px');
    await button(page, 'Follow the second').click();
    await expectBoth("'second'");
    await button(page, 'Follow none').click();
    await expectBoth('word is not defined');
  });
}

for (const when of ['before', 'after']) {
  test(`each attribute can be set as a property ${when} the upgrade`, async ({ page, site }) => {
    const given = {
      after: [['a', 'b'], 'a b'],
      allow: [['https://a.invalid', 'https://b.invalid'], 'https://a.invalid https://b.invalid'],
      autorun: [false, null],
      globals: [{ n: 6 }, '{"n":6}'],
      lint: ['-equality', '-equality'],
      readonly: [true, ''],
      strict: [false, 'false'],
      theme: [undefined, null],
      timeoutMs: [500, '500'],
    };
    await page.goto(site.origin);
    const define = () => page.evaluate((base) => import(`${base}embed.js`).then(() => null), site.base);
    if (when === 'after') await define();
    await page.evaluate((properties) => {
      document.body.innerHTML = `<js-playpen id="a">let a = 3</js-playpen><js-playpen id="b">let b = 4</js-playpen>
        <js-playpen theme="dark">sum = n * (a + b)</js-playpen>`;
      for (const [name, [value]] of Object.entries(properties)) document.body.lastChild[name] = value;
    }, given);
    await define();

    const playpen = page.locator('js-playpen').last();
    for (const [name, [, text]] of Object.entries(given))
      expect(await playpen.getAttribute(name.replace('Ms', '-ms')), name).toBe(text);
    expect((await runElement(playpen)).value.text).toBe('42');
    expect(
      await playpen.evaluate((element) => {
        element.after('a sibling');
        return [element.nextSibling.data, element.readonly, element.autorun, element.timeoutMs];
      }),
    ).toEqual(['a sibling', true, false, '500']);
  });
}
