// playpen check on lessons that are files and folders.
import { expect, test } from '@playwright/test';
import { fence, playpen, reportOn } from '../support/command.js';
import { CART, PICTURE, SHOP, within } from '../support/lessons.js';

const linesOf = ({ failures }) => failures.map(({ file, line, message }) => `${file}:${line}: ${message}`);

test('runs folders, files and pages, and names the file that is wrong or missing', () => {
  const report = reportOn({
    'a.md':
      fence('js run dir=./shop hidden=data') +
      fence('js run dir=./cart') +
      fence('js run dir=./unsolved') +
      fence('js run dir=./broken') +
      fence('js run dir=./gone') +
      fence('ts run src=./sum.ts') +
      fence('html run', '<img src="nothing.png">') +
      fence('js run expect=missing', `(await fetch('no.json')).status; // => 404`) +
      fence('css run', 'p { color: red }') +
      fence('html slot=html src=./gone.html') +
      fence('js run storage=keep', 'localStorage.length; // => 0') +
      fence('js run dir=./shop active=ap.js'),
    'b.mdx': fence('js run dir=./gone') + fence('html run dir=./shop'),
    'c.html': `<js-playpen folder="shop" files='${JSON.stringify(Object.keys(SHOP))}'></js-playpen>
      <js-playpen folder="cart" files="main.js lib/totl.js"></js-playpen>`,
    ...within('shop/', SHOP),
    ...within('cart/', CART),
    ...within('unsolved/', { ...CART, 'solution/lib/total.js': 'export const total = () => 3;' }),
    ...within('broken/', {
      'index.html': '<script src="js/a.js"></script>',
      'js/a.js': '\n\nthrow Error("here")',
    }),
    'sum.ts': '\nconst sum: number = 1 + 1;\nsum; // => 3\n',
  });
  expect(linesOf(report)).toEqual([
    expect.stringMatching(/^a.md:7: The solution fails its check "adds"/),
    'broken/js/a.js:3: Error: here (if that is meant, add expect="error")',
    'a.md:13: Could not read dir=./gone: there is no gone.',
    'sum.ts:3: The comment says 3, but the code gave 2',
    'a.md:20: It asks for nothing.png, and the lesson has no such file (if that is meant, add expect="missing")',
    'a.md:28: Could not read src=./gone.html: there is no gone.html.',
    expect.stringMatching(/^a.md:38: "active" names ap.js, which is not one of the lesson's tabs: .*app.js/),
    'b.mdx:1: Could not read dir=./gone: there is no gone.',
    'c.html:2: Could not load cart/lib/totl.js: HTTP 404',
  ]);
  expect([report.passed, report.warnings]).toEqual([6, []]);
});

test('a leading slash means the public folder of the site, and no other', () => {
  const files = {
    'docusaurus.config.js': '',
    'docs/deep/a.md':
      fence(
        'js run imports={"top":"/top.js","near":"../near.js"} assets={"a.png":"/a.png"}',
        `import top from 'top'; import near from 'near';`,
        `[top, near, (await fetch('a.png')).headers.get('content-type')]; // => [1, 2, 'image/png']`,
      ) + fence('js run imports={"a":"/unserved.js"}', '1'),
    'docs/near.js': `export { default } from '../src/two.js';`,
    'docs/unserved.js': '',
    'src/two.js': 'export default 2;',
    'static/top.js': 'export default 1;',
    'static/a.png': PICTURE,
  };
  expect(playpen(files, 'check', 'docs').stdout).toBe(
    'docs/deep/a.md:7: "imports" names /unserved.js, but there is no static/unserved.js.\n1 comment compared\n1 passed, 1 failed\n',
  );
  expect(playpen(files, 'check', 'docs', '--public', 'docs').stdout).toContain('there is no docs/top.js');
});

test('follows the links to a folder’s other pages, and warns of a folder in which nothing runs', () => {
  const report = reportOn({
    'a.md': ['site', 'one', 'idle'].map((name) => fence(`js run dir=./${name}`)).join(''),
    ...within('site/', {
      'index.html': '<a href="#top">Top</a><a href="more/?n=2">More</a><a href="abuot.html">About</a>',
      'more/index.html': `<a href="../">Back</a><img src="gone.png">\n<script>throw Error(location.search)</script>`,
      'part.html': '<script>throw Error("No link leads here")</script>',
    }),
    'one/game.html': '<script>throw Error(location.pathname)</script>',
    'idle/a.js': '1',
  });
  expect(linesOf(report).map((line) => line.split(' (if')[0])).toEqual([
    'a.md:1: index.html links to abuot.html, and the lesson has no such file',
    'site/more/index.html:2: On more/index.html: Error: ?n=2',
    'a.md:1: On more/index.html: It asks for more/gone.png, and the lesson has no such file',
    'one/game.html:1: Error: /game.html',
  ]);
  expect(report.warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/^Nothing runs/)]);
});
