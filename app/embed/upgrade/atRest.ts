// What a snippet is until its interface loads: the author's block, with a stop for the Tab key at each end.
import { authoredIn, mainHolder } from '../markup/source.ts';

const TAB_SLOTS = ['html', 'css', 'file'];
/** In pixels, at the usual text size. */
export const ROOM_FOR_TABS = 42;

let roomForTabs: CSSStyleSheet | undefined;

function hasTabs(element: Element): boolean {
  // A site entry says so where the slots do not tell.
  if (element.hasAttribute('data-tabs')) return element.matches('[data-tabs=true]');
  const parts = [
    ...element.querySelectorAll(':scope>:not([data-hidden],script[hidden])'),
    ...(authoredIn(element)?.parts ?? []),
  ];
  return element.matches('[html],[css],[folder]') || parts.some(({ slot }) => TAB_SLOTS.includes(slot));
}

const slotNamed = (name: string): HTMLElement => Object.assign(document.createElement('slot'), { name });

const tabStop = (id: 'start' | 'end'): HTMLElement =>
  Object.assign(document.createElement('div'), { id, tabIndex: 0, role: 'group', ariaLabel: 'Playpen' });

/** Code in a script child or a file takes no room. Showing it now keeps the upgrade from moving the page. */
function standInFor(code: string): HTMLElement {
  const standIn = document.createElement('pre');
  standIn.textContent = code || ' ';
  standIn.style.cssText = 'margin:24px 0;padding:14px;overflow:hidden;font:14px/21px monospace';
  return standIn;
}

export function showAtRest(element: Element & { code: string }): void {
  const isUnseen = element.matches('[src],[folder]')
    ? !element.querySelector('pre')
    : mainHolder(element).localName === 'script';
  const block = isUnseen ? standInFor(element.code) : slotNamed('');
  const root = element.attachShadow({ mode: 'open' });
  root.append(tabStop('start'), block, ...TAB_SLOTS.map(slotNamed), tabStop('end'));
  if (!hasTabs(element)) return;
  // A border, since anything else would keep the block's margin from merging with its neighbour's.
  if (!roomForTabs) {
    const width = `max(${ROOM_FOR_TABS}px,${ROOM_FOR_TABS / 16}rem)`;
    roomForTabs = new CSSStyleSheet();
    roomForTabs.replaceSync(`pre,[name=""]::slotted(*){border-top:${width} solid transparent!important}`);
  }
  root.adoptedStyleSheets = [roomForTabs];
}
