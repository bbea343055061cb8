// Runs the built command line in a folder of its own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findChromium } from './browsers.js';
import { ROOT } from './server.js';

/** Takes the commands in turn, and gives the last one's outcome and the files as they then are. */
export function playpenWith({ files, env = () => ({}) }, ...commands) {
  const cwd = mkdtempSync(join(tmpdir(), 'playpen-check-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content, { mode: 0o755 });
  }
  const variables = {
    ...process.env,
    GITHUB_ACTIONS: undefined,
    GITHUB_WORKSPACE: undefined,
    PLAYPEN_BROWSER: findChromium(),
    ...env(cwd),
  };
  const { status, stdout, stderr } = commands
    .map((args) =>
      spawnSync(process.execPath, [`${ROOT}/dist/node/cli.js`, ...args], {
        cwd,
        env: variables,
        encoding: 'utf8',
      }),
    )
    .at(-1);
  const after = Object.fromEntries(Object.keys(files).map((name) => [name, readFileSync(join(cwd, name))]));
  rmSync(cwd, { recursive: true });
  return { status, stdout, stderr, after };
}

export const playpen = (files, ...args) => playpenWith({ files }, args);

export const reportOn = (files, ...args) =>
  JSON.parse(playpen(files, 'check', '.', '--json', ...args).stdout);

export const failuresIn = (files, ...args) =>
  reportOn(files, ...args).failures.map(({ file, line, kind }) => `${file}:${line} ${kind}`);

export const fence = (info, ...lines) => ['```' + info, ...lines, '```', ''].join('\n') + '\n';
