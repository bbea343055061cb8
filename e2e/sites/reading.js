// Compares what playpen check finds in Markdown with what it finds in the HTML that a generator made of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { pagesFor, randomPagesFor, thrownIn } from '../support/markdownPages.js';
import { run } from './project.js';

const RANDOM_PAGES = 15;
const FOLDER = 'compared';

/** By path within the project: `{ text, thrown }`. `dialects` says where a site keeps its pages of each. */
function pagesOf({ dialects = {} }) {
  return Object.entries(dialects).flatMap(([dialect, folder]) =>
    Object.entries({ ...pagesFor(dialect), ...randomPagesFor(dialect, RANDOM_PAGES) }).map(
      ([name, page]) => ({
        path: `${folder}${FOLDER}/${dialect}/${name}`,
        ...page,
      }),
    ),
  );
}

export const comparedPages = (site) =>
  Object.fromEntries(pagesOf(site).map(({ path, text }) => [path, text]));

/** The same for a source and for its built page. */
const nameOf = (path) => path.split(`${FOLDER}/`)[1].replace(/(\/index)?\.(mdx?|html)$/, '');

export async function expectReadAlike(project, site) {
  async function thrownUnder(folder, flags = '') {
    await run(project, `npx playpen check ${join(folder, FOLDER)} --json ${flags} > report.txt`, 1);
    const thrown = thrownIn(JSON.parse(readFileSync(join(project.folder, 'report.txt'), 'utf8')), nameOf);
    // A built page may be one line, and its snippets are then reported in any order.
    for (const texts of Object.values(thrown)) texts.sort();
    return thrown;
  }
  const onSite = await thrownUnder(site.output, '--site markdown');
  expect(await thrownUnder(Object.values(site.dialects)[0], '--all --scope page')).toEqual(onSite);
  for (const { path, thrown } of pagesOf(site))
    if (thrown) expect(onSite[nameOf(path)], path).toEqual(thrown.toSorted());
  expect(Object.values(onSite).flat().length).toBeGreaterThan(RANDOM_PAGES * 2);
}
