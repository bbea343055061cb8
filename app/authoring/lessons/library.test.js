import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Library } from './library.ts';
import { readReference } from './read.ts';

/** Gives the path of a file in a new project, which has a secret beside it. */
function projectWith(files, links = {}) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'playpen-lessons-')));
  onTestFinished(() => rmSync(top, { recursive: true }));
  const at = (name) => join(top, 'site', name);
  for (const [name, content] of Object.entries({
    '.git': '',
    'astro.config.js': '',
    '../secret.js': '',
    ...files,
  })) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  }
  for (const [name, target] of Object.entries(links)) symlinkSync(target, at(name));
  return at;
}

const fence = (info) => `\`\`\`${info}\n\`\`\`\n`;
const pageWith = (...stored) => `<js-playpen data-source="${encodeURIComponent(JSON.stringify(stored))}">`;

test('sorts a folder into texts and assets, and leaves out what is private', () => {
  const at = projectWith(
    {
      'a/one.js': '\uFEFF1\r\n',
      'a/big.json': ' '.repeat(200_001),
      'a/latin.txt': Buffer.from([0x63, 0xe9, 0x20]),
      'a/img/b.svg': '<svg/>',
      'a/.env': '',
      'a/.git/config': '',
      'a/node_modules/x/x.js': '',
    },
    { 'a/two.js': 'one.js' },
  );
  const { files, assets } = readReference({ kind: 'dir', address: './a', file: at('a.md') });
  expect(files).toEqual({ 'one.js': '1\n', 'two.js': '1\n' });
  expect(Object.keys(assets)).toEqual(['big.json', 'latin.txt', 'img/b.svg']);
});

test.each([
  ['dir', './none', {}, /there is no .*none/],
  ['dir', './a/one.js', {}, /not a folder/],
  ['dir', '.', {}, /holds the lesson itself/],
  ['dir', '..', {}, /holds the lesson itself/],
  ['dir', '/a', {}, /must be a path from the Markdown file/],
  ['dir', './a', { 'a/out.js': '../other.js' }, /out.js is a link to what is not published/],
  ['dir', './a', { 'a/env.txt': '.env' }, /env.txt is a link to what is not published/],
  ['dir', './a', { 'a/self': '.' }, /leads in a circle/],
  ['dir', './a', { 'a/gone': 'nothing' }, /link to something that is not there/],
  ['src', './a', {}, /is not a file/],
  ['src', 'https://example.com/a.js', {}, /must be a path/],
  ['src', '../secret.js', {}, /leads outside the project/],
  ['src', './link.js', { 'link.js': '../secret.js' }, /leads outside the project/],
  ['src', './link.js', { 'link.js': 'a/.env' }, /\.env is never published/],
  ['assets', './a/.env', {}, /\.env is never published/],
  ['imports', './other.js', {}, /leads outside the project/],
])('refuses %s %s with the links %j', (kind, address, links, reason) => {
  const at = projectWith({ 'a/one.js': '', 'a/.env': '', 'other.js': 'import "../secret.js"' }, links);
  expect(() => readReference({ kind, address, file: at('a.md') })).toThrow(reason);
});

test('publishes what the built pages use, though their generator had them in its cache', () => {
  const at = projectWith({
    'docs/a.md': fence('js run dir=./a'),
    'docs/draft.md': fence('js run dir=./draft') + fence('js run dir=./gone'),
    'docs/a/one.js': '1',
    'docs/a/my cat.png': 'cat',
    'docs/draft/one.js': '',
    'out/index.html': '',
  });
  const stored = new Library().store({ kind: 'dir', address: './a', file: at('docs/a.md') });
  writeFileSync(at('out/index.html'), pageWith(stored));
  const library = new Library();
  library.scan(at('docs'));
  library.publish(at('out'), at('out'));
  expect(readdirSync(at('out/lessons'))).toHaveLength(1);
  expect(JSON.parse(readFileSync(at(`out/${stored.path}lesson.json`)))).toEqual({
    version: 1,
    files: { 'one.js': '1' },
    assets: { 'my cat.png': expect.stringMatching(/^files\/my%20cat.png\?v=\w+$/) },
  });
  expect(existsSync(at(`out/${stored.path}files/my cat.png`))).toBe(true);

  rmSync(at('docs/a'), { recursive: true });
  expect(() => library.publish(at('out'), at('out'))).toThrow(
    /docs\/a.md:1: Could not read dir=.\/a: there is no/,
  );
});

test('remembers a page from outside the site for the next build', () => {
  const at = projectWith({ 'docs/a.md': fence('js run src=./a.js'), 'docs/a.js': '1', 'web/b.md': '' });
  const [first, next] = [new Library(), new Library()];
  first.scanWithCache(at('web'), at('cache/record'));
  const { path } = first.store({ kind: 'src', address: './a.js', file: at('docs/a.md') });
  next.scanWithCache(at('web'), at('cache/record'));
  expect(JSON.parse(next.answer(`/${path}lesson.json`, false).body).files).toEqual({ 'a.js': '1' });
});

test('a dev server answers for a lesson’s assets, and for nothing else', () => {
  const at = projectWith({ 'a/b.png': 'picture', 'a/.env': '', 'other.png': '' });
  const library = new Library();
  const { path } = library.store({ kind: 'dir', address: './a', file: at('a.md') });
  const answer = (name) => library.answer(`/base/${path}files/${name}`, true);
  expect([answer('b.png').type, String(answer('b.png').body)]).toEqual(['image/png', 'picture']);
  expect(['.env', '../other.png', '..%2Fother.png', '%', 'constructor'].filter(answer)).toEqual([]);
});
