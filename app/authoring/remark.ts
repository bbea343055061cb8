import { type PlaypenOptions, checkedOptions } from './fence.ts';
import { type MarkdownNode, type RemarkTransformer, textOfNode, wrapSnippets } from './fenceNodes.ts';
import { inlineShelf } from './lessons/inline.ts';
import { snippetOf } from './lessons/snippet.ts';

export type { MarkdownNode, PlaypenOptions };

/** A remark plugin that turns each fence marked `js run` into a `<js-playpen>`. */
export default function remarkPlaypen(given?: PlaypenOptions): RemarkTransformer {
  const options = checkedOptions(given);
  return (tree, file) =>
    wrapSnippets(tree, String(file), options, (group) => {
      const { block, attributes, parts } = group;
      const snippet = snippetOf(group, textOfNode, { shelf: inlineShelf, file: file?.path });
      if (snippet.shown)
        Object.assign(block, { value: snippet.shown.text, lang: snippet.shown.language ?? block.lang });
      if (snippet.isLesson) return { attributes: { ...attributes, ...snippet.attributes } };
      return {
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
      };
    });
}
