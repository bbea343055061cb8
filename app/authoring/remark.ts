import { type PlaypenOptions, checkedOptions } from './fence.ts';
import { type MarkdownNode, type RemarkTransformer, wrapSnippets } from './fenceNodes.ts';

export type { MarkdownNode, PlaypenOptions };

/** A remark plugin that turns each fence marked `js run` into a `<js-playpen>`. */
export default function remarkPlaypen(given?: PlaypenOptions): RemarkTransformer {
  const options = checkedOptions(given);
  return (tree, file) =>
    wrapSnippets(tree, String(file), options, ({ attributes, parts }) => ({
      attributes,
      extras: parts.map((part) => ({
        type: 'playpenPart',
        children: [],
        data: {
          hName: 'pre',
          hProperties: { ...part.attributes, hidden: true },
          hChildren: [{ type: 'text', value: part.block.value }],
        },
      })),
    }));
}
