// Packs Playpen once for all the sites. PLAYPEN_SITES names a folder in which to keep them between runs.
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/server.js';

export default function pack() {
  const isKept = Boolean(process.env.PLAYPEN_SITES);
  const folder = (process.env.PLAYPEN_SITES ||= mkdtempSync(join(tmpdir(), 'playpen-sites-')));
  mkdirSync(folder, { recursive: true });
  const name = execSync(`npm pack --silent --pack-destination "${folder}"`, {
    cwd: ROOT,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  process.env.PLAYPEN_TARBALL = join(folder, name.trim());
  return () => isKept || rmSync(folder, { recursive: true });
}
