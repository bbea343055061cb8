// Where the fences are in Markdown that, like MDX and Eleventy's, may be indented by any amount.
import { fromMarkdown } from 'mdast-util-from-markdown';
import { type MarkdownNode, infoOf } from './fenceNodes.ts';

export interface FenceRange {
  info: string;
  start: number;
  end: number;
}

/** With `insideHtml`, also those that follow a tag with no blank line between. */
export function fenceRanges(text: string, insideHtml: boolean): FenceRange[] {
  // The parser's offsets start after a byte order mark.
  const source = text.replace(/^\uFEFF/, '\n');
  const off = ['codeIndented', ...(insideHtml ? ['htmlFlow'] : [])];
  const within = (node: MarkdownNode): FenceRange[] => {
    const info = infoOf(node, source);
    if (info === undefined) return node.children?.flatMap(within) ?? [];
    return [{ info, start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 }];
  };
  return within(fromMarkdown(source, { extensions: [{ disable: { null: off } }] }));
}
