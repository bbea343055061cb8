import type { Plugin } from 'vite';

const STAND_INS: Record<string, string> = {
  react: 'preact/compat',
  'react-dom': 'preact/compat',
  'react-dom/client': 'preact/compat/client',
  'react/jsx-runtime': 'preact/compat/jsx-runtime',
};

/** The element is a guest on other people's pages, so it is built on Preact, which is a seventh of React's weight. */
export const onPreact: Plugin = {
  name: 'playpen:on-preact',
  enforce: 'pre',
  resolveId(source, importer) {
    const standIn = STAND_INS[source];
    return standIn ? this.resolve(standIn, importer) : null;
  },
};
