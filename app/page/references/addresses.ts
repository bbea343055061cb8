// From an address to the file that it names, and back. A path is a file's place in the site, as in `img/cat.png`.
import { HOME_PATH, SITE_ROOT, importSpellingsOf, pathAt } from '../../../worker/protocol/site.ts';
import type { Reference } from './reference.ts';

/** What is left needs no escape in an address, nor in any kind of string, attribute or `url()` around it. */
const escaped = (text: string, unsafe: RegExp): string =>
  text.replace(unsafe, (char) =>
    char < '\x80'
      ? `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
      : encodeURIComponent(char),
  );
export const escapePath = (path: string): string => escaped(path, /[\s"#$%&'(),:<=>?\\`]/g);
export const escapeQuery = (query: string): string => escaped(query, /[\s"$'()<>\\`]/g);

/** The address without its query and its fragment. */
export const pathPartOf = (address: string): string => address.trim().split(/[?#]/, 1).join('');

export interface Site {
  paths: Set<string>;
  /** Whether an import must spell out its file's name. */
  isExact: boolean;
}

/** The file that a reference leads to from the file at `base`, if there is one. */
export function targetOf(
  { address, kind }: Pick<Reference, 'address' | 'kind'>,
  base: string,
  { paths, isExact }: Site,
): string | undefined {
  const written = pathPartOf(address);
  const from = SITE_ROOT + escapePath(base);
  if (!written || !URL.canParse(written, from)) return undefined;
  if (kind === 'import' && !/^(\/|\.\.?(\/|$))/.test(written)) return undefined;
  // A word such as 'data' is no mention of a file of that name.
  if (kind === 'mention' && !/[./]/.test(written)) return undefined;
  const path = pathAt(new URL(written, from).href);
  if (path === undefined) return undefined;
  const spellings = kind === 'import' && !isExact ? importSpellingsOf(path) : [path];
  if (kind === 'url' && (path === '' || path.endsWith('/'))) spellings.push(path + HOME_PATH);
  return spellings.find((spelling) => paths.has(spelling));
}

/** At a site's root a `../` too many does no harm, but the folder may be served under another. */
export function climbsOut(address: string, base: string): boolean {
  const written = pathPartOf(address);
  const root = `${SITE_ROOT}folder/`;
  return !written.startsWith('/') && !new URL(written, root + escapePath(base)).href.startsWith(root);
}

function relativePath(base: string, target: string): string {
  const folders = base.split('/').slice(0, -1);
  const parts = target.split('/');
  let shared = 0;
  while (shared < folders.length && shared < parts.length - 1 && folders[shared] === parts[shared]) shared++;
  return '../'.repeat(folders.length - shared) + parts.slice(shared).join('/');
}

/** An address for `target`, in the manner of the one that was there. */
export function addressFor(target: string, base: string, { address, kind }: Reference): string {
  const before = pathPartOf(address);
  if (before.startsWith('/')) return `/${escapePath(target)}`;
  const path = escapePath(relativePath(base, target));
  const needsDot = kind === 'import' || before.startsWith('./') || !/[./]/.test(path);
  return needsDot && !path.startsWith('../') ? `./${path}` : path;
}
