import { expect, test } from 'vitest';
import { workspaceOf } from '../../playpen/share/workspace.ts';
import { folderFor } from './folder.ts';

const folderOf = (main, texts = {}, more = {}) =>
  folderFor(workspaceOf(main, { texts, ...more }), [], 'A <b>');

test('the snippet and the CSS take names that are free, and tags at the right places', () => {
  const page = '<!doctype html><head><meta charset="utf-8"><style></style></head><body><p>é</p></body>';
  const { files } = folderOf('go()', {
    html: '',
    css: 'p {}',
    './index.html': page,
    './main.js': '1',
    './style.css': '',
  });
  expect(files['./main-2.js']).toBe("'use strict';\n\ngo()");
  expect(files['./index.html']).toContain('</style>\n<link rel="stylesheet" href="style-2.css"></head>');
  expect(files['./index.html']).toContain('</p><script defer src="main-2.js"></script>\n</body>');
});

test('a snippet that awaits is a module, and one that returns is a function’s body', () => {
  expect(folderOf('await 1').files['./index.html']).toContain('<script type="module" src="main.js">');
  expect(folderOf('return', {}, { strict: false }).files['./main.js']).toBe(
    '(async () => {\nreturn\n})();\n',
  );
});

test('says what will not run as it did', () => {
  const texts = {
    html: '<p>',
    './index.html': 'x',
    './a.ts': 'namespace N { export const a = 1 }',
    './b.ts': 'let :',
  };
  expect(folderOf('', texts).remarks).toEqual([
    'a.ts has a namespace, a decorator or an accessor, and needs compiling with tsc.',
    'b.ts has a syntax error, so its types are still in it.',
    'The HTML tab is the page, so the file index.html is index-2.html.',
  ]);
});
