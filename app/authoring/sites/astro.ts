import { fileURLToPath } from 'node:url';
import { type PlaypenOptions, checkedOptions } from '../fence.ts';
import { BARE_STYLE } from './element.ts';
import { type Middleware, copyInto, scriptUrl, serveFiles } from './files.ts';
import { remarkForSites } from './remarkForSites.ts';

export type { PlaypenOptions };

/** As much of Astro's integration API as this uses. */
export interface AstroIntegration {
  name: string;
  hooks: {
    'astro:config:setup'(astro: {
      config: { base: string };
      updateConfig(config: object): unknown;
      injectScript(stage: 'head-inline', code: string): void;
    }): void;
    'astro:server:setup'(astro: { server: { middlewares: { use(middleware: Middleware): unknown } } }): void;
    'astro:build:done'(astro: { dir: URL }): void;
  };
}

/** Starlight spaces its content by margins, which an inline element would not have. */
const attributes = { style: 'display:block' };

/** An integration for Astro, with or without Starlight. */
export default function playpen(given?: PlaypenOptions): AstroIntegration {
  const options = checkedOptions(given);
  return {
    name: 'js-playpen',
    hooks: {
      'astro:config:setup'({ config, updateConfig, injectScript }) {
        updateConfig({ markdown: { remarkPlugins: [[remarkForSites, { ...options, attributes }]] } });
        // The one stage that the bundler leaves alone.
        injectScript(
          'head-inline',
          `document.head.prepend(Object.assign(document.createElement('style'),{textContent:${JSON.stringify(BARE_STYLE)}}));import(${JSON.stringify(scriptUrl(config.base))})`,
        );
      },
      'astro:server:setup': ({ server }) => void server.middlewares.use(serveFiles),
      'astro:build:done': ({ dir }) => copyInto(fileURLToPath(dir)),
    },
  };
}

export { playpen };
