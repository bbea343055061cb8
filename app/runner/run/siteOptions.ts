// The part of a job that makes a site of its files, and each page of that site.
import { isPage } from '../../../worker/analysis/dialect.ts';
import type { Job, Kept, Visit } from '../../../worker/protocol/job.ts';
import { LIMITS } from '../../../worker/protocol/limits.ts';
import {
  HOME_PATH,
  SITE_ROOT,
  namesByPath,
  pathAt,
  pathOfFile,
  spellingsOf,
  urlOfFile,
} from '../../../worker/protocol/site.ts';
import type { RunOptions } from '../types.ts';

const FETCHABLE = /^(https?|data|blob):$/;

/** Whole addresses, as the page is now. */
export function assetUrlsOf({ assets = {} }: RunOptions): Map<string, string> {
  return new Map(
    Object.entries(assets).map(([name, address]) => {
      const url = URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI) : undefined;
      if (url && FETCHABLE.test(url.protocol)) return [name, url.href];
      throw new TypeError(
        `The asset "${name}" needs an address that a page can fetch, not "${address.slice(0, 80)}"`,
      );
    }),
  );
}

export const sizeOfStorage = (storage: Record<string, string>): number =>
  Object.entries(storage).reduce((sum, [key, text]) => sum + key.length + text.length, 0);

export function checkSite({ files = {}, assets = {}, storage = {} }: RunOptions): void {
  const count = Object.keys(files).length + Object.keys(assets).length;
  if (count > LIMITS.files)
    throw new RangeError(`There are ${count} files and assets, and the limit is ${LIMITS.files}`);
  if (sizeOfStorage(storage) > LIMITS.storageChars)
    throw new RangeError(
      `The option "storage" is larger than the limit of ${LIMITS.storageChars} characters`,
    );
}

/** The file that is the page where there is no `html`: `index.html`, or else, with no snippet either, the first page. */
export function homeAmong(names: string[], code: string): string | undefined {
  const index = names.find((name) => pathOfFile(name) === HOME_PATH);
  return index ?? (code.trim() === '' ? names.find(isPage) : undefined);
}

export function firstVisit(code: string, { files = {}, html, storage }: RunOptions): Visit {
  const file = html ? undefined : homeAmong(Object.keys(files), code);
  return {
    file: file ?? 'html',
    url: urlOfFile(file ?? HOME_PATH),
    kept: { local: { ...storage }, session: {}, cookies: {} },
  };
}

/** The job for another of the lesson's pages, or undefined if that is none. Only the first page has the snippet. */
export function jobForPage(first: Job, url: string, kept: Kept): { job: Job; path: string } | undefined {
  const asked = URL.canParse(url) ? pathAt(url) : undefined;
  if (asked === undefined) return undefined;
  const names = namesByPath(Object.keys(first.files).filter(isPage)).set(HOME_PATH, first.visit.file);
  const path = spellingsOf(asked).find((spelling) => names.has(spelling));
  if (path === undefined) return undefined;
  const { search, hash } = new URL(url);
  const folder =
    path === asked ? '' : `${SITE_ROOT}${encodeURI(path.slice(0, -HOME_PATH.length))}${search}${hash}`;
  const visit = { file: names.get(path) as string, url: folder || url, kept };
  const elsewhere = path !== HOME_PATH && { code: '', css: '', setup: [], values: false };
  return { job: { ...first, ...elsewhere, checks: null, visit }, path };
}

/** The job that a run starts with: its own, or that of the page which the option `page` names. */
export function openingJob(job: Job, { page }: RunOptions): Job {
  if (page === undefined) return job;
  const url = URL.canParse(page, SITE_ROOT) ? new URL(page, SITE_ROOT).href : page;
  const found = job.env === 'dom' ? jobForPage(job, url, job.visit.kept) : undefined;
  if (found) return found.job;
  throw new TypeError(
    `The option "page" needs env: 'dom' and a page among "files", not "${page.slice(0, 80)}"`,
  );
}
