// A small real project for each generator. Its only mention of Playpen is the one line of the README.
import { BOOK, lesson } from './lessons.js';

export const BASE = '/course/';

const OPTIONS = `{ all: true, scope: 'page' }`;
const HOST = '--host 127.0.0.1';
const REACT = { react: '19', 'react-dom': '19' };
const indented = (text) => text.replace(/^(?=.)/gm, '    ');
const mdxTabs = (one, two) =>
  `<Tabs>\n  <TabItem value="1" label="One">\n${indented(one(''))}  </TabItem>\n  <TabItem value="2" label="Two">\n${indented(two(''))}  </TabItem>\n</Tabs>\n\n`;

const docusaurus = (packages, future) => ({
  type: null,
  packages: { '@docusaurus/core': '3.10', '@docusaurus/preset-classic': '3.10', ...REACT, ...packages },
  files: {
    'docusaurus.config.js': `import { themes } from 'prism-react-renderer';
      export default { title: 'Course', url: 'https://example.invalid', baseUrl: '${BASE}', trailingSlash: true, future: ${future},
        plugins: [['js-playpen/docusaurus', ${OPTIONS}]],
        presets: [['classic', { docs: { routeBasePath: '/' }, blog: false }]],
        themeConfig: { prism: { theme: themes.github, darkTheme: themes.dracula } } };`,
    'docs/index.md': '# Home',
    'docs/lesson.mdx': lesson({
      head: `import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';\n\n`,
      note: (text) => `:::tip\n\n${text}:::\n\n`,
      tabs: mdxTabs,
      next: './book.md',
    }),
    'docs/book.md': BOOK,
    'src/pages/component.js': `import { Playpen } from 'js-playpen/react';\nexport default () => <Playpen code="6 * 7" />;`,
  },
  build: 'npx docusaurus build',
  output: 'build',
  dev: (port) => `npx docusaurus start --no-open ${HOST} --port ${port}`,
  path: 'lesson/',
  block: '.theme-code-block',
  hasTitles: true,
  isSinglePage: true,
  secondTab: (page) => page.getByRole('tab', { name: 'Two' }),
  darken: (page) => page.getByRole('button', { name: /dark and light/ }).click(),
});

export const GENERATORS = {
  VitePress: {
    packages: { vitepress: '1.6' },
    files: {
      '.vitepress/config.js': `import { withPlaypen } from 'js-playpen/vitepress';
        export default withPlaypen({ title: 'Course', base: '${BASE}' }, ${OPTIONS});`,
      'index.md': '# Home',
      'lesson.md': lesson({
        firstWords: ':line-numbers',
        note: (text) => `::: tip\n${text}:::\n\n`,
        tabs: (one, two) => `::: code-group\n\n${one(' [One]')}${two(' [Two]')}:::\n\n`,
        next: './book.md',
      }),
      'book.md': BOOK,
    },
    build: 'npx vitepress build',
    output: '.vitepress/dist',
    dev: (port) => `npx vitepress dev ${HOST} --port ${port}`,
    path: 'lesson.html',
    block: 'div.language-js',
    isSinglePage: true,
    secondTab: (page) => page.locator('label', { hasText: 'Two' }),
    darken: (page) => page.locator('.VPNavBarAppearance button').click(),
  },

  Docusaurus: docusaurus({}, '{}'),
  'Docusaurus on Rspack': docusaurus({ '@docusaurus/faster': '3.10' }, '{ v4: true }'),

  Starlight: {
    packages: { astro: '5', '@astrojs/starlight': '0.37' },
    files: {
      'astro.config.js': `import starlight from '@astrojs/starlight';
        import playpen from 'js-playpen/astro';
        export default { site: 'https://example.invalid', base: '${BASE}', devToolbar: { enabled: false },
          integrations: [starlight({ title: 'Course', disable404Route: true }), playpen(${OPTIONS})] };`,
      'src/content.config.js': `import { docsLoader } from '@astrojs/starlight/loaders';
        import { docsSchema } from '@astrojs/starlight/schema';
        import { defineCollection } from 'astro:content';
        export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      'src/content/docs/lesson.mdx': lesson({
        head: `import { Tabs, TabItem } from '@astrojs/starlight/components';\n\n`,
        note: (text) => `:::tip\n${text}:::\n\n`,
        tabs: mdxTabs,
        next: '../book/',
      }),
      'src/content/docs/book.md': BOOK,
      'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    },
    build: 'npx astro build',
    output: 'dist',
    dev: (port) => `npx astro dev ${HOST} --port ${port}`,
    path: 'lesson/',
    block: '.expressive-code pre',
    hasTitles: true,
    secondTab: (page) => page.getByRole('tab', { name: 'Two' }),
    darken: (page) => page.locator('header starlight-theme-select select').selectOption('dark'),
  },

  Eleventy: {
    packages: { '@11ty/eleventy': '3.1', '@11ty/eleventy-plugin-syntaxhighlight': '5' },
    files: {
      'eleventy.config.js': `import { HtmlBasePlugin } from '@11ty/eleventy';
        import highlighter from '@11ty/eleventy-plugin-syntaxhighlight';
        import playpen from 'js-playpen/eleventy';
        export default (config) => {
          config.addPlugin(playpen, ${OPTIONS});
          config.addPlugin(HtmlBasePlugin);
          config.addPlugin(highlighter);
          config.addGlobalData('layout', 'page.html');
        };`,
      // Its dev server has no setting for the address that it binds to.
      'loopback.cjs': `const { Server } = require('node:net'); const { listen } = Server.prototype;
        Server.prototype.listen = function (options, ...rest) { return listen.call(this, { port: options.port ?? options, host: '127.0.0.1' }, ...rest) };`,
      '_includes/page.html': `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>{{ title }}</title><style>
        body { max-width: 44em; margin: 2em auto; padding: 0 1em; font: 17px/1.6 Georgia, serif; background: #fffdf8; color: #222 }
        pre { padding: 16px; overflow: auto; border-radius: 4px; background: #f3efe4; font-size: 15px } .keyword { color: #a2270b } .string { color: #2a6b12 }
        .night body { background: #1b1a17; color: #eee } .night pre { background: #2a2822 } .night .keyword { color: #ffa489 } .night .string { color: #a9e091 }
        </style></head><body><button onclick="document.documentElement.classList.toggle('night')">Night</button>{{ content }}</body></html>`,
      'lesson.md': lesson({
        note: (text) => `${text.replace(/^(?=.)/gm, '> ')}`,
        tabs: (one, two) => `${one('')}<details><summary>Two</summary>\n\n${two('')}</details>\n\n`,
        next: '/book/',
      }),
      'book.md': BOOK,
    },
    build: `npx eleventy --pathprefix ${BASE}`,
    output: '_site',
    dev: (port) =>
      `node -r ./loopback.cjs node_modules/.bin/eleventy --serve --pathprefix ${BASE} --port ${port}`,
    path: 'lesson/',
    block: 'pre',
    secondTab: (page) => page.locator('summary'),
    darken: (page) => page.getByRole('button', { name: 'Night' }).click(),
  },
};

const APP = `import { Playpen } from 'js-playpen/react';
  import { createElement as h, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  function App() {
    const [code, setCode] = useState('6 * 7');
    const darken = () => (document.body.style.cssText = 'background: #111; color: #eee');
    return h('main', null, h('button', { onClick: () => setCode('"next"') }, 'Onwards'), h('button', { onClick: darken }, 'Night'), h(Playpen, { key: code, code }));
  }
  createRoot(document.getElementById('app')).render(h(App));`;
const shell = (script) =>
  `<!doctype html><meta charset="utf-8"><div id="app"></div><script ${script}></script>`;

export const BUNDLERS = {
  'Vite with React': {
    packages: { vite: '8', ...REACT },
    files: { 'index.html': shell('type="module" src="/main.js"'), 'main.js': APP },
    build: `npx vite build --base ${BASE}`,
    output: 'dist',
    dev: (port) => `npx vite --base ${BASE} ${HOST} --port ${port}`,
  },
  'webpack with React': {
    packages: { webpack: '5', 'webpack-cli': '6', ...REACT },
    files: { 'dist/index.html': shell('src="main.js"'), 'src/index.js': APP },
    // Minimised by webpack 5.114, even a bare React app renders nothing.
    build: 'npx webpack --mode production --no-performance-hints --no-optimization-minimize',
    output: 'dist',
  },
};
