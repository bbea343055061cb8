import { importSpellingsOf, SITE_ROOT, namesByPath, pathAt, urlOfFile } from '../../protocol/site.ts';

/** What an import can lead to. */
export interface Targets {
  /** The name of each file and asset as it was given, by its path. */
  files: Record<string, string>;
  imports: Record<string, string>;
  /** The page's own. */
  importMap: Record<string, string>;
}

export type Resolution = { file: string } | { url: string; isListed: boolean } | { problem: string };

const MAX_FILES_NAMED = 20;

export const targetsOf = (names: string[], imports: Targets['imports'], importMap = {}): Targets => ({
  files: Object.fromEntries(namesByPath(names)),
  imports,
  importMap,
});

export const isUrl = (name: string): boolean => /^(https?|data|blob):/.test(name);

/** What a source's relative imports start from. A source that is no file, such as setup, stands at the root. */
export function baseOf(name: string | undefined, { files }: Targets): string {
  if (name === undefined || name === '') return `${SITE_ROOT}snippet.js`;
  if (isUrl(name)) return name;
  const url = urlOfFile(name);
  return files[pathAt(url) ?? ''] === name ? url : SITE_ROOT + encodeURIComponent(name);
}

export const isRelative = (specifier: string): boolean => /^(\/|\.\.?(\/|$))/.test(specifier);

/** As a bundler would, this finds a file without its extension, and a folder's index. */
function findFile(path: string, files: Targets['files']): string | undefined {
  const found = importSpellingsOf(path).find((spelling) => Object.hasOwn(files, spelling));
  return found && files[found];
}

function missingFile(specifier: string, files: Targets['files']): string {
  const names = Object.values(files).reverse();
  const more = names.length > MAX_FILES_NAMED ? ` and ${names.length - MAX_FILES_NAMED} more` : '';
  const known = `The files here are ${names.slice(0, MAX_FILES_NAMED).join(', ')}${more}.`;
  return `Cannot find the module '${specifier}'. ${names.length > 0 ? known : 'This snippet has no files.'}`;
}

/** As in an import map, the longest entry that fits wins. */
function mapped(specifier: string, map: Record<string, string>): string | undefined {
  const prefix = Object.keys(map)
    .filter((name) => name === specifier || (name.endsWith('/') && specifier.startsWith(name)))
    .sort((a, b) => b.length - a.length)[0];
  return prefix === undefined ? undefined : map[prefix] + specifier.slice(prefix.length);
}

export function resolve(specifier: string, from: string | undefined, targets: Targets): Resolution {
  const { files, imports, importMap } = targets;
  const listed = mapped(specifier, imports);
  if (listed !== undefined) return { url: listed, isListed: true };
  const address = mapped(specifier, importMap) ?? specifier;
  if (!isRelative(address) && !isUrl(address)) {
    const isNode = /^(node:|(fs|path|http|os|util|events|readline)$)/.test(specifier);
    return {
      problem: `Cannot find the module '${specifier}'. ${isNode ? 'It belongs to Node.js, and this code runs in a browser.' : 'A bare name needs a URL in "imports".'}`,
    };
  }
  const url = isUrl(address) ? address : new URL(address, baseOf(from, targets)).href;
  const path = pathAt(url);
  if (path === undefined) return { url, isListed: Object.values(imports).includes(url) };
  const file = findFile(path, files);
  return file === undefined ? { problem: missingFile(specifier, files) } : { file };
}

export type Attributes = Record<string, string>;

/** What a browser has against `with { … }` on an import. Unlike one, this lets a JSON file do without. */
export function refusalOf(attributes: Attributes, found: Resolution): Error | undefined {
  const other = Object.keys(attributes).find((key) => key !== 'type');
  if (other !== undefined)
    return new SyntaxError(`The import attribute "${other}" is unknown. The only one is "type".`);
  if (attributes.type === undefined || !('file' in found)) return undefined;
  if (attributes.type !== 'json')
    return new TypeError(`A file cannot be imported with the type "${attributes.type}".`);
  return found.file.endsWith('.json')
    ? undefined
    : new TypeError(`${found.file} is no JSON file, but is imported as one.`);
}
