import { readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lookup } from 'mrmime';

/** All that runs in Node is built into dist/node. */
export const DIST = fileURLToPath(new URL(/* @vite-ignore */ '..', import.meta.url));

export const staticFiles = (): string[] =>
  readdirSync(DIST, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);

export function contentTypeOf(name: string): string {
  const type = extname(name) === '' ? 'text/html' : (lookup(name) ?? 'text/plain');
  return type.startsWith('text/') || type === 'application/json' ? `${type}; charset=utf-8` : type;
}
