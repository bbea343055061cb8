// Reads what a reference names: the texts that travel in its manifest, and the files that are published beside that.
import { existsSync, readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { LIMITS } from '../../../worker/protocol/limits.ts';
import { MAX_TAB_BYTES, isText, mustBeText, withPlainLineEnds } from '../../embed/lesson/folder.ts';
import { decodeText } from '../../embed/markup/decode.ts';
import { relativeImportsIn } from '../../runner/files/relativeImports.ts';
import { type Reference, isPrivate, isWithin, locate, pathOf, publishable, shownPath } from './reference.ts';

export interface Contents {
  files: Record<string, string>;
  /** Each one's path on disk. */
  assets: Record<string, string>;
}

type Listing = [name: string, path: string][];

const MEGABYTE = 1024 * 1024;
/** Room for a module's `../`, in folders whose names tell nothing of the author's machine. */
const ABOVE_A_MODULE = 'up/up/up/';

function followLink(path: string, top: string): string {
  if (!existsSync(path)) throw new Error(`${shownPath(path)} is a link to something that is not there`);
  const real = realpathSync(path);
  if (isWithin(top, real) && !real.slice(top.length).split(/[/\\]/).some(isPrivate)) return real;
  throw new Error(`${shownPath(path)} is a link to what is not published with its folder; put a copy there`);
}

/** A folder's own files come before those of the folders in it. */
function listFolder(top: string): Listing {
  if (!statSync(top).isDirectory()) throw new Error('it is not a folder');
  const listing: Listing = [];
  const queue = [{ folder: top, prefix: '', above: [top] }];
  for (const { folder, prefix, above } of queue) {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isPrivate(name));
    for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))) {
      const written = join(folder, entry.name);
      const path = entry.isSymbolicLink() ? followLink(written, top) : written;
      const stats = statSync(path);
      if (above.includes(path)) throw new Error(`${shownPath(written)} is a link that leads in a circle`);
      const name = prefix + entry.name.normalize();
      if (stats.isDirectory()) queue.push({ folder: path, prefix: `${name}/`, above: [...above, path] });
      else if (stats.isFile()) listing.push([name, path]);
      if (listing.length > LIMITS.files)
        throw new Error(`it has more than the limit of ${LIMITS.files} files`);
    }
  }
  if (listing.length === 0) throw new Error('it has no files');
  return listing;
}

function checkSize(path: string, limit: number): void {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(`${shownPath(path)} is not a file`);
  if (stats.size > limit)
    throw new Error(`${shownPath(path)} is larger than the limit of ${limit / MEGABYTE} MB`);
}

function textAt(path: string): string {
  checkSize(path, LIMITS.sourceBytes);
  try {
    return withPlainLineEnds(decodeText(readFileSync(path)));
  } catch (cause) {
    throw new Error(`${shownPath(path)}: ${(cause as Error).message}`, { cause });
  }
}

/** Undefined for an asset. */
function tabText(name: string, path: string): string | undefined {
  if (mustBeText(name)) return textAt(path);
  try {
    return isText(name) && statSync(path).size <= MAX_TAB_BYTES ? textAt(path) : undefined;
  } catch {
    // In another encoding, it is served as it is.
    return undefined;
  }
}

function asAssets(listing: Listing): Contents {
  for (const [, path] of listing) checkSize(path, LIMITS.assetBytes);
  return { files: {}, assets: Object.fromEntries(listing) };
}

function readFolder(top: string): Contents {
  const all = listFolder(top).map(([name, path]) => ({ name, path, text: tabText(name, path) }));
  return {
    ...asAssets(all.filter(({ text }) => text === undefined).map(({ name, path }) => [name, path])),
    files: Object.fromEntries(all.flatMap(({ name, text }) => (text === undefined ? [] : [[name, text]]))),
  };
}

/** The name under which a single file of `imports` or `assets` is published. */
export const linkedName = (reference: Reference): string =>
  (reference.kind === 'imports' ? ABOVE_A_MODULE : '') + basename(pathOf(reference)).normalize();

/** A module, and all that it imports by a relative path. */
function listModules(reference: Reference): Listing {
  const root = 'file:///published/';
  const found = new Map([[linkedName(reference), pathOf(reference)]]);
  for (const [name, path] of found) {
    checkSize(publishable(path, reference.file), LIMITS.assetBytes);
    for (const specifier of relativeImportsIn(readFileSync(path, 'utf8'))) {
      if (specifier.startsWith('/')) continue;
      const url = new URL(specifier, root + encodeURI(name));
      if (!url.href.startsWith(root))
        throw new Error(
          `${shownPath(path)} imports ${specifier}, which is too far above ${dirname(reference.address)}`,
        );
      const imported = decodeURIComponent(url.pathname.slice(new URL(root).pathname.length));
      if (!found.has(imported)) found.set(imported, fileURLToPath(new URL(specifier, pathToFileURL(path))));
    }
  }
  return [...found];
}

/** Throws with the reason alone. */
export function readReference(reference: Reference): Contents {
  const { kind, address } = reference;
  const path = locate(reference);
  if (kind === 'dir') return readFolder(path);
  if (kind === 'src') return { files: { [basename(address)]: textAt(path) }, assets: {} };
  if (address.endsWith('/')) return asAssets(listFolder(path));
  return asAssets(kind === 'imports' ? listModules(reference) : [[linkedName(reference), path]]);
}
