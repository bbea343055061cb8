// Finds an installed browser of the Chromium family and opens one page in it, with no driver.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { UsageError } from '../usageError.ts';

const HELPERS_WAIT_MS = 1000;
const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'brave-browser',
];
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

const onPath = (name: string): string[] =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

function usualPlaces(): string[] {
  const mac = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const windows = [
    process.env.PROGRAMFILES,
    process.env['PROGRAMFILES(X86)'],
    process.env.LOCALAPPDATA,
  ].flatMap((folder) =>
    folder
      ? [
          join(folder, 'Google/Chrome/Application/chrome.exe'),
          join(folder, 'Microsoft/Edge/Application/msedge.exe'),
        ]
      : [],
  );
  const cache = join(homedir(), '.cache/ms-playwright');
  const playwright = (existsSync(cache) ? readdirSync(cache) : []).flatMap((name) =>
    ['chrome-linux64', 'chrome-linux'].map((folder) => join(cache, name, folder, 'chrome')),
  );
  return [...COMMANDS.flatMap(onPath), ...mac, ...windows, ...playwright];
}

export function findBrowser(given: string | undefined = process.env.PLAYPEN_BROWSER): string {
  const found = (given ? [given, ...onPath(given)] : usualPlaces()).find(existsSync);
  if (found) return found;
  throw new UsageError(
    given
      ? `There is no browser at ${given}.`
      : 'No browser found. Install Chrome, Chromium or Edge, or name one with --browser or PLAYPEN_BROWSER.',
  );
}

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
    await ended;
    // Its helper processes go on writing to the profile until they too have let go of the pipes.
    await Promise.race([helpersEnded, setTimeout(HELPERS_WAIT_MS, null, { ref: false })]);
    for (const stream of child.stdio) stream?.destroy();
    // What cannot be removed is left for the system, which clears its temporary folder.
    await rm(profile, { recursive: true, force: true }).catch(() => null);
  };
}
