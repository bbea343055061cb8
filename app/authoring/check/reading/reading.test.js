import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { LocalFiles } from '../localFiles.ts';
import { readLesson } from './index.ts';

const root = mkdtempSync(join(tmpdir(), 'playpen-reading-'));
afterAll(() => rmSync(root, { recursive: true }));

function warningsOn(text, { name = 'a.md', ...options } = {}) {
  const file = join(root, name);
  writeFileSync(file, text);
  const { doubts } = readLesson({ file, root }, options, new LocalFiles());
  return doubts.map(({ line, message }) => `${line}: ${message}`);
}

const fence = (info) => `\`\`\`${info}\n1\n\`\`\`\n`;
const RUN = fence('js run');

test.each([
  [fence('sh run'), /^1: Not run.*only js, ts, html and css/],
  [fence('tsx title="a" run'), /^1: Not run.*only js, ts, html and css/],
  [fence('run'), /^1: Not run.*write the language/],
  [fence('run js'), /^1: Not run.*write the language/],
  [fence('js,run'), /^1: Not run.*write the language/],
  [fence('js:run'), /^1: Not run.*write the language/],
  [fence('js {run}'), /^1: Not run.*write the language/],
  [fence('js run=yes'), /^1: Not run.*takes no value/],
  [fence('js runn'), /^1: Not run.*did you mean "run"/],
  [fence('js run autorn'), /^1: Unknown attribute "autorn". Did you mean "autorun"/],
  [RUN + fence('js solt=solution'), /^4: Not run.*did you mean "slot=solution"/],
  [RUN + fence('js checks'), /^4: Not run.*did you mean "slot=checks"/],
  [fence('js run scope=pgae'), /"scope" takes one of page, snippet, and not "pgae"/],
  [fence('js run theme=drak'), /"theme" takes one of/],
  [fence('js run lint="-for-in -equalty"'), /no lint rule "equalty". Did you mean "equality"/],
  [fence('js run lint=equality'), /write "-equality"/],
  [fence('js run labels={run:1}'), /"labels" must be a JSON object/],
  [fence('js run labels={"rnu":"Los","hint-timeout":"a"}'), /no label "rnu". Did you mean "run"/],
  [fence('js run id=a') + fence('js run id=a'), /^\d: The snippet at line \d has the id "a" too/],
  [fence('js run folder=./a'), /^1: .*"folder" has no effect on a fence/],
  [fence('js run hidden'), /^1: .*"hidden" needs dir=/],
  [fence('js run storage=kepe'), /"storage" takes one of keep/],
  [RUN + fence('js slot=checks timeout-ms=5'), /^4: .*"timeout-ms" has no effect on a slot/],
  [
    'Text\n\n<js-playpen timout="5" data-a class="b"><pre>1</pre></js-playpen>',
    /^3: Unknown attribute "timout"/,
  ],
  [`Text\n${RUN.replace(/^/gm, '    ')}`, /^2: Not run.*indented/],
  [`<details>\n${RUN}`, /^2: Not run.*blank line/],
  [`<template>\n\n${RUN}`, /^3: Not run.*still open/],
  [`\`\`\`js\n1\n\n${RUN}`, /^4: Not run: the fence at line 1 is still open/],
  [`---\n${RUN}---\n`, /^2: Not run: this is front matter/],
  [`~~~mdx-code-block\n${RUN}~~~\n`, /^2: Not run: only Docusaurus/],
  ['Text\n\n<<< @/a.js{js run}\n', /^3: Not run.*<<</],
])('warns of %j', (text, warning) => expect(warningsOn(text)).toEqual([expect.stringMatching(warning)]));

test.each([
  [`<Tabs>\n\n${RUN}`, /not valid MDX/],
  ['<js-playpen>\n<pre>{code}</pre>\n</js-playpen>', /^1: Not run.*evaluated/],
  ['<js-playpen globals={{ a: 1 }}>\n<pre>1</pre>\n</js-playpen>', /^1: Not run.*evaluated/],
])('warns of the MDX %j', (text, warning) =>
  expect(warningsOn(text, { name: 'a.mdx' })).toEqual([expect.stringMatching(warning)]),
);

test.each([
  fence(
    'js:line-numbers run title="a" showLineNumbers {1,2} [Tab] /a b/ ins={1} :no-line-numbers Timeout-MS=5',
  ),
  fence('js run=false') + fence('sh run norun') + fence('sh title="npm run test"') + fence('sh /npm run x/'),
  fence('js other words') + RUN + fence('js slot=file name=./a.js title="a.js"'),
  `\`\`\`\`md\n${RUN}<<< @/a.js{js run}\n\`\`\`\`\n`,
  `<div>\n<!--\n${RUN}-->\n`,
  `---\nsample: |\n${RUN.replace(/^/gm, '  ')}\n---\n`,
])('says nothing of %j', (text) => expect(warningsOn(text)).toEqual([]));

test('with all, every JavaScript fence is looked at, but for the words that are known', () => {
  expect(warningsOn(fence('js no-run mine'), { all: true, known: ['mine'] })).toEqual([
    '1: Unknown attribute "no-run". Did you mean "norun"?',
  ]);
});

test('what a site’s plugins add to MDX leaves its fences and comments as they are', () => {
  const extras = '## A {#id}\n\n:::tip{.wide}\nIf $a < b$\n:::\n\n$$\n{a \\over b}\n$$\n\n';
  const text = `${extras}{/*\n${fence('js run hidden-away')}*/}\n\n${fence('js run seen')}`;
  expect(warningsOn(text, { name: 'a.mdx' })).toEqual([expect.stringContaining('"seen"')]);
});
