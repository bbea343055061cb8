// Three builds into dist/; docs/architecture.md has a map of them.
import { type BuildEnvironmentOptions, type Plugin, defineConfig } from 'vite';
import { copyForBundlers } from './build/bundlerCopy.ts';
import { CHUNKS } from './build/chunks.ts';
import { loadAtOnce } from './build/loadAtOnce.ts';
import { monacoAsGuest } from './build/patches/monaco.ts';
import { withoutPreloadHelper } from './build/patches/preloadHelper.ts';
import { onPreact } from './build/preact.ts';
import { scriptsAsText } from './build/sandboxScripts.ts';
import { noteShipped } from './build/shipped/modules.ts';
import { writeNotices } from './build/shipped/notices.ts';
import { staticFiles } from './build/staticFiles.ts';

const SITES = ['vitepress', 'docusaurus', 'astro', 'eleventy'];

const FOR_BROWSERS: BuildEnvironmentOptions = {
  target: 'es2022',
  cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
  modulePreload: false,
  reportCompressedSize: false,
  chunkSizeWarningLimit: Infinity,
};

const onlyIn = (builds: string[], ...plugins: Plugin[]): Plugin[] =>
  plugins.map((plugin) => ({ ...plugin, applyToEnvironment: ({ name }) => builds.includes(name) }));

export default defineConfig({
  base: './',
  plugins: [
    withoutPreloadHelper,
    scriptsAsText(),
    onlyIn(['library', 'client'], monacoAsGuest(), noteShipped('browser')),
    onlyIn(['library'], onPreact, copyForBundlers, staticFiles),
    onlyIn(['library', 'client'], loadAtOnce),
    onlyIn(['node'], noteShipped('node')),
  ],
  preview: { host: '127.0.0.1' },
  builder: {
    // So that the three share the scripts that are bundled, and the list of what ships.
    sharedConfigBuild: true,
    async buildApp(builder) {
      for (const name of ['library', 'client', 'node']) await builder.build(builder.environments[name]!);
      writeNotices(builder.config.root);
    },
  },
  environments: {
    // runner.js and embed.js.
    library: {
      consumer: 'client',
      build: {
        ...FOR_BROWSERS,
        rolldownOptions: {
          input: { runner: 'app/runner/index.ts', embed: 'app/embed/index.ts' },
          checks: { pluginTimings: false },
          preserveEntrySignatures: 'allow-extension',
          output: { ...CHUNKS, entryFileNames: '[name].js' },
        },
      },
    },
    // The playground. Vite builds index.html only under this name.
    client: {
      build: {
        ...FOR_BROWSERS,
        emptyOutDir: false,
        copyPublicDir: false,
        rolldownOptions: { checks: { pluginTimings: false }, output: { ...CHUNKS, entryFileNames: 'page-[hash].js' } },
      },
    },
    // The command, the site entries and the React component.
    node: {
      consumer: 'server',
      // Bundled, so that installing Playpen installs nothing else.
      resolve: { noExternal: true },
      build: {
        outDir: 'dist/node',
        copyPublicDir: false,
        rolldownOptions: {
          input: {
            cli: 'app/authoring/cli.ts',
            remark: 'app/authoring/remark.ts',
            'markdown-it': 'app/authoring/markdownIt.ts',
            react: 'app/embed/react.tsx',
            ...Object.fromEntries(SITES.map((name) => [name, `app/authoring/sites/${name}.ts`])),
          },
          external: ['js-playpen/embed', /^react/],
          checks: { moduleLevelDirective: false, pluginTimings: false },
          output: { paths: { 'js-playpen/embed': '../bundler/embed.js' } },
        },
      },
    },
  },
  // Side by side with sandbox.html, which the runner finds relative to its own chunk.
  build: { assetsDir: '' },
});
