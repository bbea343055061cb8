// Opens one page in a browser of the Chromium family, with no driver.
import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const HELPERS_WAIT_MS = 1000;
const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-sync',
  '--disable-extensions',
  '--disable-background-networking',
  '--disable-component-update',
];

/** Returns what closes it and removes its profile. `onExit` hears of a browser that ends by itself. */
export function openInBrowser(
  browser: string,
  url: string,
  onExit: (reason: string) => void,
): () => Promise<void> {
  const profile = mkdtempSync(join(tmpdir(), 'playpen-'));
  // Chromium refuses to start as root with its own sandbox on.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // The debugging pipe keeps it open, opens no port, and ends it if this process dies.
  const child = spawn(
    browser,
    [...FLAGS, ...asRoot, '--remote-debugging-pipe', `--user-data-dir=${profile}`, url],
    { stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'] },
  );
  let said = '';
  child.stderr?.on('data', (chunk) => (said = (said + String(chunk)).slice(-500)));
  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('exit', (code) => resolve(`it exited with code ${code}. ${said.trim()}`));
  });
  const helpersEnded = new Promise((resolve) => child.on('close', resolve));
  void ended.then(onExit);

  return async () => {
    child.kill();
    // One that hung as it started may not heed that.
    void setTimeout(HELPERS_WAIT_MS * 3, null, { ref: false }).then(() => child.kill('SIGKILL'));
    await ended;
    // Its helper processes go on writing to the profile until they too have let go of the pipes.
    await Promise.race([helpersEnded, setTimeout(HELPERS_WAIT_MS, null, { ref: false })]);
    for (const stream of child.stdio) stream?.destroy();
    // What cannot be removed is left for the system, which clears its temporary folder.
    await rm(profile, { recursive: true, force: true }).catch(() => null);
  };
}
