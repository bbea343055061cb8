import { type Plugin, defineConfig } from 'vite';
import { licenceNotices } from './app/authoring/licences.ts';
import { LINT_TEXTS } from './app/editor/lint/texts.ts';
import { monacoAsGuest } from './app/editor/monaco/vitePlugin.ts';
import { copyForBundlers } from './app/embed/bundler/vitePlugin.ts';
import { loadAtOnce } from './app/embed/loadAtOnce.ts';
import { elementOnPreact } from './app/embed/vitePlugin.ts';
import { ENDING_HINTS } from './app/runner/endings.ts';
import { sandboxPage } from './app/runner/sandboxPage.ts';
import { STEP_TEXTS } from './app/stepper/texts.ts';
import { bundleScript, bundledModuleIds, scriptsAsText } from './worker/bundle.ts';
import { FIXES, HINTS } from './worker/packs/explain/frame/texts.ts';
import { LOOP_HINTS } from './worker/packs/structure/frame/loopWatch.ts';

const prefixed = (prefix: string, texts: object): object =>
  Object.fromEntries(Object.entries(texts).map(([key, text]) => [prefix + key, text]));
const HINT_LABELS = {
  ...prefixed('hint-', HINTS),
  ...LOOP_HINTS,
  ...ENDING_HINTS,
  ...prefixed('fix-', FIXES),
  ...prefixed('lint-', LINT_TEXTS),
  ...prefixed('step-', STEP_TEXTS),
};

const SITES = ['vitepress', 'docusaurus', 'astro', 'eleventy'];

const extraFiles: Plugin = {
  name: 'playpen:extra-files',
  async generateBundle() {
    const isClient = this.environment.name === 'client';
    if (isClient)
      this.emitFile({
        type: 'asset',
        fileName: 'sandbox.html',
        source: sandboxPage(await bundleScript('worker/frame/boot.ts')),
      });
    if (isClient)
      this.emitFile({ type: 'asset', fileName: 'hints.json', source: JSON.stringify(HINT_LABELS, null, 2) });
    this.emitFile({
      type: 'asset',
      fileName: 'licences.txt',
      source: licenceNotices([...this.getModuleIds(), ...(isClient ? bundledModuleIds : [])]),
    });
  },
};

/** Nothing is preloaded, yet Vite's helper for it would cost a request, and would make webpack warn. */
const withoutPreloadHelper: Plugin = {
  name: 'playpen:without-preload-helper',
  configResolved({ plugins }) {
    const at = plugins.findIndex(({ name }) => name === 'native:import-analysis-build');
    if (at >= 0) (plugins as Plugin[]).splice(at, 1);
  },
};

export default defineConfig({
  base: './',
  plugins: [
    scriptsAsText(),
    monacoAsGuest(),
    elementOnPreact(),
    copyForBundlers(bundleScript),
    loadAtOnce,
    withoutPreloadHelper,
    extraFiles,
  ],
  preview: { host: '127.0.0.1' },
  builder: {},
  environments: {
    client: {
      build: {
        target: 'es2022',
        cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
        modulePreload: false,
        reportCompressedSize: false,
        chunkSizeWarningLimit: Infinity,
        rolldownOptions: {
          input: { index: 'index.html', runner: 'app/runner/index.ts', embed: 'app/embed/index.ts' },
          // The playground has its extras from the start.
          checks: { pluginTimings: false, ineffectiveDynamicImport: false },
          preserveEntrySignatures: 'allow-extension',
          output: {
            // The sandbox's scripts are named after their folders: frame, dom, modules and so on.
            chunkFileNames: ({ name, facadeModuleId }) =>
              `${/script:worker\/(?:packs\/)?(\w+)\/(frame\/pack|main)\.ts/.exec(facadeModuleId ?? '')?.[1] ?? name.replace(/\.ts$/, '')}-[hash].js`,
            entryFileNames: ({ name }) => (name === 'index' ? 'page-[hash].js' : '[name].js'),
          },
        },
      },
    },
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
