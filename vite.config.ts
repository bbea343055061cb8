// Five builds into dist/; docs/architecture.md has a map of them.
import { type EnvironmentOptions, type Plugin, type Rolldown, defineConfig } from 'vite';
import { copyForBundlers } from './build/bundlerCopy.ts';
import { chunkFileNames } from './build/chunkNames.ts';
import { TOOLS, noteToolFiles, toolsAsBuilt } from './build/editorTools.ts';
import { loadAtOnce } from './build/loadAtOnce.ts';
import { monacoAsGuest } from './build/patches/monaco.ts';
import { withoutPreloadHelper } from './build/patches/preloadHelper.ts';
import { onPreact } from './build/preact.ts';
import { scriptsAsText } from './build/sandboxScripts.ts';
import { noteShipped } from './build/shipped/modules.ts';
import { writeNotices } from './build/shipped/notices.ts';
import { staticFiles } from './build/staticFiles.ts';

/** In the order in which they are built. Vite builds index.html only under the name `client`. */
const FOR_BROWSERS = ['monaco', 'format', 'library', 'client'];
const SITES = ['vitepress', 'docusaurus', 'astro', 'eleventy'];

const onlyIn = (builds: string[], ...plugins: Plugin[]): Plugin[] =>
  plugins.map((plugin) => ({ ...plugin, applyToEnvironment: ({ name }) => builds.includes(name) }));

function forBrowsers(
  input: Rolldown.InputOption,
  entryFileNames: string,
  isFirst = false,
): EnvironmentOptions {
  return {
    consumer: 'client',
    build: {
      target: 'es2022',
      cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
      emptyOutDir: isFirst,
      modulePreload: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: {
        input,
        checks: { pluginTimings: false },
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames, chunkFileNames },
      },
    },
  };
}

export default defineConfig({
  base: './',
  plugins: [
    withoutPreloadHelper,
    scriptsAsText(),
    onlyIn(['monaco'], monacoAsGuest()),
    onlyIn(['monaco', 'format'], noteToolFiles),
    onlyIn(['library'], onPreact, copyForBundlers, staticFiles),
    onlyIn(['library', 'client'], toolsAsBuilt, loadAtOnce),
    onlyIn(FOR_BROWSERS, noteShipped('browser')),
    onlyIn(['node'], noteShipped('node')),
  ],
  preview: { host: '127.0.0.1' },
  builder: {
    // So that they share the scripts that are bundled, and the list of what ships.
    sharedConfigBuild: true,
    async buildApp(builder) {
      for (const name of [...FOR_BROWSERS, 'node']) await builder.build(builder.environments[name]!);
      writeNotices(builder.config.root);
    },
  },
  environments: {
    monaco: forBrowsers(TOOLS.monaco, 'monaco-[hash].js', true),
    format: forBrowsers(TOOLS.format, 'format-[hash].js'),
    library: forBrowsers({ runner: 'app/runner/index.ts', embed: 'app/embed/index.ts' }, '[name].js'),
    client: forBrowsers('index.html', 'page-[hash].js'),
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
  build: { assetsDir: '', reportCompressedSize: false },
});
