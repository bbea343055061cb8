import { type Attributes, type PlaypenOptions, withoutOurWords } from '../fence.ts';
import { type RemarkTransformer, infoOf, wrapSnippets } from '../fenceNodes.ts';
import { siteAttributes } from './element.ts';

/** `attributes` are for every element. */
export function remarkForSites(options: PlaypenOptions & { attributes?: Attributes }): RemarkTransformer {
  return (tree, file) => {
    const source = String(file);
    wrapSnippets(tree, source, options, (group) => {
      const { block } = group;
      block.meta = withoutOurWords(infoOf(block, source) ?? '')
        .slice(block.lang?.length)
        .trim();
      const attributes = siteAttributes(group, ({ value = '' }) => value.replaceAll('\r\n', '\n'));
      return { attributes: { ...options.attributes, ...attributes } };
    });
  };
}
