import { readdirSync } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

/** All that runs in Node is built into dist/node. */
export const DIST = fileURLToPath(new URL(/* @vite-ignore */ '..', import.meta.url));

export const staticFiles = (): string[] =>
  readdirSync(DIST, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);

const TYPES: Record<string, string> = {
  '': 'text/html',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

export const contentTypeOf = (name: string): string =>
  `${TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8`;
