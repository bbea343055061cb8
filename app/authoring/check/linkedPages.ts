// Follows the links that are written in a lesson's pages, as a reader would.
import { isPage } from '../../../worker/analysis/dialect.ts';
import { namesByPath, pathAt, spellingsOf } from '../../../worker/protocol/site.ts';
import type { RunOptions } from '../../runner/index.ts';
import { firstVisit } from '../../runner/run/siteOptions.ts';

export interface Links {
  /** For each other page that can be reached: its file, and the address of the first link to it. */
  pages: Map<string, string>;
  /** Links to a path that the lesson does not have, with the file that each stands in. */
  broken: { path: string; file: string }[];
}

function targetOf(element: Element | null, base: string): string | undefined {
  const href = element?.getAttribute('href') ?? '';
  return URL.canParse(href, base) ? new URL(href, base).href : undefined;
}

function linksIn(html: string, url: string): string[] {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const base = targetOf(page.querySelector('base[href]'), url) ?? url;
  return [...page.querySelectorAll('a[href],area[href]')].flatMap((link) => targetOf(link, base) ?? []);
}

export function followLinks(code: string, options: RunOptions): Links {
  const { files = {}, assets = {}, html = '' } = options;
  const home = firstVisit(code, options);
  const names = namesByPath(Object.keys({ ...files, ...assets })).set(pathAt(home.url) as string, home.file);
  const pages = new Map([[home.file, home.url]]);
  const broken: Links['broken'] = [];
  for (const [file, url] of pages) {
    for (const link of linksIn(files[file] ?? html, url)) {
      const path = pathAt(link);
      if (path === undefined) continue;
      const name = spellingsOf(path).flatMap((spelling) => names.get(spelling) ?? [])[0];
      if (name === undefined) broken.push({ path, file });
      else if (isPage(name) && name in files && !pages.has(name)) pages.set(name, link);
    }
  }
  pages.delete(home.file);
  return { pages, broken };
}
