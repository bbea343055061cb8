import { type PlaypenOptions, checkedOptions } from '../fence.ts';
import { Library } from '../lessons/library.ts';
import { TABS_STYLE } from './element.ts';
import { type Middleware, copyInto, scriptUrl, serveFiles, serveLessons } from './files.ts';
import { type SiteMarkdown, markdownItForSites } from './markdownItForSites.ts';

export type { PlaypenOptions };

type Head = [tag: string, attributes: Record<string, string>, content?: string];

/** As much of VitePress's config as this touches. */
interface Config {
  head?: Head[];
  markdown?: { config?(md: SiteMarkdown): unknown };
  vue?: { template?: { compilerOptions?: { isCustomElement?(tag: string): boolean | void } } };
  vite?: { plugins?: unknown[] };
  transformHead?(context: { siteData: { base: string } }): Promise<Head[] | void> | Head[] | void;
  buildEnd?(site: { outDir: string; srcDir: string }): unknown;
}

/** The default theme lays out a block that is a child of the page or of a code group; the element takes over that role. */
const STYLE = [
  TABS_STYLE,
  'js-playpen{display:block}',
  '.vp-code-group .blocks>js-playpen:not(.active){display:none}',
  '.vp-code-group .blocks>js-playpen>div[class*=language-]{display:block}',
  '@media (max-width:639px){.vp-doc js-playpen:not(.custom-block *){margin-inline:-24px}.vp-doc js-playpen>div[class*=language-]{margin-inline:0}}',
].join('');

function devServerPlugin(library: Library): object {
  let base = '/';
  return {
    name: 'js-playpen',
    apply: 'serve',
    configureServer(server: {
      config: { base: string; root: string };
      middlewares: { use(middleware: Middleware): void };
    }): void {
      base = server.config.base;
      // When its config changes, VitePress starts again with the pages that it has in its cache.
      library.scan(server.config.root);
      server.middlewares.use(serveFiles);
      server.middlewares.use(serveLessons(library));
    },
    transformIndexHtml: {
      order: 'post',
      handler: () => [{ tag: 'script', attrs: { type: 'module', src: scriptUrl(base) }, injectTo: 'head' }],
    },
  };
}

function extend(config: Config, options: PlaypenOptions): Config {
  const { head = [], markdown, vue, vite } = config;
  const library = new Library();
  const compilerOptions = vue?.template?.compilerOptions;
  const isCustomElement = (tag: string): boolean | void =>
    tag === 'js-playpen' || compilerOptions?.isCustomElement?.(tag);
  return {
    ...config,
    head: [...head, ['style', { id: 'js-playpen-style' }, STYLE]],
    markdown: {
      ...markdown,
      config(md) {
        const pending = markdown?.config?.(md);
        markdownItForSites(md, options, library, {
          classFor: (info) => (/ active$/.test(info) ? 'active' : undefined),
        });
        // VitePress 2 waits for it.
        return pending;
      },
    },
    vue: { ...vue, template: { ...vue?.template, compilerOptions: { ...compilerOptions, isCustomElement } } },
    vite: { ...vite, plugins: [...(vite?.plugins ?? []), devServerPlugin(library)] },
    transformHead: async (context) => [
      ...((await config.transformHead?.(context)) ?? []),
      ['script', { type: 'module', src: scriptUrl(context.siteData.base) }],
    ],
    buildEnd(site) {
      library.scan(site.srcDir);
      copyInto(site.outDir, library);
      return config.buildEnd?.(site);
    },
  };
}

/** Takes a VitePress config, or a promise or a function that gives one, and adds Playpen to it. */
export function withPlaypen<Given extends object>(config: Given, given?: PlaypenOptions): Given {
  const options = checkedOptions(given);
  if (config instanceof Promise)
    return config.then((resolved: object) => withPlaypen(resolved, options)) as Given;
  if (typeof config === 'function')
    return (async (...args: unknown[]) =>
      withPlaypen((await (config as (...args: unknown[]) => unknown)(...args)) as object, options)) as Given;
  return extend(config, options) as Given;
}

export default withPlaypen;
