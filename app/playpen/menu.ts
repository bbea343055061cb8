// A menu in the top layer, where no ancestor clips or moves it.
import { scaleOf } from '../editor/scale.ts';
import type { Command } from './command.ts';

const MARGIN = 4;

/** `opener` gets the focus back. Without a point, the menu hangs from its right end. */
export function openMenu(opener: HTMLElement, commands: Command[], point?: { x: number; y: number }): void {
  const over = new AbortController();
  const options = { capture: true, signal: over.signal };
  const menu = Object.assign(document.createElement('div'), {
    className: 'menu',
    role: 'menu',
    popover: 'manual',
  });
  menu.part.add('menu');
  function close(): void {
    over.abort();
    if (menu.matches(':focus-within')) opener.focus({ preventScroll: true });
    if (!point) opener.ariaExpanded = 'false';
    menu.remove();
  }

  const items = commands.map(({ label, keys = '', isDisabled = false, act }) => {
    const item = Object.assign(menu.appendChild(document.createElement('button')), {
      role: 'menuitem',
      textContent: label,
      tabIndex: -1,
      ariaDisabled: String(isDisabled),
      onclick: () => isDisabled || (close(), act()),
      onpointermove: () => item.focus({ preventScroll: true }),
    });
    item.append(Object.assign(document.createElement('kbd'), { textContent: keys, ariaHidden: 'true' }));
    return item;
  });
  menu.oncontextmenu = (event) => event.preventDefault();
  menu.onkeydown = (event) => {
    const at = items.findIndex((item) => item.matches(':focus'));
    const next = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) items.at(next)?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  // A press on the button that opened it is left to that button, whose click closes it.
  const isOutside = (event: Event): boolean =>
    !event.composedPath().some((target) => target === menu || (!point && target === opener));
  for (const type of ['pointerdown', 'wheel'])
    addEventListener(type, (event) => isOutside(event) && close(), options);
  if (!point) {
    opener.ariaExpanded = 'true';
    opener.addEventListener('click', (event) => (event.stopPropagation(), close()), options);
  }

  opener.closest('.root')?.append(menu);
  menu.showPopover();
  const { width, height } = menu.getBoundingClientRect();
  const { right, bottom } = opener.getBoundingClientRect();
  const { x, y } = point ?? { x: right - width, y: bottom + MARGIN };
  const zoom = scaleOf(menu);
  const within = (at: number, room: number): string =>
    `${Math.max(MARGIN, Math.min(at, room - MARGIN)) / zoom}px`;
  menu.style.left = within(x, document.documentElement.clientWidth - width);
  menu.style.top = within(y, innerHeight - height);
  (items.find((item) => item.ariaDisabled === 'false') ?? items[0])?.focus({ preventScroll: true });
}
