// Finds out which packages end up in dist/, from the bundles themselves.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Where code runs: in a reader's browser, or in Node on the author's machine. */
export type Side = 'browser' | 'node';

export interface ShippedPackage {
  name: string;
  version: string;
  license: string;
  licenceTexts: string[];
}

const folders: Record<Side, Set<string>> = { browser: new Set(), node: new Set() };

export const noteShipped = (side: Side): Plugin => ({
  name: `playpen:note-shipped-${side}`,
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    for (const id of ids) {
      const [folder] = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id) ?? [];
      if (folder) folders[side].add(folder);
    }
  },
});

function packageIn(folder: string): ShippedPackage {
  const { name, version, license } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as ShippedPackage;
  const licenceTexts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|thirdpartynotices)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'));
  return { name, version, license, licenceTexts };
}

/** Complete once every bundle has been made. */
export const shippedTo = (side: Side): ShippedPackage[] => [...folders[side]].sort().map(packageIn);
