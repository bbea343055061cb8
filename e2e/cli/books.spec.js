// playpen check on whole books and sites.
import { findChromium } from '../support/browsers.js';
import { failuresIn, fence, playpen, playpenWith, reportOn } from '../support/command.js';
import { expect, test } from '../support/test.js';

test('--all and --scope page adopt a book, and one broken block is one failure', () => {
  const book = [
    fence(
      'js',
      'const double = (n) => n * 2;',
      'setTimeout(() => console.log("late"));',
      'Promise.resolve().then(() => console.log("soon"))',
    ),
    fence('js norun', 'not valid'),
    fence('js', 'function half(n) { return n / 2 }', 'half.x.y; // → TypeError: half.x is undefined'),
    fence('js expect=timeout timeout-ms=200', 'for (;;);'),
    fence('javascript', 'const double = 1;', 'console.log(half(4), double);', '// → 2 1'),
    fence('js', 'missing();', 'console.log(1); // → 1'),
    fence('js', 'console.log(1); // → 2'),
    fence('js', '1'),
  ].join('');
  const { stdout, status } = playpen(
    { 'a.md': book, 'b.md': fence('js', 'typeof half; // → "undefined"') },
    'check',
    '.',
    '--all',
    '--scope',
    'page',
  );
  expect(stdout.replace(/ \(if that.*/, '').split('\n')).toEqual([
    'a.md:27: ReferenceError: missing is not defined',
    expect.stringContaining('named `missing`'),
    'a.md:32: Not run: it comes after the snippet at line 27, which failed',
    'a.md:36: Not run: it comes after the snippet at line 27, which failed',
    '3 comments compared',
    '5 passed, 1 failed, 2 not run',
    '',
  ]);
  expect(status).toBe(1);
  expect(playpen({ 'a.md': book }, 'check', '.', '--scope', 'book')).toMatchObject({ status: 2 });
});

test('finds fences that MDX has indented, and says so of those that Markdown would not see', () => {
  const indented = (text) => text.replace(/^(?=.)/gm, '      ');
  const broken = fence('js run', 'if (1)', '  null.x');
  const mdx = `<Tabs>\n  <TabItem label="a">\n${indented(broken).trimEnd()}\n  </TabItem>\n</Tabs>\n\n<Steps>\n1. Go\n\n${indented(broken)}</Steps>\n`;
  expect(failuresIn({ 'a.mdx': mdx, 'b.md': mdx })).toEqual([
    'a.mdx:5 error',
    'a.mdx:15 error',
    'b.md:5 error',
    'b.md:15 error',
  ]);
  const { warnings } = reportOn({
    'a.md': `${fence('js run', '1')}<details>\n${broken}</details>\n\n${indented(broken)}<js-playpen><pre>1</pre></js-playpen>`,
  });
  expect(warnings.map(({ line }) => line)).toEqual([6, 13, 18]);
});

test('serves local imports, and skips what playpen copy wrote', () => {
  const files = {
    'docs/a.md':
      fence(
        `js run imports='{"lib/":"./lib/","top":"/top.js"}'`,
        'import near from "lib/near.js"; import top from "top";',
        'near + top; // => 3',
      ) + fence(`js run imports='{"gone":"./gone.js"}'`, '1'),
    'docs/lib/near.js': 'export { default } from "./one.js"',
    'docs/lib/one.js': 'export default 1',
    'public/top.js': 'export default 2',
  };
  const { stdout } = playpenWith({ files }, ['copy', 'public'], ['check', '.']);
  expect(stdout).toBe(
    'docs/a.md:7: "imports" names ./gone.js, but there is no docs/gone.js.\n1 comment compared\n1 passed, 1 failed\n',
  );
});

test('annotates failures in GitHub Actions, and tries the next browser', () => {
  const files = {
    'a,b.md': fence('js run', 'throw Error("100%\\nsure")'),
    'bin/chrome': '#!/bin/sh\nexit 3',
    'bin/microsoft-edge': `#!/bin/sh\nexec "${findChromium()}" "$@"`,
  };
  const env = (cwd) => ({
    GITHUB_ACTIONS: 'true',
    PLAYPEN_BROWSER: undefined,
    CHROME_PATH: `${cwd}/bin/chrome`,
    PATH: `${cwd}/bin:${process.env.PATH}`,
  });
  const { stdout, stderr, status } = playpenWith({ files, env }, ['check', '.']);
  expect(stdout).toContain('::error file=a%2Cb.md,line=2,title=playpen check::Error: 100%25%0Asure');
  expect([stderr, status]).toEqual([expect.stringMatching(/bin\/chrome could not be used[^]*Trying/), 1]);
});
