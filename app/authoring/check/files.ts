import { readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText } from '../../embed/decode.ts';
import { isCopied } from '../copy.ts';
import { UsageError } from '../usageError.ts';

export const isMarkdown = (file: string): boolean => /\.(md|markdown|mdx)$/i.test(file);
const isLesson = (file: string): boolean => isMarkdown(file) || /\.html?$/i.test(file);

/** `root` is what a `src` that starts with a slash is relative to. */
export function lessonFiles(paths: string[]): { file: string; root: string }[] {
  const seen = new Set<string>();
  function walk(path: string): string[] {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats || seen.has(realpathSync(path))) return [];
    seen.add(realpathSync(path));
    if (!stats.isDirectory())
      return isLesson(path) && (paths.includes(path) || !isCopied(path)) ? [path] : [];
    return readdirSync(path)
      .sort()
      .flatMap((name) => (name.startsWith('.') || name === 'node_modules' ? [] : walk(join(path, name))));
  }
  return paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`${path} does not exist.`);
    if (!stats.isDirectory() && !isLesson(path))
      throw new UsageError(`${path} is neither Markdown nor HTML.`);
    return walk(path).map((file) => ({ file, root: stats.isDirectory() ? path : dirname(path) }));
  });
}

const mayHoldSnippets = (text: string, all: boolean): boolean =>
  /js-playpen|data-playpen|<<< |(```|~~~).*\brun\b/i.test(text) ||
  (all && /(```|~~~|language-)\s*(m?js|javascript)\b/i.test(text));

/** Empty for a file in an unknown encoding that has no snippet in it anyway. */
export function readLesson(file: string, all = false): string {
  const bytes = readFileSync(file);
  const roughly = bytes.toString('latin1').replaceAll('\0', '');
  if (!mayHoldSnippets(roughly, all)) return '';
  return decodeText(bytes, /<meta[^>]+charset=["']?([\w-]+)/i.exec(roughly.slice(0, 2000))?.[1]).replace(
    /\r\n?/g,
    '\n',
  );
}
