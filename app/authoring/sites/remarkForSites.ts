import { type Attributes, type Group, type PlaypenOptions, withoutOurWords } from '../fence.ts';
import { type MarkdownNode, type RemarkTransformer, infoOf, wrapSnippets } from '../fenceNodes.ts';
import { siteAttributes } from './element.ts';

export interface SiteOptions extends PlaypenOptions {
  /** For every element. */
  attributes?: Attributes;
}

/** The element's attributes, and the words that are left for the site's highlighter. */
export function siteSnippet(
  group: Group<MarkdownNode>,
  source: string,
  options: SiteOptions,
): { attributes: Attributes; meta: string } {
  const { block } = group;
  const own = siteAttributes(group, ({ value = '' }) => value.replaceAll('\r\n', '\n'));
  const meta = withoutOurWords(infoOf(block, source) ?? '').slice(block.lang?.length);
  return { attributes: { ...options.attributes, ...own }, meta: meta.trim() };
}

export function remarkForSites(options: SiteOptions): RemarkTransformer {
  return (tree, file) => {
    const source = String(file);
    wrapSnippets(tree, source, options, (group) => {
      const { attributes, meta } = siteSnippet(group, source, options);
      group.block.meta = meta;
      return { attributes };
    });
  };
}
