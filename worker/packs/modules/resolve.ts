/** What an import can lead to. */
export interface Targets {
  files: string[];
  imports: Record<string, string>;
}

export type Resolution = { file: string } | { url: string; isListed: boolean } | { problem: string };

const ROOT = 'file:///';

/** `math.js`, `./math.js` and `./lib/../math.js` are one file. */
export const pathOf = (specifier: string, from = ''): string =>
  `./${new URL(specifier, new URL(from, ROOT)).href.slice(ROOT.length)}`;

export const urlOf = (file: string): string => new URL(file, ROOT).href;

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
  if (!/^\.{0,2}\//.test(specifier)) {
    const isNode = /^(node:|(fs|path|http|os|util|events|readline)$)/.test(specifier);
    return {
      problem: `Cannot find the module '${specifier}'. ${isNode ? 'It belongs to Node.js, and this code runs in a browser.' : 'A bare name needs a URL in "imports".'}`,
    };
  }
  const path = pathOf(specifier, from);
  const spellings = [path, `${path}.js`, `${path}.ts`, path.replace(/\.js$/, '.ts'), `${path}/index.js`];
  const file = spellings.flatMap((spelling) => files.find((name) => pathOf(name) === spelling) ?? [])[0];
  if (file !== undefined) return { file };
  return {
    problem: `Cannot find the module '${specifier}'. ${files.length > 0 ? `The files here are ${files.join(', ')}.` : 'This snippet has no files.'}`,
  };
}
