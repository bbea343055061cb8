import { parse } from 'acorn';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isText } from './folder.ts';
import { joinChecks } from './joinChecks.ts';
import { listedRoles } from './roles.ts';
import { sortFolder, tabToStartFrom } from './sortFolder.ts';

/** Here a page is its one script tag, as JSON. */
const sorted = (files, ...rest) => sortFolder(files, (page) => [{ text: '', ...JSON.parse(page) }], ...rest);

test.each([
  [{}, 'main.js'],
  [{ 'index.html': '{"src": "other.js"}' }, 'main.js'],
  [{ 'index.html': '{"src": "https://example.com/main.js"}' }, 'main.js'],
  [{ 'sub/a.html': '{"src": "main.js"}' }, 'main.js'],
  [{ 'unused.js': 'import "./main.js"' }, 'main.js'],
  [{ 'index.html': '{"src": "/main.js?v=1"}' }, undefined],
  [{ 'sub/a.html': '{"src": "../main.js"}' }, undefined],
  [{ 'index.html': `{"text": "import './a.js'"}`, 'a.js': 'import("./main.js")' }, undefined],
  [{ 'index.html': JSON.stringify({ type: 'importmap', text: '{"imports":{"a":"./main.js"}}' }) }, undefined],
])('beside %j, the snippet is %s', (others, name) => {
  expect(sorted({ 'main.js': '', ...others }).mainName).toBe(name);
});

test('the solution goes by the same tabs, and tests are no tabs', () => {
  const files = {
    'main.ts': '1',
    'a.test.ts': '2',
    'solution/main.ts': '3',
    'solution/b.js': '4',
    'solution/a.test.ts': '5',
  };
  expect(sorted(files)).toEqual({
    texts: { main: '1' },
    mainName: 'main.ts',
    checks: '2',
    solution: { main: '3', './b.js': '4' },
  });
  expect(sorted(files, true).texts).toEqual({ './main.ts': '1' });
});

test('pictures and files of unknown kinds are no text', () => {
  expect(['a.JS', 'a.csv', 'a.ts', 'a.svg', 'a.png', 'LICENSE', 'css'].filter(isText)).toEqual([
    'a.JS',
    'a.csv',
    'a.ts',
  ]);
});

test('a fence’s language chooses the first tab', () => {
  const tabs = ['./index.html', './a.css', './a.js'];
  expect(['script', 'css', undefined].map((start) => tabToStartFrom(tabs, start))).toEqual([
    './a.js',
    './a.css',
    './index.html',
  ]);
  expect(tabToStartFrom([...tabs, 'main'], 'script')).toBe('main');
});

test('a name in a list is a file, the snippet’s file or a folder', () => {
  const contents = { tabs: ['main', './lib/a.js', './library.js'], mainName: 'main.js', others: ['a.png'] };
  const hidden = (list) => listedRoles((name) => (name === 'hidden-files' ? list : null), contents).hidden;
  expect(['lib', './lib/', 'main.js, a.png', '["library.js"]'].map(hidden)).toEqual([
    ['./lib/a.js'],
    ['./lib/a.js'],
    ['main'],
    ['./library.js'],
  ]);
  expect(() => hidden('li')).toThrow('"hidden" names li, which is not');
});

test('test files that share imports and names make one module, which imports the same files', () => {
  const file = fc.record({
    folder: fc.constantFrom('', 'test/', 'test/deep/'),
    names: fc.subarray(['a', 'b', 'c as d']),
    end: fc.constantFrom(';', '\n', '; // note\n'),
    gap: fc.constantFrom('', ' ', '\n  '),
  });
  fc.assert(
    fc.property(fc.array(file, { minLength: 2, maxLength: 4 }), (files) => {
      const tests = files.map(({ folder, names, end, gap }, at) => {
        const path = `'${folder.replace(/\w+/g, '..') || './'}lib.js'`;
        const text = `import {${gap}${names.join(`,${gap}`)}${gap}} from ${path}${end}import * as all from ${path}${end}const own = import(${path}) // ${at}`;
        return [`${folder}${at}.test.js`, text];
      });
      const joined = joinChecks(tests);
      const { body } = parse(joined, { ecmaVersion: 'latest', sourceType: 'module' });
      const imported = body.flatMap(({ specifiers = [] }) => specifiers.map(({ local }) => local.name));
      expect(new Set(imported)).toEqual(
        new Set(['all', ...files.flatMap(({ names }) => names.map((name) => name.at(-1)))]),
      );
      expect(body.filter(({ type }) => type === 'BlockStatement')).toHaveLength(files.length);
      expect(joined.replaceAll('"./lib.js"', '')).not.toContain('lib.js');
    }),
    { seed: 1, numRuns: 100 },
  );
});
