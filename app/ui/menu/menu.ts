// A menu in the top layer, where no ancestor clips or moves it.
import { scaleOf } from '../viewport/scale.ts';
import type { Command } from './command.ts';

const MARGIN = 4;

interface Options {
  /** Its name, for screen readers. */
  label: string;
  /** Without a point, the menu hangs from the opener's right end. */
  point?: { x: number; y: number };
  startsAtEnd?: boolean;
}

function itemFor(
  { label, keys = '', part, isDisabled = false, act }: Command,
  close: () => void,
): HTMLElement {
  const item = Object.assign(document.createElement('button'), {
    role: 'menuitem',
    textContent: label,
    tabIndex: -1,
    ariaDisabled: String(isDisabled),
  });
  if (part) item.setAttribute('part', part);
  item.append(Object.assign(document.createElement('kbd'), { textContent: keys, ariaHidden: 'true' }));
  item.onpointermove = () => item.focus({ preventScroll: true });
  item.onclick = () => {
    if (isDisabled) return;
    close();
    act();
  };
  return item;
}

/** Where a key takes the focus: an arrow, Home, End or an item's first letter. */
function itemAfterKey(items: HTMLElement[], key: string): HTMLElement | undefined {
  const at = items.findIndex((item) => item.matches(':focus'));
  const next = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[key];
  if (next !== undefined) return items.at(next);
  if (key.length > 1) return undefined;
  const onwards = [...items.slice(at + 1), ...items.slice(0, at + 1)];
  return onwards.find(({ textContent }) => textContent.toLowerCase().startsWith(key.toLowerCase()));
}

function place(menu: HTMLElement, opener: HTMLElement, point: Options['point']): void {
  const zoom = scaleOf(menu);
  const { top, right, bottom } = opener.getBoundingClientRect();
  const room = { above: top - 2 * MARGIN, below: innerHeight - bottom - 2 * MARGIN };
  // It never covers its button, or the pointer would be left on one of its items.
  if (!point) menu.style.maxHeight = `${Math.max(room.above, room.below) / zoom}px`;
  const { width, height } = menu.getBoundingClientRect();
  const fitsBelow = Math.floor(height) <= room.below;
  const { x, y } = point ?? { x: right - width, y: fitsBelow ? bottom + MARGIN : top - MARGIN - height };
  const within = (at: number, most: number): string =>
    `${Math.max(MARGIN, Math.min(at, most - MARGIN)) / zoom}px`;
  menu.style.left = within(x, document.documentElement.clientWidth - width);
  menu.style.top = within(y, innerHeight - height);
}

/** `opener` gets the focus back. */
export function openMenu(
  opener: HTMLElement,
  commands: Command[],
  { label, point, startsAtEnd }: Options,
): void {
  const over = new AbortController();
  const listening = { capture: true, signal: over.signal };
  const menu = Object.assign(document.createElement('div'), {
    className: 'menu',
    role: 'menu',
    ariaLabel: label,
    popover: 'manual',
  });
  menu.part.add('menu');
  function close(): void {
    over.abort();
    if (menu.matches(':focus-within')) opener.focus({ preventScroll: true });
    if (!point) opener.ariaExpanded = 'false';
    menu.remove();
  }

  commands.forEach((command, at) => {
    if (at > 0 && command.group !== commands[at - 1]?.group) menu.append(document.createElement('hr'));
    menu.append(itemFor(command, close));
  });
  opener.closest('.root')?.append(menu);
  menu.showPopover();
  // An author may have hidden some through their parts.
  const items = [...menu.querySelectorAll('button')].filter((item) => item.offsetHeight > 0);

  menu.oncontextmenu = (event) => event.preventDefault();
  menu.onkeydown = (event) => {
    // A site's own shortcuts would take these keys for theirs.
    event.stopPropagation();
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = itemAfterKey(items, event.key);
    if (next) next.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  };
  function closeIfOutside(event: Event): void {
    // A press on the button that opened it is left to that button, whose click closes it.
    const isOnButton = !point && event.type === 'pointerdown' && event.composedPath().includes(opener);
    if (!isOnButton && !event.composedPath().includes(menu)) close();
  }
  for (const type of ['pointerdown', 'wheel']) addEventListener(type, closeIfOutside, listening);
  // A press in a preview reaches the page only as this.
  addEventListener('blur', close, { signal: over.signal });
  function closeInstead(event: Event): void {
    event.stopPropagation();
    close();
  }
  if (!point) {
    opener.ariaExpanded = 'true';
    opener.addEventListener('click', closeInstead, listening);
  }

  place(menu, opener, point);
  const first = items.find((item) => item.ariaDisabled === 'false') ?? items[0];
  (startsAtEnd ? items.at(-1) : first)?.focus({ preventScroll: !startsAtEnd });
}
