// Tells Playpen's files from an author's by their content, since the same names can be either's.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { replaceFile } from '../replaceFile.ts';
import { UsageError } from '../usageError.ts';
import released from './released.json' with { type: 'json' };

export const RECORD_NAME = 'playpen-files.json';

/** Each file's name, with the fingerprint of what was written there. */
export type Fingerprints = Record<string, string>;

/** What version 0.1.0 wrote, which kept no record. */
const RELEASED: Fingerprints = released;
const FINGERPRINT_DIGITS = 16;

/** Line ends do not count, since Git may change them in a folder that is checked in. */
export function fingerprintOf(content: Buffer): string {
  const text = content.toString('latin1').replaceAll('\r\n', '\n');
  return createHash('sha256').update(text, 'latin1').digest('hex').slice(0, FINGERPRINT_DIGITS);
}

/** Undefined for a folder, a broken link or whatever else cannot be read. */
export function fingerprintAt(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? fingerprintOf(readFileSync(path)) : undefined;
  } catch {
    return undefined;
  }
}

function parsedRecord(path: string): Fingerprints | undefined {
  try {
    const { version, files } = JSON.parse(readFileSync(path, 'utf8')) as Record<string, unknown>;
    return version === 1 && files && typeof files === 'object' ? (files as Fingerprints) : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined for a folder that Playpen was never copied to. */
export function readRecord(folder: string): Fingerprints | undefined {
  const path = join(folder, RECORD_NAME);
  if (!existsSync(path)) {
    // Only a name with a hash in it is surely Playpen's.
    const hashed = Object.keys(RELEASED).filter((name) => name.includes('-'));
    return hashed.some((name) => existsSync(join(folder, name))) ? {} : undefined;
  }
  const record = parsedRecord(path);
  if (record) return record;
  throw new UsageError(
    `${path} is not a record that this version of Playpen can read, and would be overwritten. Move it away, or name another folder.`,
  );
}

export function writeRecord(folder: string, files: Fingerprints): void {
  const path = join(folder, RECORD_NAME);
  const text = `${JSON.stringify({ version: 1, files }, null, 2)}\n`;
  if (fingerprintAt(path) !== fingerprintOf(Buffer.from(text))) replaceFile(path, text);
}

export const wasWritten = (name: string, fingerprint: string | undefined, record?: Fingerprints): boolean =>
  fingerprint !== undefined && [record?.[name], RELEASED[name]].includes(fingerprint);

/** Whether `playpen copy` wrote this file, and nobody has changed it since. */
export function isCopied(path: string): boolean {
  const folder = dirname(path);
  if (!existsSync(join(folder, 'embed.js'))) return false;
  return wasWritten(basename(path), fingerprintAt(path), parsedRecord(join(folder, RECORD_NAME)));
}
