// playpen check reads Markdown as each site does. `npm run test:sites` gives the same pages to the real generators.
import { expect, test } from '@playwright/test';
import { reportOn } from '../support/command.js';
import { DIALECTS, pagesFor, thrownIn } from '../support/markdownPages.js';

function expectRead(pages, others = {}, ...flags) {
  const column = (key) => Object.fromEntries(Object.entries(pages).map(([file, page]) => [file, page[key]]));
  const report = reportOn({ ...column('text'), ...others }, ...flags);
  expect(thrownIn(report)).toEqual(column('thrown'));
  for (const { file, line } of report.failures)
    expect(pages[file].text.split('\n')[line - 1], `${file}:${line}`).toContain('throw');
}

for (const [dialect, { config }] of Object.entries(DIALECTS))
  test(`beside the config of ${dialect}`, () => expectRead(pagesFor(dialect), { [config]: '' }));

test('with no config, by the syntax of each file', () => {
  const { 'nunjucks.md': _, ...ofEleventy } = pagesFor('eleventy');
  const { 'mdx-comments.md': comments, 'mdx-code-block.md': blocks } = pagesFor('docusaurus');
  expectRead({
    ...pagesFor('astro'),
    ...pagesFor('astro-mdx'),
    ...pagesFor('vitepress'),
    ...ofEleventy,
    'comments.md': comments,
    'blocks.md': blocks,
  });
});

test('--site comes before a config', () =>
  expectRead(pagesFor('eleventy'), { 'docusaurus.config.js': '' }, '--site', 'eleventy'));
