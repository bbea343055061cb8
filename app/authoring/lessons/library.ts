// The files and folders that a site's fences name. It gives each an address, answers for it, and publishes it.
import { createHash } from 'node:crypto';
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { MANIFEST_NAME, MANIFEST_VERSION, type Manifest } from '../../embed/lesson/folder.ts';
import type { Stored } from '../../embed/markup/source.ts';
import { contentTypeOf } from '../staticFiles.ts';
import { projectOf } from './project.ts';
import { type Contents, linkedName, readReference } from './read.ts';
import { type Reference, isWithin, pathOf } from './reference.ts';
import { markdownUnder, placeOf, reasonAgainst, referencesIn } from './scan.ts';
import type { Shelf } from './snippet.ts';

/** Beside embed.js. */
export const LESSONS_FOLDER = 'lessons';
const ASSETS_FOLDER = 'files';
const ID_IN_PAGE = new RegExp(`%22${LESSONS_FOLDER}%2F([0-9a-f]{16})%2F`, 'g');
const REQUEST = new RegExp(`/${LESSONS_FOLDER}/([0-9a-f]{16})/(.+)`);

const hashOf = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 16);

/** The same on every machine, and whatever the files hold, since a generator may keep a page in its cache. */
function idOf(reference: Reference): string {
  const path = relative(projectOf(reference.file)?.root ?? '.', pathOf(reference));
  return hashOf(`${reference.kind}:${path.replaceAll(sep, '/')}`);
}

const addressOfAsset = (name: string): string =>
  `${ASSETS_FOLDER}/${name.split('/').map(encodeURIComponent).join('/')}`;

/** `versionOf` tells one state of an asset from another, so that no browser shows an old picture. */
function manifestOf({ files, assets }: Contents, versionOf: (path: string) => string): Manifest {
  const addresses = Object.entries(assets).map(([name, path]) => [
    name,
    `${addressOfAsset(name)}?v=${versionOf(path)}`,
  ]);
  return { version: MANIFEST_VERSION, files, assets: Object.fromEntries(addresses) as Manifest['assets'] };
}

function idsUsedIn(output: string): Set<string> {
  const pages = readdirSync(output, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(html?|m?js|json)$/.test(name))
    .map((name) => join(output, name))
    .filter((path) => statSync(path).isFile());
  return new Set(
    pages.flatMap((path) =>
      [...readFileSync(path, 'latin1').matchAll(ID_IN_PAGE)].map(([, id]) => id as string),
    ),
  );
}

export class Library implements Shelf {
  readonly isSite = true;
  readonly #references = new Map<string, Reference>();
  /** The folders that hold the site's Markdown. */
  readonly #sources = new Set<string>();
  #record: string | undefined;

  /** For a page to find it by. */
  store(reference: Reference): Stored {
    const { kind, address } = reference;
    const id = idOf(reference);
    this.#references.set(id, reference);
    this.#noteSource(dirname(resolve(reference.file)));
    const isOneFile = (kind === 'imports' || kind === 'assets') && !address.endsWith('/');
    return {
      address,
      path: `${LESSONS_FOLDER}/${id}/${isOneFile ? addressOfAsset(linkedName(reference)) : ''}`,
    };
  }

  /** For a generator with a cache. A site may take pages from outside its folder, and `record` keeps where from. */
  scanWithCache(folder: string, record: string): void {
    this.#record = record;
    const others = existsSync(record) ? readFileSync(record, 'utf8').split('\n').filter(Boolean) : [];
    this.scan(folder, ...others);
  }

  #noteSource(folder: string): void {
    if (!this.#record || [...this.#sources].some((known) => isWithin(known, folder))) return;
    this.#sources.add(folder);
    mkdirSync(dirname(this.#record), { recursive: true });
    appendFileSync(this.#record, `${folder}\n`);
  }

  /** Learns of the references in the Markdown under these folders, and under those that were named before. */
  scan(...folders: string[]): void {
    for (const folder of folders) this.#sources.add(resolve(folder));
    for (const file of new Set([...this.#sources].flatMap(markdownUnder))) {
      for (const { reference } of referencesIn(file)) {
        const id = idOf(reference);
        if (!this.#references.has(id)) this.#references.set(id, reference);
      }
    }
  }

  /** Changes when any text does, for a generator to know that the blocks in its cache are outdated. */
  get fingerprint(): string {
    const texts = [...this.#references.values()].map((reference) => {
      try {
        return readReference(reference).files;
      } catch {
        return null;
      }
    });
    return texts.length > 0 ? hashOf(JSON.stringify(texts)) : '';
  }

  /** Whether a file is in a lesson's folder, and so no page of the site. */
  holds(path: string): boolean {
    return [...this.#references.values()].some((reference) => {
      const named = pathOf(reference);
      return (
        reference.kind === 'dir' &&
        isWithin(named, resolve(path)) &&
        !isWithin(named, resolve(reference.file))
      );
    });
  }

  /** For a server. Undefined for an address that is none of a lesson's. With `isLive`, the page watches for changes. */
  answer(urlPath: string, isLive: boolean): { type: string; body: string | Buffer } | undefined {
    const [, id, name] = REQUEST.exec(urlPath) ?? [];
    if (!id) return undefined;
    if (!this.#references.has(id)) this.scan();
    const reference = this.#references.get(id);
    if (!reference) return undefined;
    const asJson = (manifest: object) => ({
      type: 'application/json',
      body: JSON.stringify({ ...manifest, isLive }),
    });
    try {
      const contents = readReference(reference);
      if (name === MANIFEST_NAME)
        return asJson(manifestOf(contents, (path) => String(statSync(path).mtimeMs)));
      const asked = decodeURIComponent(name ?? '');
      const [found, path] =
        Object.entries(contents.assets).find(([own]) => `${ASSETS_FOLDER}/${own}` === asked) ?? [];
      return found && path ? { type: contentTypeOf(found), body: readFileSync(path) } : undefined;
    } catch (error) {
      const problem = `${(error as Error).message} (${placeOf(reference)})`;
      return name === MANIFEST_NAME ? asJson({ version: MANIFEST_VERSION, problem }) : undefined;
    }
  }

  /** Writes into `folder` those that the pages in `output` use, so never a draft's. Throws for all that cannot be read. */
  publish(output: string, folder: string): void {
    this.scan();
    const problems: string[] = [];
    for (const id of this.#references.size > 0 ? idsUsedIn(output) : []) {
      const reference = this.#references.get(id);
      // A page that an earlier build has left.
      if (!reference) continue;
      try {
        write(readReference(reference), join(folder, LESSONS_FOLDER, id));
      } catch (error) {
        problems.push(`${placeOf(reference)}: ${reasonAgainst(reference, error)}`);
      }
    }
    if (problems.length > 0) throw new Error(`Playpen could not publish a lesson.\n${problems.join('\n')}`);
  }
}

function write(contents: Contents, folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  const put = (name: string, content: string | Buffer): void => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  for (const [name, path] of Object.entries(contents.assets))
    put(join(ASSETS_FOLDER, name), readFileSync(path));
  put(MANIFEST_NAME, JSON.stringify(manifestOf(contents, (path) => hashOf(readFileSync(path)))));
}
