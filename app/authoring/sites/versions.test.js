// A version that cannot work says so. `npm run test:sites` tries those that can.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import astro from './astro.ts';
import eleventy from './eleventy.ts';
import { satteriForSites } from './satteriForSites.ts';

const nothing = () => {};

test('Eleventy before 3', () => {
  expect(() => eleventy({ amendLibrary: nothing, addTransform: nothing })).toThrow('needs Eleventy 3');
});

test('a Markdown processor of Astro’s that is neither of the known ones', () => {
  const config = { base: '/', markdown: { processor: { name: 'other', options: {} } } };
  const setUp = () =>
    astro().hooks['astro:config:setup']({ config, updateConfig: nothing, injectScript: nothing });
  expect(setUp).toThrow('cannot extend the Markdown processor "other"');
});

test('MDX that Astro compiled without Playpen', async () => {
  const plugins = [];
  const warn = vi.fn();
  const updateConfig = ({ vite }) => plugins.push(...(vite?.plugins ?? []));
  const setUp = astro().hooks['astro:config:setup'];
  setUp({ config: { base: '/' }, logger: { warn }, updateConfig, injectScript: nothing });
  const folder = mkdtempSync(join(tmpdir(), 'playpen-astro-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const fence = '```js run\n1\n```\n';
  for (const [name, source, compiled] of [
    ['plain.mdx', fence, ''],
    ['wrapped.mdx', fence, '"js-playpen"'],
    ['comment.mdx', `{/*\n${fence}*/}`, ''],
  ]) {
    writeFileSync(join(folder, name), source);
    await plugins[0].transform(compiled, join(folder, name));
  }
  expect(warn.mock.calls).toEqual([[expect.stringContaining('plain.mdx are left as plain code')]]);
});

test('a Sätteri that does not show a node’s siblings', () => {
  const visit = (meta) => () => satteriForSites({}).code({ type: 'code', lang: 'js', meta }, { source: '' });
  expect(visit('run')).toThrow('cannot work with this version');
  expect(visit(null)).not.toThrow();
});
