import { type Plugin, defineConfig } from 'vite';
import { monacoAsGuest } from './app/editor/monaco/vitePlugin.ts';
import { sandboxPage } from './app/runner/sandboxPage.ts';
import { bundleScript, scriptsAsText } from './worker/bundle.ts';

const sandboxHtml: Plugin = {
  name: 'playpen:sandbox-html',
  async generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'sandbox.html',
      source: sandboxPage(await bundleScript('worker/frame/boot.ts')),
    });
  },
};

export default defineConfig({
  base: './',
  plugins: [scriptsAsText(), monacoAsGuest(), sandboxHtml],
  preview: { host: '127.0.0.1' },
  build: {
    target: 'es2022',
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    // Side by side with sandbox.html, which the runner finds relative to its own chunk.
    assetsDir: '',
    modulePreload: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
    rolldownOptions: {
      input: { index: 'index.html', runner: 'app/runner/index.ts' },
      checks: { pluginTimings: false },
      preserveEntrySignatures: 'allow-extension',
      output: { entryFileNames: ({ name }) => (name === 'index' ? 'page-[hash].js' : '[name].js') },
    },
  },
});
