// Fetches a folder: by the manifest that a site entry published, or file by file from any static server.
import { isPage } from '../../../worker/analysis/dialect.ts';
import { LIMITS } from '../../../worker/protocol/limits.ts';
import { decodeText } from '../markup/decode.ts';
import {
  type Folder,
  MANIFEST_NAME,
  MANIFEST_VERSION,
  MAX_TAB_BYTES,
  type Manifest,
  isText,
  mustBeText,
  withPlainLineEnds,
} from './folder.ts';
import { reloadOnChange } from './reloadOnChange.ts';

const TIMEOUT_MS = 20_000;

/** Its message is the reason alone. */
export class FileFailure extends Error {
  readonly file: string;

  constructor(file: string, cause: unknown) {
    super((cause as Error).message, { cause });
    this.file = file;
  }
}

export const failsAs = <T>(file: string, loading: Promise<T>): Promise<T> =>
  loading.catch((cause: unknown) => Promise.reject(new FileFailure(file, cause)));

async function request(url: string): Promise<Response> {
  // The files of one lesson must all be of one deploy.
  const response = await fetch(url, { cache: 'no-cache', signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response;
}

async function textIn(response: Response, mayBePage: boolean): Promise<{ text: string; size: number }> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  const charset = /charset=([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
  const text = withPlainLineEnds(decodeText(bytes, charset));
  // Many servers answer a missing file with their home page.
  if (!mayBePage && /^\s*<!doctype html/i.test(text)) throw new Error('the server sent a web page');
  return { text, size: bytes.length };
}

export const fetchText = async (url: string, mayBePage: boolean): Promise<string> =>
  (await textIn(await request(url), mayBePage)).text;

/** Undefined for a file that is an asset. */
async function tabText(name: string, url: string): Promise<string | undefined> {
  if (!isText(name)) return undefined;
  const response = await request(url);
  const fits = (size: number): boolean => size <= MAX_TAB_BYTES || mustBeText(name);
  if (!fits(Number(response.headers.get('content-length')))) return void response.body?.cancel();
  try {
    const { text, size } = await textIn(response, isPage(name));
    return fits(size) ? text : undefined;
  } catch (error) {
    const isOtherEncoding = (error as Error).cause !== undefined;
    if (isOtherEncoding && !mustBeText(name)) return undefined;
    throw error;
  }
}

export async function fetchListed(address: string, folderUrl: string, names: string[]): Promise<Folder> {
  if (names.length > LIMITS.files)
    throw new RangeError(`"files" names ${names.length} files, and the limit is ${LIMITS.files}.`);
  const base = new URL(folderUrl, document.baseURI);
  if (!base.pathname.endsWith('/')) base.pathname += '/';
  const urlOf = (name: string): string =>
    new URL(name.split('/').map(encodeURIComponent).join('/'), base).href;
  const texts = await Promise.all(
    names.map((name) => failsAs(`${address.replace(/\/$/, '')}/${name}`, tabText(name, urlOf(name)))),
  );
  const folder: Folder = { files: {}, assets: {} };
  for (const [at, name] of names.entries()) {
    const text = texts[at];
    if (text === undefined) folder.assets[name] = urlOf(name);
    else folder.files[name] = text;
  }
  return folder;
}

/** `element` is the one to reload the page for, while it is on it. */
export async function fetchPublished(folderUrl: string, element: Element): Promise<Folder> {
  const url = new URL(MANIFEST_NAME, folderUrl).href;
  const text = await fetchText(url, false);
  const { version, files, assets, isLive, problem } = JSON.parse(text) as Manifest;
  if (version !== MANIFEST_VERSION)
    throw new Error('it is of a newer version than this page; reload the page');
  if (isLive) reloadOnChange(element, url, text);
  if (problem) throw new Error(problem);
  const addresses = Object.entries(assets).map(([name, address]) => [name, new URL(address, url).href]);
  return { files, assets: Object.fromEntries(addresses) as Folder['assets'] };
}
