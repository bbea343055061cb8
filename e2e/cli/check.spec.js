import { failuresIn, fence, playpen } from '../support/command.js';
import { expect, test } from '../support/test.js';

test('passes a good lesson, with progress', () => {
  const lesson = [
    fence(
      'js run id=first',
      'const twice = (n) => n * 2;',
      'console.log(twice(2), { a: "b" }); // => 4 {a: "b"}',
      'twice(3); // => 6',
    ),
    fence(
      'js run after=first',
      'for (const n of [1, 2]) console.log(twice(n));',
      '// => 2',
      '// => 4',
      'const say = () => alert("hi");',
      'say(); // => hi',
    ),
    fence('js run expect=error', 'total = 1; // => ReferenceError'),
    fence('js run expect="timeout leak" timeout-ms=500', 'window.a = 1; for (;;);'),
    fence('js', 'not.run()'),
    'Prose about `<js-playpen>`.\n',
  ].join('');
  const { status, stdout, stderr } = playpen({ 'good.md': lesson }, 'check', 'good.md');
  expect([stdout, status]).toEqual(['6 comments compared\n4 passed, 0 failed\n', 0]);
  expect(stderr).toContain('4/4');
});

test('names the file and line of each kind of failure', () => {
  const markdown = [
    fence('js run', '', '1;', 'null.x'),
    fence('js run timeout-ms=200', 'for (;;);'),
    fence('js run', 'window.a = 1'),
    fence('ts run', 'const n: number = 1;', 'console.log(n); // => 2'),
    fence('js run', '') +
      fence('js slot=checks', 'test("t", () => expect(n).toBe(2))') +
      fence('js slot=solution', 'const n = 1'),
    fence('js run expect=error', '1'),
    '<js-playpen after="nope">\n<pre>1</pre>\n</js-playpen>\n',
  ].join('');
  const html =
    '<script data-playpen="code.js"></script>\n<js-playpen src="s.js"></js-playpen>\n<pre><code class="js">\n\nnull.x</code></pre>\n<js-playpen src="gone.js"></js-playpen>';
  expect(failuresIn({ 'a.md': markdown, 'b.html': html, 's.js': '\n\nnull.x' })).toEqual([
    'a.md:4 error',
    'a.md:8 timeout',
    'a.md:12 leak',
    'a.md:17 output',
    'a.md:20 solution',
    'a.md:33 setup',
    'a.md:37 setup',
    's.js:3 error',
    'b.html:5 error',
    'b.html:6 setup',
  ]);
  const { status, stdout } = playpen({ 'a.md': fence('js run', '1 + 1 // => 3') }, 'check', '.');
  expect([stdout, status]).toEqual([
    'a.md:2: The comment says 3, but the code gave 2\n1 comment compared\n0 passed, 1 failed\n',
    1,
  ]);
});

test('catches a broken exercise, and checks what follows one against its solution', () => {
  const markdown = [
    fence('js run', '1') + fence('js slot=checks', 'not valid'),
    fence('js run id=e', 'const n = 0') +
      fence('js slot=solution', 'const n = 8') +
      fence('js slot=check', ''),
    fence('js run after=e', 'console.log(n); // => 8'),
  ].join('');
  expect(failuresIn({ 'a.md': markdown })).toEqual(['a.md:17 setup', 'a.md:2 setup']);
});

test('files give the same result however they were saved', () => {
  const code = ['alert("żółw"); // => żółw', 'null.x'];
  const clean = fence('js run', ...code);
  const windows = `\uFEFF${clean.replaceAll('\n', '\r\n')}`;
  const files = {
    'bom.md': windows,
    'clean.md': clean,
    'indented.md': clean.replace(/^/gm, '   '),
    'tilde.MD': clean.replaceAll('```', '~~~').replace('js', 'JavaScript'),
    'upper.HTML': `<JS-PLAYPEN><PRE><CODE>\n${code.join('\n')}</CODE></PRE></JS-PLAYPEN>`,
    'utf16be.md': Buffer.from(windows, 'utf16le').swap16(),
    'utf16le.md': Buffer.from(windows, 'utf16le'),
  };
  expect(failuresIn(files)).toEqual(Object.keys(files).map((name) => `${name}:3 error`));
  expect(playpen({ 'old.md': Buffer.from(fence('js run', '"é"'), 'latin1') }, 'check', '.').stdout).toContain(
    'save it as UTF-8',
  );
});

test('says why it could not run, with exit code 2', () => {
  const lesson = { 'a.md': fence('js run', '1') };
  for (const [files, args, said] of [
    [{ 'a.md': '# Prose' }, ['check', '.'], 'No snippets found'],
    [lesson, ['check', '.', '--browser', '/no/such/browser'], 'no browser at'],
    [lesson, ['check', '.', '--browser', process.execPath], 'could not be used'],
    [{}, ['check', 'docs'], 'docs does not exist'],
    [{}, ['chekc'], 'no command "chekc"'],
    [{}, ['check', '--jsno'], '--jsno'],
  ]) {
    expect(playpen(files, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(said) });
  }
  expect(playpen({}, '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Exit codes') });
});
