// The installed browsers of the Chromium family, best first.
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { Launcher } from 'chrome-launcher';
import { UsageError } from '../usageError.ts';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'brave-browser',
];

const onPath = (name: string): string[] =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

function chromes(): string[] {
  try {
    return Launcher.getInstallations();
  } catch {
    // On Linux it throws when it finds none.
    return [];
  }
}

/** The library knows only Chrome and Chromium. */
function others(): string[] {
  const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;
  const edges = [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
    folder ? join(folder, 'Microsoft/Edge/Application/msedge.exe') : [],
  );
  const mac = ['Chromium', 'Microsoft Edge', 'Brave Browser'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const cache = join(homedir(), '.cache/ms-playwright');
  const playwright = (existsSync(cache) ? readdirSync(cache) : []).flatMap((name) =>
    ['chrome-linux64', 'chrome-linux'].map((folder) => join(cache, name, folder, 'chrome')),
  );
  return [...COMMANDS.flatMap(onPath), ...edges, ...mac, ...playwright];
}

/** One that was named is the only one tried. */
export function browsersFor(given: string | undefined = process.env.PLAYPEN_BROWSER): string[] {
  const found = [...new Set(given ? [given, ...onPath(given)] : [...chromes(), ...others()])].filter(
    existsSync,
  );
  if (found.length > 0) return given ? found.slice(0, 1) : found;
  throw new UsageError(
    given
      ? `There is no browser at ${given}.`
      : 'No browser found. Install Chrome, Chromium or Edge, or name one with --browser or PLAYPEN_BROWSER.',
  );
}
