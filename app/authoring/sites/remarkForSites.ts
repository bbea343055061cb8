import { type Attributes, type Group, type PlaypenOptions, withoutOurWords } from '../fence.ts';
import {
  type MarkdownNode,
  type RemarkTransformer,
  infoOf,
  textOfNode,
  wrapSnippets,
} from '../fenceNodes.ts';
import type { Library } from '../lessons/library.ts';
import { siteElement } from './element.ts';

export interface SiteOptions extends PlaypenOptions {
  /** For every element. */
  attributes?: Attributes;
  /** A function, since a generator may copy its options, or make a key for its cache of them. */
  library(): Library;
  /** Of the lessons' texts, for that key. */
  fingerprint?: string;
}

/** The element's attributes, and the block as the site's highlighter should get it. */
export function siteSnippet(
  group: Group<MarkdownNode>,
  { source, file }: { source: string; file: string | undefined },
  options: SiteOptions,
): { attributes: Attributes; block: MarkdownNode } {
  const { block } = group;
  const { attributes, shown } = siteElement(group, textOfNode, { shelf: options.library(), file });
  const meta = withoutOurWords(infoOf(block, source) ?? '').slice(block.lang?.length);
  return {
    attributes: { ...options.attributes, ...attributes },
    block: {
      type: 'code',
      lang: shown?.language ?? block.lang,
      meta: meta.trim(),
      value: shown?.text ?? block.value,
    },
  };
}

export function remarkForSites(options: SiteOptions): RemarkTransformer {
  return (tree, file) => {
    const source = String(file);
    wrapSnippets(tree, source, options, (group) => {
      const { attributes, block } = siteSnippet(group, { source, file: file?.path }, options);
      Object.assign(group.block, block);
      return { attributes };
    });
  };
}
