// Every project has an HTML and a CSS tab. In one whose page is a file they would be empty, and in the way.
import type { Code } from '../../playpen/model/code.ts';
import type { Texts } from '../../playpen/model/snippet.ts';
import { NO_ROLES, type TabRoles } from '../../playpen/model/tabRoles.ts';
import { homeAmong } from '../../runner/run/siteOptions.ts';

export function rolesFor(texts: Texts): TabRoles {
  const home = texts.html ? undefined : homeAmong(Object.keys(texts), texts.main);
  return {
    hidden: home === undefined ? [] : ['html', 'css'].filter((tab) => !texts[tab]),
    readOnly: [],
    active: texts.main === '' ? home : undefined,
  };
}

/** They come back when the page is a file no more. None goes while the reader works, since it may have something to undo. */
export function showNeededTabs(code: Code): void {
  const { texts, roles } = code.get();
  if (roles.hidden.length > 0 && rolesFor(texts).hidden.length < roles.hidden.length)
    code.set({ roles: NO_ROLES });
}
