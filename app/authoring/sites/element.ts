// The element as the site entries write it. Its source travels in one attribute, encoded, since highlighters,
// template engines and minifiers each change text in their own way.
import { ROOM_FOR_TABS } from '../../embed/upgrade/atRest.ts';
import type { Attributes, Group } from '../fence.ts';
import { type Setting, type Snippet, snippetOf } from '../lessons/snippet.ts';

export function siteElement<Block>(
  group: Group<Block>,
  textOf: (block: Block) => string,
  setting: Setting,
): Pick<Snippet, 'attributes' | 'shown'> {
  const { attributes, shown } = snippetOf(group, textOf, setting);
  // A theme of the author's choosing counts for more than the site's look.
  const look: Attributes = group.attributes.theme ? {} : { blend: 'true' };
  return { attributes: { ...look, ...group.attributes, ...attributes }, shown };
}

const withTab = ['html', 'css', 'file'].map(
  (slot) => `[data-source*="${encodeURIComponent(`"slot":"${slot}"`)}"]`,
);

/** Until the script has come, this keeps the room that a row of tabs will take. */
export const TABS_STYLE = `js-playpen:not(:defined):not([data-tabs=false]):is([data-tabs],${withTab.join()})>*{border-top:${ROOM_FOR_TABS}px solid transparent}`;

/** Room for the toolbar on a site with no styles. It goes first in the head, so that any rule of the site's wins. */
export const BARE_STYLE = `@layer js-playpen{js-playpen>pre{margin:24px 0;padding:16px;overflow:auto}}${TABS_STYLE}`;
