import { type DefaultTreeAdapterTypes as Tree, parse } from 'parse5';
import { type PlaypenOptions, checkedOptions } from '../fence.ts';
import { openingTag } from '../html.ts';
import { Library } from '../lessons/library.ts';
import { BARE_STYLE } from './element.ts';
import { type Middleware, copyInto, scriptUrl, serveLessons } from './files.ts';
import { highlightedBlock } from './highlight.ts';
import { type SiteMarkdown, markdownItForSites } from './markdownItForSites.ts';
import { maskSnippets, unmask } from './templateMask.ts';

export type { PlaypenOptions };

interface Build {
  directories: { input: string; output: string };
  outputMode: string;
  runMode: string;
}

/** As much of Eleventy's config API as this uses. */
export interface EleventyConfig {
  pathPrefix?: string;
  addPreprocessor(
    name: string,
    extensions: string,
    change: (data: { page: { inputPath: string } }, text: string) => string | false | undefined,
  ): void;
  setServerOptions(options: { middleware: Middleware[] }): void;
  amendLibrary(name: string, amend: (md: SiteMarkdown) => void): void;
  addTransform(
    name: string,
    change: (this: { page: { outputPath: string | false } }, text: string) => string,
  ): void;
  on(event: string, listener: (build: Build) => void): void;
}

/** In the head; or, in a page that has no such tag, at the very end. */
function withScript(html: string, src: string): string {
  const root = parse(html, { sourceCodeLocationInfo: true }).childNodes.find(
    ({ nodeName }) => nodeName === 'html',
  );
  const head = (root as Tree.Element).childNodes.find(({ nodeName }) => nodeName === 'head') as Tree.Element;
  const { startTag, endTag } = head.sourceCodeLocation ?? {};
  const [start, end] = [startTag?.endOffset ?? html.length, endTag?.startOffset ?? html.length];
  const script = `${openingTag('script', { type: 'module', src })}</script>`;
  return `${html.slice(0, start)}<style>${BARE_STYLE}</style>${html.slice(start, end)}${script}${html.slice(end)}`;
}

/** An Eleventy plugin. */
export default function playpen(config: EleventyConfig, given?: PlaypenOptions): void {
  const options = checkedOptions(given);
  if (typeof config.addPreprocessor !== 'function')
    throw new Error('Playpen needs Eleventy 3 or later, to keep Liquid and Nunjucks out of snippets.');
  const amended = new WeakSet<SiteMarkdown>();
  const library = new Library();

  config.on('eleventy.before', ({ directories }) => library.scan(directories.input));
  // A lesson's index.html is no template, and no page of the site.
  config.addPreprocessor('js-playpen-lessons', '*', ({ page }) =>
    library.holds(page.inputPath) ? false : undefined,
  );
  config.setServerOptions({ middleware: [serveLessons(library)] });
  config.addPreprocessor('js-playpen', 'md', (_, text) => maskSnippets(text, options));
  config.amendLibrary('md', (md) => {
    // A library of the site's own is amended again on each rebuild.
    if (amended.has(md)) return;
    amended.add(md);
    md.core.ruler.after('normalize', 'playpen-unmask', (state) => {
      state.src = unmask(state.src);
    });
    markdownItForSites(md, options, library, {
      render: ({ content, info }) =>
        md.options.highlight
          ? undefined
          : highlightedBlock(content, /\w+/.exec(info.toLowerCase())?.[0] ?? 'js'),
    });
  });
  config.addTransform('js-playpen', function (masked) {
    if (typeof masked !== 'string') return masked;
    const text = unmask(masked);
    const needsScript = /\.html?$/.test(this.page.outputPath || '') && text.includes('<js-playpen');
    return needsScript
      ? withScript(text, scriptUrl(`/${config.pathPrefix ?? ''}`.replace(/^\/+/, '/')))
      : text;
  });
  config.on('eleventy.after', ({ directories, outputMode, runMode }) => {
    try {
      if (outputMode === 'fs') copyInto(directories.output, library);
    } catch (error) {
      // The dev server goes on, for the author to add what is missing.
      if (runMode === 'build') throw error;
      console.error((error as Error).message);
    }
  });
}

export { playpen };
