// Finds the test browsers, and installs them where it can.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

export const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

export const findChromium = () =>
  process.env.PLAYPEN_BROWSER ??
  onPath('chromium', 'chromium-browser', 'google-chrome') ??
  [chromium.executablePath()].find(existsSync);

export const canUseApt = () => process.getuid?.() === 0 && onPath('apt-get') !== undefined;

export function aptInstall(...packages) {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-y', '-qq', ...packages], options);
}

export function ensureChromium() {
  if (findChromium()) return findChromium();
  // Ubuntu's package of that name is only a stub for a snap.
  if (canUseApt() && !onPath('snap') && !existsSync('/etc/lsb-release'))
    aptInstall('--no-install-recommends', 'chromium', 'fonts-dejavu-core');
  else
    execFileSync('npx', ['playwright', 'install', 'chromium'], {
      stdio: 'inherit',
      shell: process.platform === 'win32',
    });
  return findChromium();
}
