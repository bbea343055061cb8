// A run's files and assets make one small site, at an address that no server can have.

export const SITE_ORIGIN = 'https://lesson.invalid';
export const SITE_ROOT = `${SITE_ORIGIN}/`;
/** Where the run's `html` is, beside the snippet. */
export const HOME_PATH = 'index.html';

/** The name of the file at that path. */
export const HOME_FILE = `./${HOME_PATH}`;

const NativeUrl = URL;
const decode = decodeURIComponent;

/** A file's name is taken as it is, and is no address: it has no query and no fragment. */
export const urlOfFile = (name: string): string =>
  new NativeUrl(name.replace(/[#?]/g, encodeURIComponent), SITE_ROOT).href;

/** As a server would look it up: `img/my cat.png`. Undefined for an address elsewhere. */
export function pathAt(url: string): string | undefined {
  if (!url.startsWith(SITE_ROOT)) return undefined;
  const path = new NativeUrl(url).pathname.slice(1);
  try {
    return decode(path).normalize();
  } catch {
    // Such as `100%.png`.
    return path;
  }
}

/** A name as a reader is shown it: `math.js` for `./math.js`. */
export const withoutDot = (name: string): string => name.replace(/^\.\//, '');

/** `math.js`, `./math.js` and `./lib/../math.js` are one file. */
export const pathOfFile = (name: string): string => pathAt(urlOfFile(name)) ?? name;

/** Each name by its path. Of two for one path, the first counts. */
export const namesByPath = (names: string[]): Map<string, string> =>
  new Map(names.toReversed().map((name) => [pathOfFile(name), name]));

/** What a server tries for a path, in order: a folder stands for its `index.html`. */
export const spellingsOf = (path: string): string[] =>
  path === '' || path.endsWith('/') ? [path + HOME_PATH] : [path, `${path}/${HOME_PATH}`];

/** What Playpen's loader tries for an import, in order. A browser tries only the first. */
export function importSpellingsOf(path: string): string[] {
  const folder = path && path.replace(/\/?$/, '/');
  return [
    path,
    `${path}.js`,
    `${path}.ts`,
    path.replace(/js$/, 'ts'),
    `${path}.json`,
    `${folder}index.js`,
    `${folder}index.ts`,
  ];
}
