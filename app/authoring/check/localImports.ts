// Serves the files that an `imports` names by a relative address, and what those import in turn.
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Lesson } from './types.ts';

/** Where site generators keep what they serve from the root. */
const PUBLIC_FOLDERS = ['', 'public', 'static', '../public', '../static', '../../public', '../../../public'];

export const isLocal = (address: unknown): address is string =>
  typeof address === 'string' && /^\.{0,2}\/(?!\/)/.test(address);

/** The file that a lesson means by an address. `root` is the folder that was named on the command line. */
export function localPath(address: string, file: string, root: string): string {
  const path = decodeURI(address.replace(/[?#].*/, ''));
  if (!address.startsWith('/')) return join(dirname(file), path);
  return PUBLIC_FOLDERS.map((folder) => join(root, folder, path)).find(existsSync) ?? join(root, path);
}

export class LocalImports {
  /** A snippet can learn this one, so it is not the one that takes reports. */
  readonly #prefix = `/${randomUUID()}`;
  readonly #folders = new Set<string>();

  offer(address: string, file: string, root: string): Lesson['imports'][string] {
    const path = resolve(localPath(address, file, root));
    if (!existsSync(path))
      return { problem: `"imports" names ${address}, but there is no ${relative('.', path)}.` };
    const isFolder = statSync(path).isDirectory();
    this.#folders.add(realpathSync(root)).add(realpathSync(isFolder ? path : dirname(path)));
    return { path: this.#prefix + pathToFileURL(isFolder ? path + sep : path).pathname };
  }

  /** Only modules, and only from the lessons' folder or from beside a file that was named. */
  read(urlPath: string): Buffer | undefined {
    if (!urlPath.startsWith(`${this.#prefix}/`) || !/\.(m?js|json)$/.test(urlPath)) return undefined;
    try {
      const path = realpathSync(fileURLToPath(`file://${urlPath.slice(this.#prefix.length)}`));
      const isOffered = [...this.#folders].some((folder) => {
        const inside = relative(folder, path);
        return !isAbsolute(inside) && !inside.split(sep).some((name) => name.startsWith('.'));
      });
      return isOffered ? readFileSync(path) : undefined;
    } catch {
      return undefined;
    }
  }
}
