// Installs, builds and serves one small project.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect } from '@playwright/test';
import { preview } from 'vite';
import { findChromium } from '../support/browsers.js';
import { writeFiles } from '../support/command.js';
import { newerNodeFolder } from './newerNode.js';

const QUIET = {
  ASTRO_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
  CI: '1',
  npm_config_loglevel: 'error',
};

/** `npm run` hands its own settings down, and an author's shell has none of them. */
const OWN_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache)$)/.test(name)),
);

function start({ folder, path }, command) {
  const env = { ...OWN_ENV, ...QUIET, PLAYPEN_BROWSER: findChromium(), PATH: path };
  const child = spawn(command, { cwd: folder, shell: true, detached: true, env });
  let said = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (said += chunk));
  return { child, said: () => stripVTControlCharacters(said) };
}

/** Gives all that the command printed. */
export async function run(project, command, exitCode = 0) {
  const { child, said } = start(project, command);
  expect(await new Promise((ended) => child.on('close', ended)), said()).toBe(exitCode);
  return said();
}

/** Gives the project: its `folder`, and the `path` on which its commands are found. */
export async function install(name, site, tarballs = [process.env.PLAYPEN_TARBALL]) {
  const { packages, files, type = 'module', needsNewerNode } = site;
  const folder = join(process.env.PLAYPEN_SITES, name.replace(/\W+/g, '-'));
  const path = [...(needsNewerNode ? [newerNodeFolder()] : []), process.env.PATH].join(delimiter);
  // What an earlier run left, in a folder that is kept.
  for (const old of existsSync(folder) ? readdirSync(folder) : [])
    if (old !== 'node_modules') rmSync(join(folder, old), { recursive: true });
  writeFiles(folder, {
    'package.json': JSON.stringify({ private: true, type: type ?? undefined, dependencies: packages }),
    ...files,
  });
  for (const stale of ['js-playpen', '.cache', '.vite', '.astro'])
    rmSync(join(folder, 'node_modules', stale), { recursive: true, force: true });
  const quoted = tarballs.map((tarball) => `"${tarball}"`).join(' ');
  await run({ folder, path }, `npm install --no-audit --no-fund --prefer-offline ${quoted}`);
  return { folder, path };
}

/** As a host that sends no CORS headers. */
export async function startPlainServer(base, folder) {
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    logLevel: 'silent',
    base,
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: await freePort(), cors: false },
  });
  return { origin: `http://127.0.0.1:${server.httpServer.address().port}`, close: () => server.close() };
}

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

export async function startDevServer(project, commandFor, path) {
  const port = await freePort();
  const { child, said } = start(project, commandFor(port));
  const origin = `http://127.0.0.1:${port}`;
  const close = () => child.exitCode === null && process.kill(-child.pid);
  const answers = () =>
    fetch(origin + path, { headers: { accept: 'text/html' } }).then(({ ok }) => ok || said(), said);
  await expect
    .poll(answers, { timeout: 180_000 })
    .toBe(true)
    .catch((error) => Promise.reject((close(), error)));
  return { origin, said, close };
}
