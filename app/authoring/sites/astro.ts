import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type PlaypenOptions, checkedOptions } from '../fence.ts';
import { Library } from '../lessons/library.ts';
import { BARE_STYLE } from './element.ts';
import { type Middleware, SOURCES_RECORD, copyInto, scriptUrl, serveFiles, serveLessons } from './files.ts';
import { type SiteOptions, remarkForSites } from './remarkForSites.ts';
import { isSatteriForSites, satteriForSites } from './satteriForSites.ts';

export type { PlaypenOptions };

/** Astro has had these since 6.4. An integration adds to the lists in their options. */
interface Processor {
  name: string;
  options?: object;
}

interface Config {
  base: string;
  root?: URL;
  cacheDir?: URL;
  markdown?: object;
}

/** As much of Astro's integration API as this uses. */
export interface AstroIntegration {
  name: string;
  hooks: {
    'astro:config:setup'(astro: {
      config: Config;
      logger: { warn(message: string): void };
      updateConfig(config: object): unknown;
      injectScript(stage: 'head-inline', code: string): void;
    }): void;
    'astro:config:done'(astro: { config: Config }): void;
    'astro:server:setup'(astro: { server: { middlewares: { use(middleware: Middleware): unknown } } }): void;
    'astro:build:done'(astro: { dir: URL }): void;
  };
}

/** Starlight spaces its content by margins, which an inline element would not have. */
const attributes = { style: 'display:block' };

const processorOf = ({ markdown }: Config): Processor | undefined =>
  (markdown as { processor?: Processor } | undefined)?.processor;

/** Does nothing to a processor that has Playpen already. */
function addTo({ name, options: lists = {} }: Processor, options: SiteOptions): void {
  const { remarkPlugins, mdastPlugins } = lists as { remarkPlugins?: unknown[]; mdastPlugins?: unknown[] };
  if (name === 'unified' && remarkPlugins) {
    if (!remarkPlugins.flat().includes(remarkForSites)) remarkPlugins.push([remarkForSites, options]);
  } else if (name === 'satteri' && mdastPlugins) {
    if (!mdastPlugins.some(isSatteriForSites)) mdastPlugins.push(satteriForSites(options));
  } else {
    throw new Error(
      `Playpen cannot extend the Markdown processor "${name}". Set markdown.processor to satteri() or unified().`,
    );
  }
}

/** `mdx()` can be given a processor or plugins of its own, which no integration can see or extend. */
function mdxWatcher(options: PlaypenOptions, warn: (message: string) => void): object {
  return {
    name: 'js-playpen',
    enforce: 'post',
    async transform(compiled: string, id: string): Promise<void> {
      if (!id.endsWith('.mdx') || compiled.includes('js-playpen')) return;
      const source = await readFile(id, 'utf8').catch(() => '');
      if (!/```|~~~/.test(source) || !(options.all || source.includes('run'))) return;
      const { hasSnippets } = await import('../check/reading/mdx.ts');
      if (hasSnippets(source, options))
        warn(
          `The snippets in ${id} are left as plain code. Let mdx() take its processor and its plugins from the site's markdown config.`,
        );
    },
  };
}

/** Astro's router replaces the head at each link, and runs no script twice. */
const headScript = (base: string): string => `{
  const style = document.createElement('style');
  style.textContent = ${JSON.stringify(BARE_STYLE)};
  document.head.prepend(style);
  document.addEventListener('astro:after-swap', () => document.head.prepend(style));
  import(${JSON.stringify(scriptUrl(base))});
}`;

/** An integration for Astro, with or without Starlight. */
export default function playpen(given?: PlaypenOptions): AstroIntegration {
  const library = new Library();
  const options: SiteOptions = { ...checkedOptions(given), attributes, library: () => library };
  return {
    name: 'js-playpen',
    hooks: {
      'astro:config:setup'({ config, logger, updateConfig, injectScript }) {
        const { root, cacheDir } = config;
        if (root && cacheDir)
          library.scanWithCache(fileURLToPath(root), join(fileURLToPath(cacheDir), SOURCES_RECORD));
        options.fingerprint = library.fingerprint;
        const processor = processorOf(config);
        if (processor) addTo(processor, options);
        else updateConfig({ markdown: { remarkPlugins: [[remarkForSites, options]] } });
        updateConfig({ vite: { plugins: [mdxWatcher(options, (message) => logger.warn(message))] } });
        // The one stage that the bundler leaves alone.
        injectScript('head-inline', headScript(config.base));
      },
      'astro:config:done'({ config }) {
        // A later integration may have set another.
        const processor = processorOf(config);
        if (processor) addTo(processor, options);
      },
      'astro:server:setup'({ server }) {
        server.middlewares.use(serveFiles);
        server.middlewares.use(serveLessons(library));
      },
      'astro:build:done': ({ dir }) => copyInto(fileURLToPath(dir), library),
    },
  };
}

export { playpen };
