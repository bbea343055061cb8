// `playpen copy`: writes and upgrades Playpen's static files, and never touches an author's.
import { lstatSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { replaceFile } from '../replaceFile.ts';
import { DIST, SAMPLES, staticFiles } from '../staticFiles.ts';
import { UsageError } from '../usageError.ts';
import { fingerprintAt, fingerprintOf, readRecord, wasWritten, writeRecord } from './record.ts';

/** Snippets run without these, so an author's version may stay in a folder that is upgraded. */
const OPTIONAL = ['index.html', 'tutorial.html', 'tutorial.css', 'icon.svg', 'hints.json', 'licences.txt'];
const isOptional = (name: string): boolean => OPTIONAL.includes(name) || name.startsWith(SAMPLES);

/** A page starts from these. They go last, so that a copy that fails leaves the old version working. */
const ENTRIES = ['sandbox.html', 'runner.js', 'embed.js', 'index.html'];

export interface CopyOptions {
  /** The folder is in a site's output, where a minifier may have changed the scripts since the last build. */
  isOutput?: boolean;
}

export interface Copy {
  /** How many of Playpen's files the folder now holds. */
  count: number;
  /** The author's files that stand in the place of others. */
  kept: string[];
}

function refusal(folder: string, names: string[], isUpgrade: boolean): UsageError {
  const paths = names.map((name) => join(folder, name));
  if (isUpgrade)
    return new UsageError(
      `Nothing was copied, since Playpen needs to replace what has been changed or is not its own: ${paths.join(', ')}. Move that away, or name another folder.`,
    );
  const problems = paths.map((path) => `${path} is not Playpen's and would be overwritten.`);
  return new UsageError(
    `${problems.join(' ')} Give Playpen a folder of its own, such as ${join(folder, 'playpen')}.`,
  );
}

function copyFiles(folder: string, { isOutput = false }: CopyOptions): Copy {
  const record = readRecord(folder);
  const isUpgrade = record !== undefined;
  const names = [...staticFiles().filter((name) => !ENTRIES.includes(name)), ...ENTRIES];
  const files = names.map((name) => {
    const path = join(folder, name);
    const content = readFileSync(join(DIST, name));
    const [wanted, found] = [fingerprintOf(content), fingerprintAt(path)];
    const isFree = !lstatSync(path, { throwIfNoEntry: false });
    const isGenerated = isOutput && isUpgrade && !isOptional(name);
    const isOurs = isFree || isGenerated || found === wanted || wasWritten(name, found, record);
    return { name, path, content, wanted, found, isOurs };
  });

  const kept = files.filter(({ isOurs }) => !isOurs).map(({ name }) => name);
  const inTheWay = kept.filter((name) => !isUpgrade || !isOptional(name));
  if (inTheWay.length > 0) throw refusal(folder, inTheWay, isUpgrade);

  const ours = files.filter(({ isOurs }) => isOurs);
  for (const { path, content } of ours.filter(({ found, wanted }) => found !== wanted)) {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, content);
  }
  writeRecord(folder, { ...record, ...Object.fromEntries(ours.map(({ name, wanted }) => [name, wanted])) });
  return { count: ours.length, kept: kept.map((name) => join(folder, name)) };
}

export function copyTo(folder: string, options: CopyOptions = {}): Copy {
  try {
    return copyFiles(folder, options);
  } catch (cause) {
    if (cause instanceof UsageError) throw cause;
    throw new UsageError(`Could not write to ${folder}: ${(cause as Error).message}`, { cause });
  }
}
