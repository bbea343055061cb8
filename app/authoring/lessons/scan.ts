// Finds references in Markdown without its generator, which may have the page in a cache and never show it to us.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readFence } from '../fence.ts';
import { type Reference, isPrivate, linksIn, shownPath } from './reference.ts';

const MAY_REFER = /(?:`{3,}|~{3,})[ \t]*(.*\b(?:dir|src|imports|assets)=.*)/i;

function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

/** It errs on the side of more, such as an example within another fence. Only what a page uses is published. */
export function referencesIn(file: string): { reference: Reference; line: number }[] {
  return textOf(file)
    .split(/\r\n?|\n/)
    .flatMap((text, at) => {
      const fence = readFence(MAY_REFER.exec(text)?.[1] ?? '', { all: true });
      if (!fence) return [];
      const named = (['dir', 'src'] as const).flatMap((kind) => {
        const address = fence[kind];
        return address === undefined ? [] : { kind, address, file };
      });
      return [...named, ...linksIn(fence.attributes, file)].map((reference) => ({ reference, line: at + 1 }));
    });
}

export function markdownUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (isPrivate(entry.name)) return [];
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return markdownUnder(path);
      return /\.(mdx?|markdown)$/i.test(entry.name) ? path : [];
    });
  } catch {
    // A generator may name a folder that the site does not have.
    return [];
  }
}

export const reasonAgainst = ({ kind, address }: Reference, error: unknown): string =>
  `Could not read ${kind === 'dir' || kind === 'src' ? `${kind}=${address}` : `${address} in "${kind}"`}: ${(error as Error).message}.`;

/** The lesson's file, and the line of the fence. */
export function placeOf({ kind, address, file }: Reference): string {
  const found = referencesIn(file).find(
    ({ reference }) => reference.kind === kind && reference.address === address,
  );
  return shownPath(file) + (found ? `:${found.line}` : '');
}
