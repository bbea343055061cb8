// The element as the site entries write it. Its source travels in one attribute, encoded, since highlighters,
// template engines and minifiers each change text in their own way.
import type { Authored } from '../../embed/source.ts';
import type { Attributes, Group } from '../fence.ts';

export function siteAttributes<Block>(
  { block, attributes, parts }: Group<Block>,
  textOf: (block: Block) => string,
): Attributes {
  const source: Authored = {
    main: textOf(block),
    parts: parts.map(({ block, attributes }) => ({
      slot: attributes.slot as string,
      name: attributes['data-name'],
      text: textOf(block),
    })),
  };
  // A theme of the author's choosing counts for more than the site's look.
  const look: Attributes = attributes.theme ? {} : { blend: 'true' };
  return { ...look, ...attributes, 'data-source': encodeURIComponent(JSON.stringify(source)) };
}
