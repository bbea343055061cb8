// What a site does to a file before it parses it. Each step keeps every line where it is.
import { parse } from 'yaml';
import type { PlaypenOptions } from '../../fence.ts';
import { maskSnippets, unmask } from '../../sites/templateMask.ts';
import type { Site } from './site.ts';

/** The front matter's keys that change how a file is read. */
export interface PageData {
  /** Eleventy's. */
  templateEngineOverride?: unknown;
  /** Docusaurus's. */
  mdx?: { format?: unknown };
}

export const lineEndsOf = (text: string): string => text.replace(/[^\n]/g, '');

/** The opening may name a language, as in `---js`. */
const FRONT_MATTER = /^---(?!-).*\n([^]*?\n)??---/;
/** Astro also takes TOML, as Hugo and Zola do, and blank lines above. */
const LOOSE_FRONT_MATTER = /^(?:\s*\n)?(?:---(?!-)|\+\+\+).*\n([^]*?\n)??(?:---|\+\+\+)/;
const TOML_FRONT_MATTER = /^\+\+\+\n([^]*?\n)??\+\+\+/;

function dataIn(yaml: string): PageData {
  try {
    return (parse(yaml, { logLevel: 'error' }) as PageData | null) ?? {};
  } catch {
    // Another language, or a mistake that the site will report.
    return {};
  }
}

export function splitFrontMatter(text: string, site: Site): { head: string; data: PageData; body: string } {
  let match = (site === 'astro' ? LOOSE_FRONT_MATTER : FRONT_MATTER).exec(text);
  if (site === 'markdown') match ??= TOML_FRONT_MATTER.exec(text);
  const [head = '', yaml = ''] = match ?? [];
  return { head, data: dataIn(yaml), body: lineEndsOf(head) + text.slice(head.length) };
}

/** Docusaurus takes away a fence of this name, with three or four backticks, and reads what it holds. */
export function withoutMdxCodeBlocks(text: string): string {
  const unwrap = (source: string, ticks: string): string =>
    source.replace(new RegExp(`^ *${ticks} *mdx-code-block(\\n[^]*?\\n) *${ticks}$`, 'gm'), '$1');
  return unwrap(unwrap(text, '```'), '````');
}

const RAW_PAIR = /(\{%-?\s*(raw|verbatim)\s*-?%\})([^]*?)(\{%-?\s*end\2\s*-?%\})/;
const LIQUID_COMMENT = /\{%-?\s*comment\s*-?%\}[^]*?\{%-?\s*endcomment\s*-?%\}/;
/** Not `{#name}`, which gives a heading its id. */
const NUNJUCKS_COMMENT = /\{#[\s-][^]*?#\}/;
/** One pattern, since whichever opens first hides the others. */
const TEMPLATE_PART = new RegExp(
  [RAW_PAIR, LIQUID_COMMENT, NUNJUCKS_COMMENT].map(({ source }) => source).join('|'),
  'g',
);

/** As Liquid and Nunjucks leave it: without comments, and without the tags of a `raw` pair. Other tags stay. */
export function afterTemplates(text: string, data: PageData, options: PlaypenOptions): string {
  if (data.templateEngineOverride === 'md' || data.templateEngineOverride === false) return text;
  const rendered = maskSnippets(text, options).replace(
    TEMPLATE_PART,
    (whole, opening?: string, _name?: string, content?: string, closing?: string) =>
      opening && closing ? lineEndsOf(opening) + content + lineEndsOf(closing) : lineEndsOf(whole),
  );
  return unmask(rendered);
}
