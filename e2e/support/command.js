// Runs the built command line in a folder of its own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base } from '@playwright/test';
import { findChromium } from './browsers.js';
import { ROOT } from './server.js';

export const CLI = `${ROOT}/dist/node/cli.js`;

export function writeFiles(folder, files, options) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, options);
  }
}

/** Runs a program in `cwd`, where `playpen check` will find the test browser. */
export function runIn(cwd, [program, ...args], env = {}) {
  const own = { GITHUB_ACTIONS: undefined, GITHUB_WORKSPACE: undefined, PLAYPEN_BROWSER: findChromium() };
  return spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...own, ...env },
    encoding: 'utf8',
    timeout: 120_000,
  });
}

export const playpenIn = (cwd, ...args) => runIn(cwd, [process.execPath, CLI, ...args]);

/** Takes the commands in turn, and gives the last one's outcome and the files as they then are. */
export function playpenWith({ files, env = () => ({}) }, ...commands) {
  const cwd = mkdtempSync(join(tmpdir(), 'playpen-check-'));
  writeFiles(cwd, files, { mode: 0o755 });
  const { status, stdout, stderr } = commands
    .map((args) => runIn(cwd, [process.execPath, CLI, ...args], env(cwd)))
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

/** Gives each test an empty `folder`. */
export const testInFolder = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  folder: async ({}, provide) => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'playpen-command-')));
    await provide(folder);
    rmSync(folder, { recursive: true });
  },
});
