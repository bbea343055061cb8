// All the tabs as a list, which typing narrows.
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { VERBATIM_INPUT, isForInputMethod } from '../../ui/input/verbatim.ts';
import { addStyles } from '../../ui/sheet.ts';
import { scaleOf } from '../../ui/viewport/scale.ts';
import css from './fileMenu.css?inline';

addStyles(css);

const MARGIN = 4;

interface Props {
  tabs: { name: string; title: string }[];
  current: string;
  label: string;
  opener: HTMLElement;
  onSelect(name: string): void;
  onClose(): void;
}

/** Under its button if there is room, and with its top fixed, so that the field stays put as the list shrinks. */
function place(menu: HTMLElement, opener: HTMLElement): void {
  const zoom = scaleOf(menu);
  const { top, right, bottom } = opener.getBoundingClientRect();
  const { width, height } = menu.getBoundingClientRect();
  const [above, below] = [top - 2 * MARGIN, innerHeight - bottom - 2 * MARGIN];
  const isBelow = below >= Math.min(height, above);
  const shownHeight = Math.min(height, isBelow ? below : above);
  menu.style.maxHeight = `${shownHeight / zoom}px`;
  menu.style.top = `${(isBelow ? bottom + MARGIN : top - MARGIN - shownHeight) / zoom}px`;
  menu.style.left = `${Math.max(MARGIN, right - width) / zoom}px`;
}

/** Returns what stops it. A press on the button is left to that button. */
function onLeaving(menu: HTMLElement, opener: HTMLElement, close: () => void): () => void {
  const over = new AbortController();
  function closeIfOutside(event: Event): void {
    const path = event.composedPath();
    if (!path.includes(menu) && !(event.type === 'pointerdown' && path.includes(opener))) close();
  }
  for (const type of ['pointerdown', 'wheel'])
    addEventListener(type, closeIfOutside, { capture: true, signal: over.signal });
  // A press in a preview reaches the page only as this.
  addEventListener('blur', close, { signal: over.signal });
  return () => over.abort();
}

const plain = (text: string): string => text.normalize().toLowerCase();

export function FileMenu({ tabs, current, label, opener, onSelect, onClose }: Props): ReactNode {
  const menu = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState('');
  /** The one that Enter opens. */
  const [pointed, setPointed] = useState(current);
  const words = plain(query).split(' ');
  const found = tabs.filter(({ title }) => words.every((word) => plain(title).includes(word)));
  const at = Math.max(
    0,
    found.findIndex(({ name }) => name === pointed),
  );

  useLayoutEffect(() => {
    const element = menu.current as HTMLElement;
    element.showPopover();
    place(element, opener);
    const list = element.querySelector('[role=menu]') as HTMLElement;
    list.scrollTop =
      (list.querySelector<HTMLElement>('[aria-current=true]')?.offsetTop ?? 0) - list.clientHeight / 2;
    // On a phone the field would bring up a keyboard, over the list.
    (matchMedia('(pointer: coarse)').matches ? element : field.current)?.focus({ preventScroll: true });
    return onLeaving(element, opener, onClose);
  }, [opener, onClose]);

  function finish(name?: string): void {
    opener.focus({ preventScroll: true });
    onClose();
    if (name !== undefined) onSelect(name);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // A site's own shortcuts would take these keys for theirs.
    event.stopPropagation();
    if (isForInputMethod(event.nativeEvent)) return;
    const ends: Record<string, number> = query ? {} : { Home: 0, End: found.length - 1 };
    const moves: Record<string, number> = { ArrowDown: at + 1, ArrowUp: at - 1 + found.length, ...ends };
    const to = moves[event.key];
    const next = to === undefined ? undefined : to % found.length;
    if (next !== undefined) {
      setPointed(found[next]?.name ?? '');
      menu.current?.querySelectorAll('button')[next]?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Escape' || event.key === 'Tab') finish();
    else if (event.key !== 'Enter') return;
    else if (found[at]) finish(found[at].name);
    event.preventDefault();
  }

  function search(text: string): void {
    setQuery(text);
    setPointed('');
    menu.current?.querySelector('[role=menu]')?.scrollTo(0, 0);
  }

  return (
    <div
      ref={menu}
      className="menu file-menu"
      part="menu"
      popover="manual"
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div className="file-search">
        <svg className="icon" viewBox="0 0 16 16" aria-hidden>
          <path d="M7 2.5a4.5 4.5 0 1 0 .01 0M10.3 10.3l3.2 3.2" />
        </svg>
        <input
          ref={field}
          role="searchbox"
          aria-label={label}
          aria-controls="file-menu"
          aria-activedescendant={found[at] && `file-menu-${at}`}
          placeholder={label}
          {...VERBATIM_INPUT}
          onInput={({ currentTarget }) => search(currentTarget.value)}
        />
        <span role="status">{query ? `${found.length} / ${tabs.length}` : tabs.length}</span>
      </div>
      <div id="file-menu" role="menu" aria-label={label} translate="no">
        {found.map(({ name, title }, index) => (
          <button
            key={name}
            id={`file-menu-${index}`}
            type="button"
            role="menuitem"
            tabIndex={-1}
            className={index === at ? 'pointed' : undefined}
            aria-current={name === current}
            onPointerMove={({ pointerType }) => pointerType === 'mouse' && setPointed(name)}
            onClick={() => finish(name)}
          >
            {title}
          </button>
        ))}
      </div>
    </div>
  );
}
