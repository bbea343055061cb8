// The part of a job that makes a site of its files, and each page of that site.
import { isPage } from '../../../worker/analysis/dialect.ts';
import type { Job, Kept, Visit } from '../../../worker/protocol/job.ts';
import { LIMITS } from '../../../worker/protocol/limits.ts';
import { HOME_PATH, SITE_ROOT, namesByPath, pathAt, spellingsOf } from '../../../worker/protocol/site.ts';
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

/** With no `html`, a file named `index.html` is the page. */
export function firstVisit({ files = {}, html, storage }: RunOptions): Visit {
  const file = html ? undefined : namesByPath(Object.keys(files)).get(HOME_PATH);
  return {
    file: file ?? 'html',
    url: SITE_ROOT + HOME_PATH,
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
