// Installs the package outside the checkout, as an author would. npm stays offline, on its cache.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, createServer } from 'vite';
import { writeFiles } from './command.js';
import { ROOT, startSite } from './server.js';
import { block, button, expect, setCode, test } from './test.js';

const exec = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd })).stdout;

/** Makes a repository of the checkout as it is now, and gives its URL. */
export async function gitSnapshot(folder) {
  const listed = await exec(
    ROOT,
    'git',
    'ls-files',
    '--cached',
    '--others',
    '--exclude-standard',
    '--deduplicate',
  );
  for (const file of listed.trim().split('\n')) cpSync(join(ROOT, file), join(folder, file));
  await exec(folder, 'git', 'init');
  await exec(folder, 'git', 'add', '.');
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  await exec(folder, 'git', ...author, 'commit', '-qm', 'Snapshot');
  return `git+file://${folder}`;
}

const SOURCES = {
  async 'npm pack'(folder) {
    // Without `prepare`, which would rebuild dist/ under the other tests.
    writeFiles(folder, {
      'package.json': JSON.stringify({ ...JSON.parse(readFileSync(`${ROOT}/package.json`)), scripts: {} }),
    });
    cpSync(`${ROOT}/dist`, `${folder}/dist`, { recursive: true });
    return join(folder, (await exec(folder, 'npm', 'pack', '--silent')).trim());
  },
  'a git URL': gitSnapshot,
};

const APP = {
  'package.json': '{ "type": "module", "private": true }',
  'index.html': '<!doctype html><div id="app"></div><script type="module" src="/main.tsx"></script>',
  'main.tsx': `
    import { createRunner, type RunResult } from 'js-playpen';
    import { Playpen } from 'js-playpen/react';
    import { useState } from 'react';
    import { createRoot } from 'react-dom/client';
    const { value } = await createRunner().run('"6 * 7"');
    function App() {
      const [code, setCode] = useState(value!.text.slice(1, -1));
      const onResult = (result: RunResult) => (document.title = result.status);
      return <><Playpen code={code} timeoutMs={5000} onResult={onResult} /><button onClick={() => setCode('"next"')}>Next</button></>;
    }
    // @ts-expect-error The types must be real enough to refuse this.
    export const wrong = <Playpen timeoutMs="soon" />;
    createRoot(document.getElementById('app')!).render(<App />);`,
  'server.js': `
    import 'js-playpen'; import 'js-playpen/embed'; import 'js-playpen/remark'; import 'js-playpen/markdown-it';
    import { Playpen } from 'js-playpen/react';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    console.log(renderToString(createElement(Playpen, { code: '1 < 2', strict: false })));`,
};

async function usesReactApp(page, url) {
  await page.goto(url);
  await button(page, 'Run').click();
  await expect(page.getByRole('log')).toHaveText('42');
  await expect(page).toHaveTitle('ok');
  await button(page, 'Next').click();
  await expect(page.getByRole('textbox')).toHaveValue('"next"');
  await setCode(page, '[1]');
  await page.keyboard.type('.flatM');
  await expect(page.locator('.suggest-widget')).toContainText('flatMap');
}

export function testInstallFrom(name) {
  let scratch;
  test.beforeEach(() => (scratch = realpathSync(mkdtempSync(join(tmpdir(), 'playpen-package-')))));
  test.afterEach(() => rmSync(scratch, { recursive: true, force: true }));

  test(`installed from ${name}: a plain page, a server, types, and Vite in dev and built`, async ({
    page,
  }) => {
    test.setTimeout(240_000);
    const app = join(scratch, 'app');
    writeFiles(app, APP);
    const source = await SOURCES[name](join(scratch, 'source'));
    await exec(app, 'npm', 'install', '--offline', '--allow-git=root', source);
    for (const peer of ['react', 'react-dom', '@types'])
      symlinkSync(`${ROOT}/node_modules/${peer}`, `${app}/node_modules/${peer}`);

    expect(await exec(app, 'node', 'server.js')).toContain(
      '<js-playpen strict="false"><pre><code>1 &lt; 2</code></pre></js-playpen>',
    );
    await exec(
      app,
      `${ROOT}/node_modules/.bin/tsc`,
      'main.tsx',
      '--noEmit',
      '--strict',
      '--jsx',
      'react-jsx',
      '--module',
      'preserve',
      '--target',
      'esnext',
    );

    const playpen = `${app}/node_modules/.bin/playpen`;
    await exec(app, playpen, 'copy', 'plain/playpen');
    await exec(app, playpen, 'copy', 'plain/playpen');
    await expect(exec(app, playpen, 'copy', '.')).rejects.toThrow("index.html is not Playpen's");
    writeFiles(app, {
      'plain/index.html': `<!doctype html><script type="module" src="playpen/embed.js"></script>${block('6 * 7')}`,
    });
    await build({ root: app, base: './', logLevel: 'error', build: { minify: false } });

    const site = await startSite({ '/plain/': `${app}/plain`, '/built/': `${app}/dist` });
    const dev = await (
      await createServer({ root: app, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } })
    ).listen();
    try {
      await page.goto(`${site.origin}/plain/`);
      await button(page, 'Run').click();
      await expect(page.getByRole('log')).toHaveText('42');
      await usesReactApp(page, `${site.origin}/built/`);
      await usesReactApp(page, dev.resolvedUrls.local[0]);
    } finally {
      site.close();
      await dev.close();
    }
  });
}
