// Builds the same source as several copies, each with a mark of its own on its modules.
// The playground's is on React. The element is a guest on other people's pages, so its copy is on Preact, which is a
// seventh of the weight. Helpers are copied too, since a chunk that they shared would cost a first visit a request.
import { resolve } from 'node:path';
import { type Plugin, normalizePath } from 'vite';

const APP = `${normalizePath(resolve(import.meta.dirname, '..'))}/`;
/** Free of React, and one copy serves the playground and the element. */
const EDITOR_TOOLS = /\/app\/editor\/(monaco\/|format\.ts)/;
const isCopied = (id: string): boolean => id.startsWith(APP) || id.includes('/node_modules/sugar-high/');

const STAND_INS: Record<string, string> = {
  react: 'preact/compat',
  'react-dom': 'preact/compat',
  'react-dom/client': 'preact/compat/client',
  'react/jsx-runtime': 'preact/compat/jsx-runtime',
};

function markOf(importer: string): string | undefined {
  if (importer === `${APP}page/main.tsx`) return 'playground';
  return EDITOR_TOOLS.test(importer) ? 'tools' : /[?&](playground|tools|element)$/.exec(importer)?.[1];
}

export function elementOnPreact(): Plugin {
  return {
    name: 'playpen:element-on-preact',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'client',
    async resolveId(source, importer) {
      if (!importer || !isCopied(importer)) return null;
      const isForEntry = importer === `${APP}embed/element.ts` && source.startsWith('../runner/');
      const mark = isForEntry ? 'element' : markOf(importer);
      if (!mark) return STAND_INS[source] ? this.resolve(STAND_INS[source], importer) : null;
      const id = (await this.resolve(source, importer))?.id;
      const isShared =
        !id || !isCopied(id) || EDITOR_TOOLS.test(id) || (id.startsWith(`${APP}runner/`) && !isForEntry);
      return isShared ? null : `${id}${id.includes('?') ? '&' : '?'}${mark}`;
    },
  };
}
