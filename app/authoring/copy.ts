import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { DIST, staticFiles } from './staticFiles.ts';
import { UsageError } from './usageError.ts';

/** Names that a site may well have itself, and what shows that such a file is an earlier copy of ours. */
const SIGNATURES: Record<string, string> = {
  'index.html': '<title>Playpen: ',
  'tutorial.html': 'A sample tutorial made with Playpen',
  'icon.svg': 'id="playpen-icon"',
  'sandbox.html': '<title>Playpen sandbox',
  'embed.js': 'js-playpen',
  'runner.js': 'createRunner',
};

const isOurs = (path: string, signature: string): boolean => readFileSync(path, 'utf8').includes(signature);

/** Whether `copyTo` wrote this file. */
export function isCopied(path: string): boolean {
  const signature = SIGNATURES[basename(path)];
  return signature !== undefined && existsSync(join(dirname(path), 'embed.js')) && isOurs(path, signature);
}

export function copyTo(folder: string): string {
  const foreign = Object.entries(SIGNATURES).find(([name, signature]) => {
    const path = join(folder, name);
    return existsSync(path) && !isOurs(path, signature);
  });
  if (foreign)
    throw new UsageError(
      `${join(folder, foreign[0])} is not Playpen's and would be overwritten. Give Playpen a folder of its own, such as ${join(folder, 'playpen')}.`,
    );

  const names = staticFiles();
  try {
    mkdirSync(folder, { recursive: true });
    for (const name of names) copyFileSync(join(DIST, name), join(folder, name));
  } catch (cause) {
    throw new UsageError(`Could not write to ${folder}: ${(cause as Error).message}`, { cause });
  }
  return `Copied ${names.length} files to ${folder}. Load embed.js from there with <script type="module">.`;
}
