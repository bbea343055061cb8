// playpen copy upgrades its own files, and never touches an author's.
import { mkdirSync, readFileSync, readdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { CLI, playpenIn, runIn, testInFolder as test, writeFiles } from '../support/command.js';
import { ROOT } from '../support/server.js';

const textOf = (...path) => readFileSync(join(...path), 'utf8');
const built = (name) => textOf(ROOT, 'dist', name);
const fixture = (name) => textOf(ROOT, 'e2e/fixtures', name);

const EARLIER_COPY = {
  'playpen-files.json': fixture('copied-v1.json'),
  'embed.js': '// An earlier embed.js\n',
  'tutorial.css': '/* An earlier tutorial.css */\n',
};
/** Version 0.1.0 kept no record. Its folder is known by the names of its scripts. */
const RELEASED_COPY = { 'controller-VamPvKx3.js': '', 'embed.js': fixture('embed-0.1.0.txt') };

test("refuses a folder in which any name is the author's, and writes nothing", ({ folder }) => {
  const own = {
    'tutorial.css': 'body { color: red }',
    'hints.json': '{}',
    'licences.txt': 'Mine',
    'embed.js': 'document.querySelector("js-playpen");',
    'runner.js': 'import { createRunner } from "js-playpen";',
    'tutorial.html': `${built('tutorial.html')}<p>My own lesson</p>`,
    'playpen-files.json': '["mine"]',
  };
  for (const [name, text] of Object.entries(own)) {
    const site = join(folder, `with-${name}`);
    writeFiles(site, { [name]: text });
    const { status, stderr } = playpenIn(site, 'copy', '.');
    expect.soft([status, stderr, readdirSync(site)]).toEqual([2, expect.stringContaining(name), [name]]);
    expect.soft(textOf(site, name) === text, name).toBe(true);
  }
});

test('takes a folder or a broken link of such a name for the author’s too', ({ folder }) => {
  mkdirSync(join(folder, 'icon.svg'));
  symlinkSync('elsewhere.css', join(folder, 'tutorial.css'));
  expect(playpenIn(folder, 'copy', '.').stderr).toMatch(/icon.svg is not Playpen's.*tutorial.css is not/);
  expect([readdirSync(folder).length, readlinkSync(join(folder, 'tutorial.css'))]).toEqual([
    2,
    'elsewhere.css',
  ]);
});

test('upgrades what its record lists, also after Git changed the line ends', ({ folder }) => {
  writeFiles(folder, { ...EARLIER_COPY, 'embed.js': '// An earlier embed.js\r\n', 'mine.js': 'mine' });
  expect(playpenIn(folder, 'copy', '.').status).toBe(0);
  expect(
    ['embed.js', 'tutorial.css', 'tutorial/catch/img/cup.svg', 'mine.js'].map((name) => textOf(folder, name)),
  ).toEqual([built('embed.js'), built('tutorial.css'), built('tutorial/catch/img/cup.svg'), 'mine']);
});

test('keeps what the author changed in a copy, and says so', ({ folder }) => {
  playpenIn(folder, 'copy', '.');
  const changed = { 'tutorial.css': `${built('tutorial.css')}a{}`, 'hints.json': '{ "a": "ż" }' };
  writeFiles(folder, changed);
  for (let round = 0; round < 2; round++) {
    const { status, stdout } = playpenIn(folder, 'copy', '.');
    expect([status, stdout]).toEqual([0, expect.stringMatching(/Kept hints.json.*\nKept tutorial.css/)]);
  }
  for (const [name, text] of Object.entries(changed)) expect(textOf(folder, name)).toBe(text);

  writeFiles(folder, { 'embed.js': `${built('embed.js')}// patched` });
  expect(playpenIn(folder, 'copy', '.')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('embed.js'),
  });
  expect(textOf(folder, 'embed.js')).toContain('// patched');
});

test('upgrades the released version, which kept no record, around what the author changed', ({ folder }) => {
  writeFiles(folder, { ...RELEASED_COPY, 'tutorial.css': 'mine' });
  expect(playpenIn(folder, 'copy', '.').status).toBe(0);
  expect([textOf(folder, 'tutorial.css'), textOf(folder, 'embed.js')]).toEqual(['mine', built('embed.js')]);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(Object.keys(RELEASED_COPY)));
});

test('a copy that fails leaves the old version whole, and the next one finishes it', ({ folder }) => {
  writeFiles(folder, EARLIER_COPY);
  const cutOff = runIn(folder, [
    'sh',
    '-c',
    'ulimit -f 200; exec "$@"',
    'sh',
    process.execPath,
    CLI,
    'copy',
    '.',
  ]);
  expect(cutOff).toMatchObject({ status: 2, stderr: expect.stringContaining('EFBIG') });
  expect(textOf(folder, 'embed.js')).toBe(EARLIER_COPY['embed.js']);
  expect(playpenIn(folder, 'copy', '.').status).toBe(0);
  expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
});
