// The source is React, and the playground ships React. The element is a guest on other people's pages,
// so its copy of the same source is built on Preact, which is a seventh of the weight.
import { resolve } from 'node:path';
import { type Plugin, normalizePath } from 'vite';

const MARK = 'playground';
const APP = `${normalizePath(resolve(import.meta.dirname, '..'))}/`;
/** Free of React, and one copy serves both. */
const SHARED = /^(runner\/|editor\/(monaco\/|format\.ts))/;

const STAND_INS: Record<string, string> = {
  react: 'preact/compat',
  'react-dom': 'preact/compat',
  'react-dom/client': 'preact/compat/client',
  'react/jsx-runtime': 'preact/compat/jsx-runtime',
};

export function elementOnPreact(): Plugin {
  return {
    name: 'playpen:element-on-preact',
    enforce: 'pre',
    applyToEnvironment: ({ name }) => name === 'client',
    async resolveId(source, importer) {
      if (!importer?.startsWith(APP)) return null;
      // A copy of its own keeps `embed.js` one file: a shared chunk would cost every page a round trip.
      if (importer === `${APP}embed/element.ts` && source.endsWith('/lazy.ts'))
        return `${APP}runner/lazy.ts?element`;
      const isForPlayground = importer === `${APP}page/main.tsx` || importer.endsWith(MARK);
      if (!isForPlayground) return STAND_INS[source] ? this.resolve(STAND_INS[source], importer) : null;
      const id = (await this.resolve(source, importer))?.id;
      if (!id?.startsWith(APP) || SHARED.test(id.slice(APP.length))) return null;
      return `${id}${id.includes('?') ? '&' : '?'}${MARK}`;
    },
  };
}
