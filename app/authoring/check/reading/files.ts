// Finds the lessons under the paths that were named.
import { lstatSync, readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isCopied } from '../../copy/record.ts';
import { UsageError } from '../../usageError.ts';

export interface LessonFile {
  file: string;
  /** What a `src` that starts with a slash is relative to. */
  root: string;
}

export interface Found {
  files: LessonFile[];
  /** Files and folders that could not be looked into. */
  unreadable: { file: string; reason: string }[];
}

export const isHtml = (file: string): boolean => /\.html?$/i.test(file);
const isLesson = (file: string): boolean => isHtml(file) || /\.(md|markdown|mdx)$/i.test(file);

/** Reading a pipe or a device might never end. */
export function readRegularFile(file: string): Buffer {
  if (!statSync(file).isFile()) throw new Error('it is not a regular file');
  return readFileSync(file);
}

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;
const isMissing = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '');

function reasonFor(error: unknown): string {
  if (codeOf(error) === 'ELOOP') return 'it is a link that leads in a circle';
  return isMissing(error) ? 'it is a link to something that is not there' : (error as Error).message;
}

function exists(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch (error) {
    return !isMissing(error);
  }
}

export function lessonFiles(paths: string[]): Found {
  const found: Found = { files: [], unreadable: [] };
  const seen = new Set<string>();

  function isNew(path: string): boolean {
    const real = realpathSync(path);
    if (seen.has(real)) return false;
    seen.add(real);
    return true;
  }

  /** `root` is undefined for a path that was named. */
  function visit(path: string, root?: string): void {
    if (statSync(path).isDirectory()) {
      const names = isNew(path) ? readdirSync(path).sort() : [];
      for (const name of names)
        if (!name.startsWith('.') && name !== 'node_modules') tryToVisit(join(path, name), root ?? path);
    } else if (!isLesson(path)) {
      if (root === undefined) throw new UsageError(`${path} is neither Markdown nor HTML.`);
    } else if ((root === undefined || !isCopied(path)) && isNew(path)) {
      found.files.push({ file: path, root: root ?? dirname(path) });
    }
  }

  function tryToVisit(path: string, root?: string): void {
    try {
      visit(path, root);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const isOtherBrokenLink = isMissing(error) && root !== undefined && !isLesson(path);
      if (!isOtherBrokenLink && !found.unreadable.some(({ file }) => file === path))
        found.unreadable.push({ file: path, reason: reasonFor(error) });
    }
  }

  for (const path of paths) {
    if (!exists(path)) throw new UsageError(`${path} does not exist.`);
    tryToVisit(path);
  }
  return found;
}
