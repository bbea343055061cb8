// How an author wants each tab shown. A hidden tab runs like any other.
import type { Texts } from './snippet.ts';

/** By the tabs' names, as in `Texts`. */
export interface TabRoles {
  hidden: string[];
  readOnly: string[];
  /** The one that opens first. */
  active?: string;
}

export const NO_ROLES: TabRoles = { hidden: [], readOnly: [] };

const FIRST_TABS = ['main', 'html', 'css'];

const rankOf = (tab: string): number =>
  FIRST_TABS.includes(tab) ? FIRST_TABS.indexOf(tab) : FIRST_TABS.length;

export const tabsInOrder = (texts: Texts): string[] =>
  Object.keys(texts).sort((a, b) => rankOf(a) - rankOf(b));

/** Never none, since the editor has to show something. */
export function shownTabs(texts: Texts, { hidden }: TabRoles): [string, ...string[]] {
  const [first = 'main', ...others] = tabsInOrder(texts).filter((tab) => !hidden.includes(tab));
  return [first, ...others];
}

/** `wanted` if that is on show, or else the author's choice, or else the first. */
export function tabToOpen(wanted: string | undefined, texts: Texts, roles: TabRoles): string {
  const shown = shownTabs(texts, roles);
  return [wanted, roles.active].find((tab) => tab !== undefined && shown.includes(tab)) ?? shown[0];
}
