/** What an import can lead to. */
export interface Targets {
  /** Each file's name as it was given, by its path. */
  files: Record<string, string>;
  imports: Record<string, string>;
}

export type Resolution = { file: string } | { url: string; isListed: boolean } | { problem: string };

const ROOT = 'file:///';
const MAX_FILES_NAMED = 20;

export const urlOf = (specifier: string, from = ''): string => new URL(specifier, new URL(from, ROOT)).href;

/** `math.js`, `./math.js` and `./lib/../math.js` are one file. */
const pathOf = (specifier: string, from = ''): string => `./${urlOf(specifier, from).slice(ROOT.length)}`;

export const targetsOf = (names: string[], imports: Targets['imports']): Targets => ({
  files: Object.fromEntries(names.toReversed().map((name) => [pathOf(name), name])),
  imports,
});

export const isRelative = (specifier: string): boolean => /^(\/|\.\.?(\/|$))/.test(specifier);

/** As a bundler would, this finds a file without its extension, and a folder's index. */
function findFile(path: string, files: Targets['files']): string | undefined {
  const folder = path.replace(/\/?$/, '/');
  const spellings = [
    path,
    `${path}.js`,
    `${path}.ts`,
    path.replace(/js$/, 'ts'),
    `${path}.json`,
    `${folder}index.js`,
    `${folder}index.ts`,
  ];
  const found = spellings.find((spelling) => Object.hasOwn(files, spelling));
  return found && files[found];
}

function missingFile(specifier: string, files: Targets['files']): string {
  const names = Object.values(files).reverse();
  const more = names.length > MAX_FILES_NAMED ? ` and ${names.length - MAX_FILES_NAMED} more` : '';
  const known = `The files here are ${names.slice(0, MAX_FILES_NAMED).join(', ')}${more}.`;
  return `Cannot find the module '${specifier}'. ${names.length > 0 ? known : 'This snippet has no files.'}`;
}

export function resolve(
  specifier: string,
  from: string | undefined,
  { files, imports }: Targets,
): Resolution {
  // As in an import map, the longest entry that fits wins.
  const prefix = Object.keys(imports)
    .filter((name) => name === specifier || (name.endsWith('/') && specifier.startsWith(name)))
    .sort((a, b) => b.length - a.length)[0];
  if (prefix !== undefined) return { url: imports[prefix] + specifier.slice(prefix.length), isListed: true };
  if (/^(https?|data|blob):/.test(specifier))
    return { url: specifier, isListed: Object.values(imports).includes(specifier) };
  if (!isRelative(specifier)) {
    const isNode = /^(node:|(fs|path|http|os|util|events|readline)$)/.test(specifier);
    return {
      problem: `Cannot find the module '${specifier}'. ${isNode ? 'It belongs to Node.js, and this code runs in a browser.' : 'A bare name needs a URL in "imports".'}`,
    };
  }
  const file = findFile(pathOf(specifier, from), files);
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
