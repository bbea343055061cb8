// What playpen check prints, and when it fails.
import { expect, test } from '@playwright/test';
import { fence, playpen, playpenWith } from '../support/command.js';

test('warns of unknown attributes and of fences that cannot run, and --strict fails on them', () => {
  const files = { 'a.md': fence('js run timout-ms=5 mine', '1') + fence('python run', '1') };
  expect(playpen(files, 'check', '.')).toMatchObject({
    status: 0,
    stdout: [
      'a.md:1: Unknown attribute "timout-ms". Did you mean "timeout-ms"?',
      'a.md:1: Unknown attribute "mine". If it is your site\'s, pass --known mine.',
      'a.md:5: Not run: the fence "python run" is left as plain code: only js, ts, html and css can run',
      '0 comments compared\n1 passed, 0 failed\n',
    ].join('\n'),
  });
  const env = () => ({ GITHUB_ACTIONS: 'true' });
  const { status, stdout } = playpenWith({ files, env }, ['check', '.', '--strict', '--known', 'mine']);
  expect([status, stdout.match(/^::\w+/gm)]).toEqual([1, ['::error', '::error']]);
  expect(stdout).toContain('1 passed, 0 failed, 2 warnings that --strict does not allow');
  expect(playpen({ 'a.md': fence('js run title="a.js"', '1') }, 'check', '.', '--strict').status).toBe(0);
});

test('no text of a snippet is taken for a command, or colours the terminal', () => {
  const text = String.raw`'\x1b[31mred\x1b[0m\n::error::a\r::error::b\n  ::stop-commands::c\u2028::d \x9b1m\x07\x1bc ##[error]e'`;
  const files = {
    'a.md':
      fence('js run', `throw new Error(${text});`) +
      fence('js run', `console.log(${text}); // => other…`) +
      fence('js run', '1') +
      fence('js slot=checks', `test(${text}, () => { throw new Error(${text}); });`) +
      fence('js slot=solution', '1'),
    '::name.md': fence('js run', 'null.x'),
  };
  const unsafe = /^\s*::(?!error file=)|(?![\n])\p{Cc}|\[31m|##\[|\\u001b/mu;
  for (const flags of [[], ['--json']]) {
    const env = () => ({ GITHUB_ACTIONS: 'true' });
    const { stdout, stderr } = playpenWith({ files, env }, ['check', '.', ...flags]);
    expect(stdout + stderr).not.toMatch(unsafe);
    expect((stdout + stderr).match(/^::error file=/gm)).toHaveLength(4);
    expect(stdout).toContain('Error: red');
  }
});

test('colours are no part of a comment, and --update writes no control character', () => {
  const lesson = (word) =>
    fence('js run', String.raw`console.log('\x1b[32mok\x1b[0m'); // => ${word}`) +
    fence('js run', String.raw`console.log('bell\x07'); // => ring`);
  const { after, stdout } = playpen({ 'a.md': lesson('no') }, 'check', '.', '--update');
  expect(String(after['a.md'])).toBe(lesson('ok'));
  expect(stdout).toContain(String.raw`The comment says ring, but the code gave bell\x07`);
});

test('says that checks with no solution were not tried, and names a misspelt option', () => {
  const files = { 'a.md': fence('js run', '1') + fence('js slot=checks', `test('a', () => {});`) };
  expect(playpen(files, 'check', '.').stdout).toContain('a.md:2: Its checks were not tried');
  expect(playpen(files, 'check', '.', '--stirct')).toMatchObject({
    status: 2,
    stderr: 'playpen: There is no option --stirct. Did you mean --strict?\n',
  });
});
