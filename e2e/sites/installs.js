// The documented installs, with each package manager. Each builds Playpen again, which is too slow for `npm test`.
import { readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { fence, writeFiles } from '../support/command.js';
import { gitSnapshot, testInstallFrom } from '../support/install.js';
import { ROOT } from '../support/server.js';
import { install, run } from './project.js';

testInstallFrom('a git URL');

const TARBALL = '/path/to/clone/js-playpen-0.1.0.tgz';
const GIT_URL = 'git+file:///path/to/clone';
const MANAGERS = {
  'npm@11': { file: `npm install ${TARBALL}`, git: `npm install ${GIT_URL}` },
  'npm@12': { file: `npm install ${TARBALL}`, git: `npm install --allow-git=root ${GIT_URL}` },
  'pnpm@12': { file: `pnpm add ${TARBALL}`, git: `pnpm add --allow-build=js-playpen@${GIT_URL} ${GIT_URL}` },
};
const MANUAL = ['README.md', 'docs/sites.md'].map((name) => readFileSync(join(ROOT, name), 'utf8')).join('');

for (const [manager, commands] of Object.entries(MANAGERS)) {
  const [name, version] = manager.split('@');

  test.describe(manager, () => {
    let tools;
    test.beforeAll(async () => {
      tools = await install(manager, { packages: { [name]: version }, needsNewerNode: true }, []);
      tools.path = [join(tools.folder, 'node_modules/.bin'), tools.path].join(delimiter);
      expect(await run(tools, `${name} --version`)).toMatch(new RegExp(`^${version}\\.`, 'm'));
    });

    for (const [source, command] of Object.entries(commands))
      test(`installs from a fresh clone's ${source}`, async () => {
        expect(MANUAL).toContain(command);
        // Not within the tools' project, which a package manager would take for the root.
        const [clone, site] = ['clone', 'site'].map((end) => ({
          ...tools,
          folder: `${tools.folder}-${end}`,
        }));
        for (const { folder } of [clone, site]) rmSync(folder, { recursive: true, force: true });
        await gitSnapshot(clone.folder);
        if (source === 'file') await run(clone, `${name} pack`);
        writeFiles(site.folder, {
          'package.json': '{ "private": true }',
          'docs/a.md': fence('js run', '6 * 7; // => 42'),
        });
        await run(site, command.replaceAll('/path/to/clone', clone.folder));

        const playpen = name === 'npm' ? 'npx playpen' : 'pnpm exec playpen';
        expect(await run(site, `${playpen} copy public/playpen`)).toContain('Copied');
        expect(await run(site, `${playpen} check docs/`)).toContain('1 comment compared\n1 passed, 0 failed');
        await run(site, `node -e "import('js-playpen/astro').then((entry) => entry.default())"`);
      });
  });
}
