// How the browser's code is cut into files, and what those are called.
import type { Rolldown } from 'vite';
import { entryIn } from './sandboxScripts.ts';

/** Monaco's own modules, and the two of ours that the patches have them import. */
const MONACO = /\/monaco-editor\/esm\/.*(?<!\.ttf\?inline)$|\/app\/editor\/monaco\/(environment|sheets)\.ts$/;

/** The sandbox's scripts are named after their folders: frame, dom, modules and so on. */
function nameOf({ name, facadeModuleId }: Rolldown.PreRenderedChunk): string {
  const entry = entryIn(facadeModuleId ?? '') ?? '';
  const [, folder] = /^worker\/(?:packs\/)?(\w+)\/(?:frame\/pack|main)\.ts$/.exec(entry) ?? [];
  return folder ?? name.replace(/\.ts$/, '');
}

/**
 * The library and the playground are built apart, into one folder. A file is named by its content, so one that holds
 * nothing of React or Preact comes out the same in both, and a reader fetches it once.
 */
export const CHUNKS: Rolldown.OutputOptions = {
  chunkFileNames: (chunk) => `${nameOf(chunk)}-[hash].js`,
  codeSplitting: { groups: [{ name: 'monaco-editor', test: MONACO }] },
};
