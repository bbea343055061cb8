// Installs, builds and serves one small project.
import { spawn } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect } from '@playwright/test';

const QUIET = { ASTRO_TELEMETRY_DISABLED: '1', NO_UPDATE_NOTIFIER: '1', CI: '1' };

function start(folder, command) {
  const child = spawn(command, {
    cwd: folder,
    shell: true,
    detached: true,
    env: { ...process.env, ...QUIET },
  });
  let said = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (said += chunk));
  return { child, said: () => stripVTControlCharacters(said) };
}

/** Gives all that the command printed. */
export async function run(folder, command) {
  const { child, said } = start(folder, command);
  expect(await new Promise((ended) => child.on('close', ended)), said()).toBe(0);
  return said();
}

export async function install(name, { packages, files, type = 'module' }) {
  const folder = join(process.env.PLAYPEN_SITES, name.replace(/\W+/g, '-'));
  const all = {
    'package.json': JSON.stringify({ private: true, type: type ?? undefined, dependencies: packages }),
    ...files,
  };
  for (const [file, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  for (const stale of ['js-playpen', '.cache', '.vite', '.astro', '../package-lock.json', '../.astro'])
    rmSync(join(folder, 'node_modules', stale), { recursive: true, force: true });
  await run(folder, `npm install --no-audit --no-fund --prefer-offline "${process.env.PLAYPEN_TARBALL}"`);
  return folder;
}

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

export async function startDevServer(folder, commandFor, path) {
  const port = await freePort();
  const { child, said } = start(folder, commandFor(port));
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
