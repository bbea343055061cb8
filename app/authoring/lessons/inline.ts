// For the bare plugins, which publish nothing: a lesson's files travel in its page.
import { readFileSync, statSync } from 'node:fs';
import { contentTypeOf } from '../staticFiles.ts';
import { readReference } from './read.ts';
import { placeOf, reasonAgainst } from './scan.ts';
import type { Shelf } from './snippet.ts';

const MAX_MEGABYTES = 2;

function dataUrls(assets: Record<string, string>): Record<string, string> {
  const bytes = Object.values(assets).reduce((sum, path) => sum + statSync(path).size, 0);
  if (bytes > MAX_MEGABYTES * 1024 * 1024)
    throw new Error(
      `its assets are more than the ${MAX_MEGABYTES} MB that a page may carry; serve the folder, and name it with <js-playpen folder>`,
    );
  return Object.fromEntries(
    Object.entries(assets).map(([name, path]) => [
      name,
      `data:${contentTypeOf(name).replace(' ', '')};base64,${readFileSync(path, 'base64')}`,
    ]),
  );
}

export const inlineShelf: Shelf = {
  isSite: false,
  store(reference) {
    try {
      const { files, assets } = readReference(reference);
      return { address: reference.address, inline: { files, assets: dataUrls(assets) } };
    } catch (cause) {
      throw new Error(`${placeOf(reference)}: ${reasonAgainst(reference, cause)}`, { cause });
    }
  },
};
