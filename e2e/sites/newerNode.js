// Astro 6 and 7, npm 12 and the next majors of the others need a newer Node than Playpen does.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onPath } from '../support/browsers.js';

const LEAST = '24.15.0';

/** The folder that holds one: this Node's own, PLAYPEN_NODE's, or conda-forge's if micromamba is installed. */
export function newerNodeFolder() {
  if (process.env.PLAYPEN_NODE) return dirname(process.env.PLAYPEN_NODE);
  if (process.versions.node.localeCompare(LEAST, 'en', { numeric: true }) >= 0)
    return dirname(process.execPath);
  const prefix = join(process.env.PLAYPEN_SITES, 'node');
  if (existsSync(join(prefix, 'bin/node'))) return join(prefix, 'bin');
  if (!onPath('micromamba'))
    throw new Error(`This test needs Node ${LEAST} or later. Run it with one, or name one in PLAYPEN_NODE.`);
  execFileSync('micromamba', [
    'create',
    '-y',
    '-q',
    '-p',
    prefix,
    '-c',
    'conda-forge',
    `nodejs>=${LEAST},<25`,
  ]);
  return join(prefix, 'bin');
}
