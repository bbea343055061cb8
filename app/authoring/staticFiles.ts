import { readdirSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lookup } from 'mrmime';

/** All that runs in Node is built into dist/node. */
export const DIST = fileURLToPath(new URL(/* @vite-ignore */ '..', import.meta.url));

/** The folder that holds the sample tutorial's lessons. */
export const SAMPLES = 'tutorial/';

/** Paths within dist, with forward slashes. */
export const staticFiles = (): string[] =>
  [
    ...readdirSync(DIST, { withFileTypes: true }),
    ...readdirSync(join(DIST, SAMPLES), { withFileTypes: true, recursive: true }),
  ]
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(DIST, join(parentPath, name)).replaceAll(sep, '/'));

export function contentTypeOf(name: string): string {
  const type = extname(name) === '' ? 'text/html' : (lookup(name) ?? 'text/plain');
  return type.startsWith('text/') || type === 'application/json' ? `${type}; charset=utf-8` : type;
}
