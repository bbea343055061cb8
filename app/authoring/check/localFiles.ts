// Serves the local files that snippets name: what a site would publish for its fences, and what it would serve as it is.
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Library } from '../lessons/library.ts';
import { foldersAbove, projectOf, publicFoldersOf } from '../lessons/project.ts';
import { isWithin, pathOf, shownPath } from '../lessons/reference.ts';
import { FOLDER } from '../sites/files.ts';
import { contentTypeOf } from '../staticFiles.ts';
import { type LessonFile, isHtml } from './reading/files.ts';
import type { Served } from './types.ts';

/** Where to look, from the folder that was named, when no config says which generator it is. */
const PUBLIC_FOLDERS = ['', 'public', 'static', '../public', '../static', '../../public', '../../../public'];

export const isLocal = (address: unknown): address is string =>
  typeof address === 'string' && !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(address);

/** The root of the site's output, for a page that a generator has built. */
const builtSiteOf = (file: string): string | undefined =>
  isHtml(file) ? foldersAbove(file).find((above) => existsSync(join(above, FOLDER, 'embed.js'))) : undefined;

export interface Answer {
  type: string;
  body: string | Buffer;
  /** Whether the sandbox, which has no origin, may fetch it for itself. */
  isOpen?: boolean;
}

export class LocalFiles {
  readonly library = new Library();
  /** A snippet can learn this one, so it is not the one that takes reports. */
  readonly #prefix = `/${randomUUID()}`;
  readonly #publicFolder: string | undefined;
  /** Modules may be read from these. */
  readonly #moduleFolders = new Set<string>();
  /** Under a prefix in `imports` the sandbox fetches for itself. Any other module needs no CORS, and gets none. */
  readonly #prefixFolders = new Set<string>();
  /** Files, and folders from which any may be read. */
  readonly #named = new Set<string>();

  constructor(publicFolder?: string) {
    this.#publicFolder = publicFolder;
  }

  /** The file that a lesson means by an address. */
  pathOf(address: string, { file, root }: LessonFile): string {
    if (!address.startsWith('/')) return shownPath(pathOf({ kind: 'assets', address, file }));
    const project = isHtml(file) ? undefined : projectOf(file);
    const near = PUBLIC_FOLDERS.map((name) => join(root, name));
    const usual = project ? publicFoldersOf(file, project) : [builtSiteOf(file) ?? [], near].flat();
    const paths = (this.#publicFolder ? [this.#publicFolder] : usual).map((folder) =>
      pathOf({ kind: 'assets', address: `.${address}`, file: join(folder, 'page') }),
    );
    return shownPath(paths.find(existsSync) ?? (paths[0] as string));
  }

  /** `attribute` is the one that holds the address. */
  offer(attribute: string, address: string, lesson: LessonFile): Served {
    const file = this.pathOf(address, lesson);
    if (!existsSync(file)) return { problem: `"${attribute}" names ${address}, but there is no ${file}.` };
    const isFolder = statSync(file).isDirectory();
    if (attribute === 'imports')
      this.#moduleFolders.add(realpathSync(lesson.root)).add(realpathSync(isFolder ? file : dirname(file)));
    else this.#named.add(realpathSync(file));
    if (attribute === 'imports' && isFolder) this.#prefixFolders.add(realpathSync(file));
    return { file, url: this.#urlOf(file, isFolder) };
  }

  /** What stands for the folder of embed.js. A built page has its own, with its lessons published in it. */
  scriptFolderFor(file: string): string {
    const built = builtSiteOf(file);
    if (!built) return `${this.#prefix}/${FOLDER}/`;
    this.#named.add(realpathSync(join(built, FOLDER)));
    return this.#urlOf(join(built, FOLDER), true);
  }

  /** Only what was named; and modules, from the lessons' folder or from beside a file that was named. */
  answer(urlPath: string): Answer | undefined {
    if (urlPath.startsWith(`${this.#prefix}/${FOLDER}/`)) return this.library.answer(urlPath, false);
    if (!urlPath.startsWith(`${this.#prefix}/disk/`)) return undefined;
    try {
      const path = realpathSync(fileURLToPath(`file://${urlPath.slice(`${this.#prefix}/disk`.length)}`));
      const isIn = (folder: string): boolean =>
        isWithin(folder, path) &&
        !relative(folder, path)
          .split(sep)
          .some((name) => name.startsWith('.'));
      const isModule = /\.(m?js|json)$/.test(urlPath) && [...this.#moduleFolders].some(isIn);
      if (!isModule && ![...this.#named].some(isIn)) return undefined;
      return {
        type: contentTypeOf(urlPath),
        body: readFileSync(path),
        isOpen: isModule && [...this.#prefixFolders].some(isIn),
      };
    } catch {
      return undefined;
    }
  }

  #urlOf(path: string, isFolder: boolean): string {
    return `${this.#prefix}/disk${pathToFileURL(resolve(path) + (isFolder ? sep : '')).pathname}`;
  }
}
