// The element as the site entries write it. Its source travels in one attribute, encoded, since highlighters,
// template engines and minifiers each change text in their own way.
import { ROOM_FOR_TABS } from '../../embed/upgrade/atRest.ts';
import type { Authored } from '../../embed/markup/source.ts';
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

const withTab = ['html', 'css', 'file'].map(
  (slot) => `[data-source*="${encodeURIComponent(`"slot":"${slot}"`)}"]`,
);

/** Until the script has come, this keeps the room that a row of tabs will take. */
export const TABS_STYLE = `js-playpen:not(:defined):is(${withTab.join()})>*{border-top:${ROOM_FOR_TABS}px solid transparent}`;

/** Room for the toolbar on a site with no styles. It goes first in the head, so that any rule of the site's wins. */
export const BARE_STYLE = `@layer js-playpen{js-playpen>pre{margin:24px 0;padding:16px;overflow:auto}}${TABS_STYLE}`;
