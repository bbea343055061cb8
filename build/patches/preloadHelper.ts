import type { Plugin } from 'vite';

const HELPER_PLUGIN = 'native:import-analysis-build';

/** Nothing is preloaded, yet Vite's helper for it would cost a request, and would make webpack warn. */
export const withoutPreloadHelper: Plugin = {
  name: 'playpen:without-preload-helper',
  apply: 'build',
  configResolved({ plugins }) {
    const at = plugins.findIndex(({ name }) => name === HELPER_PLUGIN);
    if (at < 0) throw new Error(`Vite no longer has a plugin named ${HELPER_PLUGIN} to take out`);
    (plugins as Plugin[]).splice(at, 1);
  },
};
