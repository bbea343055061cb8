// npm run dev: serves dist/, and builds it again whenever a source changes.
import { watch } from 'node:fs';
import { createBuilder, loadConfigFromFile, preview } from 'vite';

const SOURCES = ['app', 'worker', 'public', 'index.html'];
const IS_TEST = /\.(test|cases|test-support)\.js$/;
/** An editor's save is often several changes. */
const SETTLE_MS = 100;

// Loaded once, so that the sandbox's scripts that have not changed are not bundled again.
const { config } = await loadConfigFromFile({ command: 'build', mode: 'production' });
const options = { ...config, configFile: false };

async function build() {
  const start = performance.now();
  try {
    await (await createBuilder({ ...options, logLevel: 'warn' })).buildApp();
    console.log(`Built in ${Math.round((performance.now() - start) / 1000)} s. Reload the page to see it.`);
  } catch (error) {
    console.error(`${error.message}\nThe build failed, and waits for a change.`);
  }
}

let latest = build();
let isDue = false;

function buildSoon(_, file) {
  if (isDue || IS_TEST.test(file ?? '')) return;
  isDue = true;
  latest = latest.then(async () => {
    await new Promise((settled) => setTimeout(settled, SETTLE_MS));
    isDue = false;
    await build();
  });
}

for (const source of SOURCES) watch(source, { recursive: true }, buildSoon);
await latest;
(await preview({ ...options, preview: { ...config.preview, port: 0 } })).printUrls();
