// A first visit on a slow line, beside Codapi.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT, startSite } from '../support/server.js';
import { interleave, median, ratio, sleep } from './rounds.js';

const LINE = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 200_000 };
const CODE = 'for (const two of [2]) console.log([1, { two }]);';

function serveGzipped(site, name, folder, script, body) {
  for (const file of readdirSync(folder).filter((one) => /\.m?js$/.test(one)))
    site.serve(`/${name}/${file}`, gzipSync(readFileSync(join(folder, file))), {
      'content-encoding': 'gzip',
      'cache-control': 'max-age=600',
    });
  site.serve(
    `/${name}/`,
    `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>${body}`,
  );
}

/** Runs in the page, so that the driver's own delays are left out. */
function watch() {
  const scope = () => document.querySelector('js-playpen')?.shadowRoot ?? document;
  window.until = (selector) =>
    new Promise(function look(resolve) {
      const found = scope().querySelector(selector);
      if (found) resolve(found);
      else setTimeout(look, 1, resolve);
    });
  const [RUN, OUTPUT] = [
    '[part~=run], codapi-toolbar button',
    '[part~=entry], codapi-output:not([hidden]) code',
  ];
  window.firstRun = async () => {
    const run = await window.until(RUN);
    const button = performance.now();
    run.click();
    await window.until(OUTPUT);
    return { button, output: performance.now() };
  };
  window.timeClick = async () => {
    const [run, start] = [await window.until(RUN), performance.now()];
    run.click();
    await Promise.resolve();
    await window.until(`[data-status=ok] ${OUTPUT}`);
    return performance.now() - start;
  };
}

export async function measureCold(_, browser) {
  const site = await startSite();
  const playpen = `<js-playpen><pre><code>${CODE}</code></pre></js-playpen>`;
  serveGzipped(site, 'ours', join(ROOT, 'dist'), 'embed.js', playpen);
  serveGzipped(
    site,
    'codapi',
    join(ROOT, 'node_modules/@antonz/codapi/dist'),
    'snippet.js',
    `<pre>${CODE}</pre><codapi-snippet engine="browser" sandbox="javascript"></codapi-snippet>`,
  );

  const visit = (name, read) => async () => {
    const page = await browser.newPage();
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', LINE);
    await page.addInitScript(watch);
    await page.goto(`${site.origin}/${name}/`, { waitUntil: 'commit' });
    return read(page).finally(() => page.close());
  };
  const runs = (page) => page.evaluate('firstRun()');
  async function runsAndEdits(page) {
    const times = await runs(page);
    const monaco = await page.evaluate(async () => {
      const start = performance.now();
      (await window.until('textarea')).focus();
      await window.until('.view-line');
      return performance.now() - start;
    });
    return { ...times, monaco };
  }
  async function readsFirst(page) {
    const clicks = [];
    await sleep(3000);
    for (let count = 0; count < 4; count++)
      clicks.push(await sleep(1000).then(() => page.evaluate('timeClick()')));
    return { first: clicks[0], later: median(clicks.slice(1)) };
  }

  const rounds = await interleave(7, {
    ours: visit('ours', runsAndEdits),
    codapi: visit('codapi', runs),
    patient: visit('ours', readsFirst),
  });
  site.close();
  const againstCodapi = (measure, key) =>
    ratio(
      measure,
      null,
      rounds,
      ({ ours }) => ours[key],
      ({ codapi }) => codapi[key],
    );
  return [
    againstCodapi('Cold: the Run button, against Codapi', 'button'),
    againstCodapi('Cold: first output, against Codapi', 'output'),
    ratio(
      'Cold: from focus to Monaco, against first output',
      null,
      rounds,
      ({ ours }) => ours.monaco,
      ({ ours }) => ours.output,
    ),
    ratio(
      'A first click after reading, against a later one',
      null,
      rounds,
      ({ patient }) => patient.first,
      ({ patient }) => patient.later,
    ),
  ];
}
