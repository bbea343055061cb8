// playpen check on files that are hard to read or to write.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  linkSync,
  readFileSync,
  readdirSync,
  readlinkSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import iconv from 'iconv-lite';
import { findChromium } from '../support/browsers.js';
import {
  CLI,
  fence,
  playpen,
  playpenIn,
  runIn,
  testInFolder as test,
  writeFiles,
} from '../support/command.js';

const sum = (result) => fence('js run', `console.log(1 + 1); // => ${result}`);
const textOf = (...path) => readFileSync(join(...path), 'utf8');

test('a write that fails leaves the lesson whole, and the others are still updated', ({ folder }) => {
  const long = sum(3) + 'A line of prose.\n'.repeat(20_000);
  const browser = `#!/bin/sh\nulimit -S -f unlimited\nexec "${findChromium()}" "$@"`;
  writeFiles(folder, { 'a.md': long, 'b.md': sum(3), browser }, { mode: 0o755 });
  const limited = ['sh', '-c', 'ulimit -S -f 100; exec "$@"', 'sh', process.execPath, CLI];
  const { status, stdout } = runIn(folder, [...limited, 'check', '.', '--update', '--browser', './browser']);
  expect([textOf(folder, 'a.md').length, textOf(folder, 'b.md')]).toEqual([long.length, sum(2)]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/Not updated: a.md is left as it was: EFBIG/)]);
  expect(readdirSync(folder)).toEqual(['a.md', 'b.md', 'browser']);
});

test('--update keeps the mode, the owner and symbolic links, and refuses to part hard ones', ({ folder }) => {
  writeFiles(folder, { 'docs/mode.md': sum(3), 'shared/text': sum(3), 'docs/hard.md': sum(3) });
  const file = join(folder, 'docs/mode.md');
  chmodSync(file, 0o640);
  if (process.getuid() === 0) chownSync(file, 1234, 1234);
  const { mode, uid, gid } = statSync(file);
  symlinkSync('../shared/text', join(folder, 'docs/link.md'));
  linkSync(join(folder, 'docs/hard.md'), join(folder, 'shared/hard'));

  const { stdout } = playpenIn(folder, 'check', 'docs', '--update');
  expect(statSync(file)).toMatchObject({ mode, uid, gid });
  expect(readlinkSync(join(folder, 'docs/link.md'))).toBe('../shared/text');
  expect([textOf(file), textOf(folder, 'shared/text'), textOf(folder, 'docs/hard.md')]).toEqual(
    [2, 2, 3].map(sum),
  );
  expect(stdout).toContain('docs/hard.md is left as it was: it has other hard links');
});

test('--update writes in the code page of the file, or says which character it lacks', () => {
  const page = (charset, code, comment, prose = '') =>
    iconv.encode(
      `<meta charset="${charset}">\r\n<p>${prose}</p>\r\n<js-playpen><pre>console.log(${code}); // => ${comment}</pre></js-playpen>\r\n`,
      charset === 'iso-8859-1' ? 'windows-1252' : charset,
    );
  const pages = (isRight) => ({
    'ascii.html': page('windows-1252', String.raw`'caf\xe9'`, isRight ? 'café' : 'tea'),
    'euro.html': page('windows-1252', `'“5 €”'`, isRight ? '“5 €”' : '“4 €”', 'Café'),
    'label.html': page('iso-8859-1', `'€'.charCodeAt(0)`, isRight ? 8364 : 1),
    'japanese.html': page('shift_jis', `'表示'`, isRight ? '表示' : 'ソ', '能'),
    'lacking.html': page('windows-1252', String.raw`'\u017c'`, 'z'),
  });
  const { after, stdout } = playpen(pages(false), 'check', '.', '--update');
  const asText = (files) => Object.entries(files).map(([name, bytes]) => [name, bytes.toString('latin1')]);
  expect(asText(after)).toEqual(asText(pages(true)));
  expect(stdout).toMatch(
    /lacking.html:3: .*\n {2}Not updated: the file is in windows-1252, which has no "ż"/,
  );
});

test('--update changes a shared file once, and escapes only in HTML', () => {
  const files = (shared, tag) => ({
    'a.html': '<js-playpen src="shared.js"></js-playpen><js-playpen src="./shared.js"></js-playpen>',
    'shared.js': `console.log(12); // => ${shared}\n`,
    'b.md': fence('js run', `console.log('<pre>'); // => ${tag}`),
    'c.mdx': "<js-playpen>\n<pre>{`console.log('$' + '{a}'); // => 1`}</pre>\n</js-playpen>\n",
  });
  const { after, stdout } = playpen(files(1, 'a'), 'check', '.', '--update');
  expect(Object.values(after).map(String)).toEqual(Object.values(files(12, '<pre>')));
  expect(stdout).toContain('Not updated: the code is in a string of JSX');
});

test('each file that cannot be read is one failure, and the rest are checked', ({ folder }) => {
  writeFiles(folder, {
    'good.md': sum(2),
    'selector.html': '<script data-playpen="[["></script>',
    'a.txt': sum(2),
  });
  const links = {
    'loop.md': 'loop.md',
    circle: 'circle',
    'gone.md': 'no',
    'gone.png': 'no',
    self: '.',
    'b.md': 'a.txt',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
  execFileSync('mkfifo', [join(folder, 'pipe.md')]);
  const { status, stdout } = playpenIn(folder, 'check', '.', 'loop.md');
  expect(stdout.replaceAll(':1: Could not read this file', '').split('\n')).toEqual([
    'circle: it is a link that leads in a circle',
    'gone.md: it is a link to something that is not there',
    'loop.md: it is a link that leads in a circle',
    'pipe.md: it is not a regular file',
    expect.stringMatching(/^selector.html: .*not a valid selector/),
    '2 comments compared',
    '2 passed, 5 failed',
    '',
  ]);
  expect(status).toBe(1);
});
