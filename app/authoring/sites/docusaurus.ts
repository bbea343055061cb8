import { join } from 'node:path';
import { type PlaypenOptions, checkedOptions } from '../fence.ts';
import { Library } from '../lessons/library.ts';
import { DIST } from '../staticFiles.ts';
import { TABS_STYLE } from './element.ts';
import { FOLDER, type Middleware, SOURCES_RECORD, copyInto, scriptUrl, serveLessons } from './files.ts';
import { type SiteOptions, remarkForSites } from './remarkForSites.ts';

export type { PlaypenOptions };

interface Use {
  loader?: string;
  options?: { remarkPlugins?: unknown[]; processors?: unknown };
}

interface Compiler {
  options: {
    module: { rules: ({ use?: unknown } | null)[] };
    cache?: Cache;
    experiments?: { cache?: Cache };
  };
}

type Cache = boolean | { type: string; version?: string };

export interface DocusaurusPlugin {
  name: string;
  configureWebpack(): object;
  injectHtmlTags(): {
    headTags: { tagName: string; attributes?: Record<string, string>; innerHTML?: string }[];
  };
  postBuild(site: { outDir: string }): void;
}

/** The theme drops the margin of a block that is the last child of these, and the element now stands between. */
const STYLE =
  ':is([class*=admonitionContent],[role=tabpanel])>js-playpen:last-child>.theme-code-block{margin-bottom:0}';

/** Docs, blog, pages and partials each have a loader of their own, and only the compiler sees them all. */
function addToEveryLoader({ options: { module } }: Compiler, options: SiteOptions): void {
  const uses = module.rules.flatMap((rule) => rule?.use ?? []) as (Use | null)[];
  const loaders = uses.filter((use) => /@docusaurus[\\/+]mdx-loader/.test(use?.loader ?? ''));
  if (loaders.length === 0)
    throw new Error('Playpen found no Markdown loader in this version of Docusaurus.');
  for (const { options: own = {} } of loaders as Use[]) {
    if (own.remarkPlugins?.flat().includes(remarkForSites)) continue;
    own.remarkPlugins = [...(own.remarkPlugins ?? []), [remarkForSites, options]];
    // Made from the plugins as they were. Without them the loader makes new ones.
    delete own.processors;
  }
}

/** A page in the bundler's cache shows its lessons' code as it was then. */
function renewCache({ options: { cache, experiments } }: Compiler, fingerprint: string): void {
  for (const kept of [cache, experiments?.cache])
    if (typeof kept === 'object' && kept.type !== 'memory') kept.version = (kept.version ?? '') + fingerprint;
}

/** A Docusaurus plugin. */
export default function playpen(
  { baseUrl, siteDir }: { baseUrl: string; siteDir: string },
  given: PlaypenOptions & { id?: string } = {},
): DocusaurusPlugin {
  const { id: _, ...own } = given;
  const library = new Library();
  const options = { ...checkedOptions(own), library: () => library };
  function apply(compiler: Compiler): void {
    library.scanWithCache(siteDir, join(siteDir, 'node_modules', '.cache', SOURCES_RECORD));
    addToEveryLoader(compiler, options);
    renewCache(compiler, library.fingerprint);
  }
  return {
    name: 'js-playpen',
    configureWebpack: () => ({
      plugins: [{ apply }],
      // The script tag defines the element, so `js-playpen/react` need bring none of it into the bundle.
      module: {
        rules: [
          { include: join(DIST, 'node', 'react.js'), resolve: { alias: { '../bundler/embed.js': false } } },
        ],
      },
      devServer: {
        static: [{ directory: DIST, publicPath: baseUrl + FOLDER, watch: false }],
        // In place, since Docusaurus joins this list to the end of its own, which answers everything.
        setupMiddlewares(middlewares: Middleware[]) {
          middlewares.unshift(serveLessons(library));
          return middlewares;
        },
      },
    }),
    injectHtmlTags: () => ({
      headTags: [
        { tagName: 'script', attributes: { type: 'module', src: scriptUrl(baseUrl) } },
        { tagName: 'style', innerHTML: STYLE + TABS_STYLE },
      ],
    }),
    postBuild: ({ outDir }) => copyInto(outDir, library),
  };
}
