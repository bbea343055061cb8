import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The command line is built into dist/node. */
export const DIST = fileURLToPath(new URL(/* @vite-ignore */ '..', import.meta.url));

export const staticFiles = (): string[] =>
  readdirSync(DIST, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name);
