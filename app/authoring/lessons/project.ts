// The site that a file belongs to, and the folders that it serves from its root.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export type Generator = 'vitepress' | 'docusaurus' | 'astro' | 'eleventy';

export interface Project {
  generator: Generator;
  /** The folder of its config. */
  root: string;
}

const CONFIGS: [Generator, RegExp][] = [
  ['vitepress', /^\.vitepress$/],
  ['docusaurus', /^docusaurus\.config\.[cm]?[jt]s$/],
  ['astro', /^astro\.config\.[cm]?[jt]s$/],
  ['eleventy', /^(\.eleventy|eleventy\.config)\.[cm]?[jt]s$/],
];

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** The nearest first, as far as the top of its repository. */
export function foldersAbove(file: string): string[] {
  const folder = dirname(resolve(file));
  const isTop = existsSync(join(folder, '.git')) || dirname(folder) === folder;
  return [folder, ...(isTop ? [] : foldersAbove(folder))];
}

/** By the nearest config. */
export function projectOf(file: string): Project | undefined {
  for (const root of foldersAbove(file)) {
    const names = namesIn(root);
    const [generator] = CONFIGS.find(([, config]) => names.some((name) => config.test(name))) ?? [];
    if (generator) return { generator, root };
  }
  return undefined;
}

/** What a lesson's files must lie within: its repository, or else its outermost package, its site or the working folder. */
export function boundsOf(file: string): string {
  const above = foldersAbove(file);
  const holds = (name: string) => (folder: string) => existsSync(join(folder, name));
  const found = above.find(holds('.git')) ?? above.findLast(holds('package.json')) ?? projectOf(file)?.root;
  return found ?? above.find((folder) => folder === process.cwd()) ?? (above[0] as string);
}

/** Where an address with a leading slash is looked for, in order. */
export function publicFoldersOf(file: string, { generator, root }: Project): string[] {
  if (generator === 'docusaurus') return [join(root, 'static')];
  if (generator === 'astro') return [join(root, 'public')];
  // The other two may keep their sources in any folder below the config.
  const above = foldersAbove(file);
  const sources = above.slice(0, above.indexOf(root) + 1).reverse();
  const publics = sources.map((folder) => join(folder, 'public'));
  // Eleventy passes through whatever its config names.
  return generator === 'eleventy' ? [...publics, ...sources] : publics;
}
