import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewriteReferences } from './rewrite.ts';

/** The tabs that change when files are renamed. `renames` has each new name by the old. */
function afterRenaming(texts, renames, assets = []) {
  const named = (name) => renames[name] ?? name;
  return rewriteReferences({
    texts: Object.fromEntries(Object.entries(texts).map(([name, text]) => [named(name), text])),
    assets: assets.map(named),
    formerNames: new Map(Object.entries(renames).map(([before, after]) => [after, before])),
    language: 'javascript',
  });
}

// In each form, § stands for an address. `import` ones need a leading dot, and `page` ones start from the root.
const FORMS = {
  js: [
    ['import "§";', 'import'],
    ["export * from '§';", 'import'],
    ['await import(`§`);', 'import'],
    ["new URL('§', import.meta.url);", 'file'],
    ["fetch('§?a=1&b=2#c');", 'page'],
    ['fetch(`§?page=${2}`);', 'page'],
    ['box.innerHTML = `<img alt="${1}" src="§">`;', 'page'],
    ["box.style.background = 'url(§)';", 'page'],
    ["// import '§'", 'none'],
    ["log('see § for more');", 'none'],
  ],
  css: [
    ['@import "§";', 'file'],
    ['a { background: url(§) }', 'file'],
    ["a { src: URL( '§#x' ) }", 'file'],
    ['a { content: "§" } /* url(§) */', 'none'],
  ],
  html: [
    ['<script src="§"></script>', 'file'],
    ['<p><a HREF = §>one<p>two</a>', 'file'],
    ["<img srcset='§ 2x, § 3x'>", 'file'],
    ['<svg><use xlink:href="§#icon"/></svg>', 'file'],
    ['<template><i style="background: url(\'§\')"></i></template>', 'file'],
    ['<b onclick="fetch(\'§\')"></b>', 'file'],
    ['<style>@import url(§);</style>', 'file'],
    ['<script type="module">import "§"</script>', 'import'],
    ['<script type="importmap">{ "imports": { "a": "§" } }</script>', 'import'],
    ['<!-- <img src="§"> --><i title="§">§</i>', 'none'],
  ],
};
const EXTENSIONS = Object.keys(FORMS);

const folders = fc.array(fc.constantFrom('lib', 'a b', '画像', "it's"), { maxLength: 2 });
const stems = fc.constantFrom('x', 'żółw', 'R&D (1)', 'a,b', '${y}', '🐢');
const places = fc.tuple(folders, stems).map((parts) => parts.flat().join('/'));
const sites = fc.array(
  fc.record({
    extension: fc.constantFrom(...EXTENSIONS),
    place: places,
    newPlace: fc.option(places, { freq: 2 }),
    lines: fc.array(fc.record({ form: fc.nat(), target: fc.nat(), isFromRoot: fc.boolean() }), {
      maxLength: 5,
    }),
  }),
  { minLength: 1, maxLength: 5 },
);

const encoded = (path) =>
  path
    .split('/')
    .map((part) =>
      encodeURIComponent(part).replace(/['()]/g, (char) => `%${char.charCodeAt(0).toString(16)}`),
    )
    .join('/');
const reached = (address, from) =>
  decodeURIComponent(new URL(address, `http://site/${encoded(from)}`).pathname.slice(1));

test('after any moves, each reference leads to its file, and nothing else has changed', () => {
  let changes = 0;
  fc.assert(
    fc.property(sites, (site) => {
      const files = site.map(({ place, newPlace, extension, lines }, at) => ({
        before: `${place}${at}.${extension}`,
        after: `${newPlace ?? place}${at}.${extension}`,
        lines: lines.map(({ form, ...line }) => ({
          ...line,
          form: FORMS[extension][form % FORMS[extension].length],
        })),
      }));
      const targetOf = ({ target }) => files[target % files.length];
      function written(file, line) {
        const [form, base] = line.form;
        const up = base === 'page' ? '' : '../'.repeat(file.before.split('/').length - 1);
        const start = line.isFromRoot ? '/' : up || (base === 'import' ? './' : '');
        return form.replaceAll('§', start + encoded(targetOf(line).before));
      }
      const textOf = (file) => file.lines.map((line) => written(file, line)).join('\n');
      const { texts, count, unread } = afterRenaming(
        Object.fromEntries(files.map((file) => [`./${file.before}`, textOf(file)])),
        Object.fromEntries(files.map(({ before, after }) => [`./${before}`, `./${after}`])),
      );
      changes += count;
      expect(unread).toEqual([]);
      for (const file of files) {
        const lines = (texts[`./${file.after}`] ?? textOf(file)).split('\n');
        file.lines.forEach((line, at) => {
          const [form, base] = line.form;
          const target = targetOf(line);
          const isUntouched =
            base === 'none' || (file.before === file.after && target.before === target.after);
          if (isUntouched) return expect(lines[at]).toBe(written(file, line));
          const pattern = form.replace(/[$()*+.?[\]^{|}]/g, '\\$&').replaceAll('§', '([^\\s"\'`()<>&,$]+)');
          const addresses = new RegExp(`^${pattern}$`).exec(lines[at]).slice(1);
          for (const address of addresses) {
            expect(reached(address, base === 'page' ? '' : file.after)).toBe(target.after);
            if (base === 'import') expect(address).toMatch(/^\.{0,2}\//);
          }
        });
      }
    }),
    { seed: 22, numRuns: 300 },
  );
  expect(changes).toBeGreaterThan(300);
});

test('an import keeps its manner, and a package of the same name is left alone', () => {
  const main = "import './math'; import './math.js'; import 'math.js'; import 'https://example.com/math.js';";
  expect(afterRenaming({ main, './math.js': '' }, { './math.js': './lib/sums.js' }).texts.main).toBe(
    "import './lib/sums'; import './lib/sums.js'; import 'math.js'; import 'https://example.com/math.js';",
  );
});

test('a worker’s requests start from its own file, and a script’s from the page', () => {
  const texts = {
    main: "new Worker('w.js')",
    './w.js': "fetch('d.json')",
    './s.js': "fetch('d.json')",
    './d.json': '1',
  };
  expect(afterRenaming(texts, { './w.js': './js/w.js', './s.js': './js/s.js' }).texts).toEqual({
    main: "new Worker('js/w.js')",
    './js/w.js': "fetch('../d.json')",
  });
});

test('finds an asset in data, in TypeScript and behind an entity, and names what it cannot read', () => {
  const texts = {
    html: '<img src="a&amp;b.png?x=1">',
    './pets.json': '[{ "photo": "a&b.png" }]',
    './a.ts': "const photo: string = 'a&b.png';",
    './broken.js': "load('a&b.png'",
    './other.js': 'load(',
  };
  expect(afterRenaming(texts, { './a&b.png': './c.png' }, ['./a&b.png'])).toEqual({
    texts: {
      html: '<img src="c.png?x=1">',
      './pets.json': '[{ "photo": "c.png" }]',
      './a.ts': "const photo: string = 'c.png';",
    },
    count: 3,
    unread: ['./broken.js'],
  });
});

test('a file that moves up keeps no step out of the folder', () => {
  const texts = { './css/a.css': 'a { background: url(../img/b.png) }' };
  expect(afterRenaming(texts, { './css/a.css': './a.css' }, ['./img/b.png']).texts).toEqual({
    './a.css': 'a { background: url(img/b.png) }',
  });
});
