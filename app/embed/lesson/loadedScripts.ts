// Which of a folder's scripts its pages load, directly or through imports.
import { isPage } from '../../../worker/analysis/dialect.ts';
import { pathAt, urlOfFile } from '../../../worker/protocol/site.ts';
import { relativeImportsIn } from '../../runner/files/relativeImports.ts';

export interface ScriptTag {
  src?: string;
  type?: string;
  text: string;
}

/** A browser and Node each have their own parser for this. */
export type ScriptFinder = (html: string) => ScriptTag[];

function addressesIn({ src, type, text }: ScriptTag): string[] {
  if (src !== undefined) return [src];
  if (type !== 'importmap') return relativeImportsIn(text);
  try {
    return Object.values((JSON.parse(text) as { imports: object }).imports).map(String);
  } catch {
    // The run reports it.
    return [];
  }
}

export function loadedScripts(files: Record<string, string>, scriptsIn: ScriptFinder): Set<string> {
  const loaded = new Set<string>();
  function follow(addresses: string[], from: string): void {
    const base = urlOfFile(from);
    for (const address of addresses) {
      const path = URL.canParse(address, base) ? pathAt(new URL(address, base).href) : undefined;
      if (path === undefined || loaded.has(path) || !Object.hasOwn(files, path)) continue;
      loaded.add(path);
      follow(relativeImportsIn(files[path] as string), path);
    }
  }
  for (const [name, text] of Object.entries(files))
    if (isPage(name)) follow(scriptsIn(text).flatMap(addressesIn), name);
  return loaded;
}
