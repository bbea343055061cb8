// A small real project for each generator. Its only mention of Playpen is the one line of the README.
import { CHAIN, book, lesson } from './lessons.js';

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
    'docs/book.md': book('./chain.md'),
    'docs/chain.md': CHAIN,
    'src/pages/component.js': `import { Playpen } from 'js-playpen/react';\nexport default () => <Playpen code="6 * 7" />;`,
  },
  pages: 'docs/',
  public: 'static/',
  dialects: { docusaurus: 'src/pages/' },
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

const vitepress = (version) => ({
  packages: { vitepress: version },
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
    'book.md': book('./chain.md'),
    'chain.md': CHAIN,
  },
  pages: '',
  public: 'public/',
  dialects: { vitepress: '' },
  build: 'npx vitepress build',
  output: '.vitepress/dist',
  dev: (port) => `npx vitepress dev ${HOST} --port ${port}`,
  path: 'lesson.html',
  block: 'div.language-js',
  isSinglePage: true,
  secondTab: (page) => page.locator('label', { hasText: 'Two' }),
  darken: (page) => page.locator('.VPNavBarAppearance button').click(),
});

const ASTRO_DIALECTS = { astro: 'src/pages/', 'astro-mdx': 'src/pages/' };

const starlight = (packages, { isUnified = false } = {}) => ({
  packages,
  needsNewerNode: packages.astro !== '5',
  files: {
    'astro.config.js': `import starlight from '@astrojs/starlight';
        import playpen from 'js-playpen/astro';
        ${isUnified ? `import { unified } from '@astrojs/markdown-remark';` : ''}
        export default { ${isUnified ? 'markdown: { processor: unified() },' : ''} site: 'https://example.invalid', base: '${BASE}', devToolbar: { enabled: false },
          integrations: [starlight({ title: 'Course', disable404Route: true }), playpen(${OPTIONS})] };`,
    'src/content.config.js': `import { docsLoader, i18nLoader } from '@astrojs/starlight/loaders';
        import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
        import { defineCollection } from 'astro:content';
        export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }),
          i18n: defineCollection({ loader: i18nLoader(), schema: i18nSchema() }) };`,
    'src/content/i18n/en.json': '{}',
    'src/content/docs/lesson.mdx': lesson({
      head: `import { Tabs, TabItem } from '@astrojs/starlight/components';\n\n`,
      note: (text) => `:::tip\n${text}:::\n\n`,
      tabs: mdxTabs,
      next: '../book/',
    }),
    'src/content/docs/book.md': book('../chain/'),
    'src/content/docs/chain.md': CHAIN,
    'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  },
  pages: 'src/content/docs/',
  public: 'public/',
  dialects: ASTRO_DIALECTS,
  build: 'npx astro build',
  output: 'dist',
  dev: (port) => `npx astro dev ${HOST} --port ${port}`,
  path: 'lesson/',
  block: '.expressive-code pre',
  hasTitles: true,
  secondTab: (page) => page.getByRole('tab', { name: 'Two' }),
  darken: (page) => page.locator('header starlight-theme-select select').selectOption('dark'),
});

/** For generators that have no theme. */
const plainPage = (
  title,
  content,
  styleFlags = '',
) => `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title><style ${styleFlags}>
        body { max-width: 44em; margin: 2em auto; padding: 0 1em; font: 17px/1.6 Georgia, serif; background: #fffdf8; color: #222 }
        pre { padding: 16px; overflow: auto; border-radius: 4px; background: #f3efe4; font-size: 15px } .keyword { color: #a2270b } .string { color: #2a6b12 }
        .night body { background: #1b1a17; color: #eee } .night pre { background: #2a2822 } .night .keyword { color: #ffa489 } .night .string { color: #a9e091 }
        .night .astro-code, .night .astro-code span { color: var(--shiki-dark) !important; background: var(--shiki-dark-bg) !important }
        </style></head><body><button onclick="document.documentElement.classList.toggle('night')">Night</button>${content}</body></html>`;
const PLAIN_BOXES = {
  note: (text) => `${text.replace(/^(?=.)/gm, '> ')}`,
  tabs: (one, two) => `${one('')}<details><summary>Two</summary>\n\n${two('')}</details>\n\n`,
};
const PLAIN_LOOK = {
  block: 'pre',
  secondTab: (page) => page.locator('summary'),
  darken: (page) => page.getByRole('button', { name: 'Night' }).click(),
};

const inLayout = (text) => text.replace('---\n', '---\nlayout: ../Page.astro\n');

const astro = (packages) => ({
  packages,
  needsNewerNode: true,
  files: {
    'astro.config.js': `import mdx from '@astrojs/mdx';
      import playpen from 'js-playpen/astro';
      export default { base: '${BASE}', devToolbar: { enabled: false }, integrations: [playpen(${OPTIONS}), mdx()],
        markdown: { shikiConfig: { themes: { light: 'github-light', dark: 'github-dark' } } } };`,
    'src/Page.astro': `---\nimport { ClientRouter } from 'astro:transitions';\n---\n${plainPage('Course', '<slot />', 'is:inline').replace('</head>', '<ClientRouter /></head>')}`,
    'src/pages/lesson.md': inLayout(lesson({ ...PLAIN_BOXES, next: '../book/' })),
    'src/pages/book.mdx': inLayout(book('../chain/')),
    'src/pages/chain.md': inLayout(CHAIN),
  },
  pages: 'src/pages/',
  public: 'public/',
  asPage: inLayout,
  dialects: ASTRO_DIALECTS,
  build: 'npx astro build',
  output: 'dist',
  dev: (port) => `npx astro dev ${HOST} --port ${port}`,
  path: 'lesson/',
  isSinglePage: true,
  hasBareStyle: true,
  ...PLAIN_LOOK,
});

const eleventy = (version) => ({
  packages: { '@11ty/eleventy': version, '@11ty/eleventy-plugin-syntaxhighlight': '5' },
  files: {
    'eleventy.config.js': `import { HtmlBasePlugin } from '@11ty/eleventy';
        import highlighter from '@11ty/eleventy-plugin-syntaxhighlight';
        import playpen from 'js-playpen/eleventy';
        export default (config) => {
          config.addPlugin(playpen, ${OPTIONS});
          config.addPlugin(HtmlBasePlugin);
          config.addPlugin(highlighter);
          config.addPassthroughCopy({ public: '/' });
          config.addGlobalData('layout', 'page.html');
        };`,
    // Its dev server has no setting for the address that it binds to.
    'loopback.cjs': `const { Server } = require('node:net'); const { listen } = Server.prototype;
        Server.prototype.listen = function (options, ...rest) { return listen.call(this, { port: options.port ?? options, host: '127.0.0.1' }, ...rest) };`,
    '_includes/page.html': plainPage('{{ title }}', '{{ content }}'),
    'lesson.md': lesson({
      ...PLAIN_BOXES,
      next: '/book/',
    }),
    'book.md': book('/chain/'),
    'chain.md': CHAIN,
  },
  pages: '',
  public: 'public/',
  dialects: { eleventy: '' },
  build: `npx eleventy --pathprefix ${BASE}`,
  output: '_site',
  dev: (port) =>
    `node -r ./loopback.cjs node_modules/.bin/eleventy --serve --pathprefix ${BASE} --port ${port}`,
  path: 'lesson/',
  ...PLAIN_LOOK,
});

export const GENERATORS = {
  'VitePress 1': vitepress('1.6'),
  'VitePress 2 alpha': { ...vitepress('2.0.0-alpha.21'), needsNewerNode: true },
  'Docusaurus 3': docusaurus({}, '{}'),
  'Docusaurus 3 on Rspack': {
    ...docusaurus({ '@docusaurus/faster': '3.10' }, '{ v4: true }'),
    // The flag makes an error of the HTML comments in the compared pages.
    dialects: undefined,
  },
  'Starlight on Astro 5': starlight({ astro: '5', '@astrojs/starlight': '0.37' }),
  'Starlight on Astro 6': starlight({ astro: '6', '@astrojs/starlight': '0.40' }),
  'Starlight on Astro 7': starlight({ astro: '7', '@astrojs/starlight': '0.43' }),
  'Starlight with unified on Astro 7': starlight(
    { astro: '7', '@astrojs/starlight': '0.43', '@astrojs/markdown-remark': '7' },
    { isUnified: true },
  ),
  'Plain Astro 7': astro({ astro: '7', '@astrojs/mdx': '8' }),
  'Eleventy 3': eleventy('3.1'),
  'Eleventy 4 alpha': { ...eleventy('4.0.0-alpha.10'), needsNewerNode: true },
};

const APP = `import { Playpen } from 'js-playpen/react';
  import { createElement as h, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  function App() {
    const [code, setCode] = useState('6 * 7');
    const darken = () => (document.body.style.cssText = 'background: #111; color: #eee');
    return h('main', null, h('button', { onClick: () => setCode('"next"') }, 'Onwards'), h('button', { onClick: darken }, 'Night'), h(Playpen, { key: code, code }),
      code !== '6 * 7' && [h(Playpen, { key: 'cups', id: 'cups', code: 'const cups = 3;' }), h(Playpen, { key: 'sum', id: 'sum', after: 'cups', code: 'cups + 4' })]);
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
