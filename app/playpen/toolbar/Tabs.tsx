import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { withoutDot } from '../../../worker/protocol/site.ts';
import type { Doc } from '../../editor/types.ts';
import { feature } from '../../ui/feature.ts';
import { Icon } from '../../ui/Icon.tsx';
import type { Say } from '../../ui/labels.ts';
import { isSetupTab } from '../model/snippet.ts';

const useFileMenu = feature('its list of files', () => import('./FileMenu.tsx'));

export const titleOf = ({ name, syntax }: Doc, say: Say): string =>
  name.includes('.') || isSetupTab(name)
    ? withoutDot(name)
    : say(syntax as Exclude<typeof syntax, 'json' | 'text'>);

/** A longer one may be cut short. */
const LONG_NAME_CHARS = 24;

interface Props {
  docs: Doc[];
  current: string;
  /** The tabs that the author has locked. */
  locked: string[];
  say: Say;
  onSelect(name: string): void;
  onRename?(name: string): void;
}

/** Scrolls no further than it must, so that a tab which was clicked stays under the pointer. */
function showSelected(list: HTMLElement): void {
  const tab = list.querySelector<HTMLElement>('[aria-selected=true]');
  if (!tab) return;
  const least = tab.offsetLeft + tab.offsetWidth - list.clientWidth;
  list.scrollLeft = Math.min(tab.offsetLeft, Math.max(list.scrollLeft, least));
}

export function Tabs({ docs, current, locked, say, onSelect, onRename }: Props): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  /** The button from which the list of all files hangs, while that is open. */
  const [opener, setOpener] = useState<HTMLElement | null>(null);
  const closeMenu = useCallback(() => setOpener(null), []);
  const FileMenu = useFileMenu(overflows)?.FileMenu;
  const titles = docs.map((doc) => titleOf(doc, say)).join();

  useEffect(() => {
    const element = list.current as HTMLElement;
    const observer = new ResizeObserver(() => {
      const menuWidth = element.parentElement?.querySelector<HTMLElement>('.all-tabs')?.offsetWidth ?? 0;
      setOverflows(element.scrollWidth > element.clientWidth + menuWidth);
      showSelected(element);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [current, titles]);

  function tipFor(doc: Doc): string | undefined {
    if (locked.includes(doc.name)) return say('lockedTab');
    return doc.name.length > LONG_NAME_CHARS ? titleOf(doc, say) : undefined;
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === 'F2') return onRename?.(current);
    const at = docs.findIndex(({ name }) => name === current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % docs.length, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey) return;
    event.preventDefault();
    onSelect((docs.at(to) as Doc).name);
    ([...event.currentTarget.children].at(to) as HTMLElement).focus({ preventScroll: true });
  }

  return (
    <>
      <div
        ref={list}
        className="tabs"
        part="tabs"
        role="tablist"
        aria-label={say('tabs')}
        onKeyDown={onKeyDown}
        onWheel={({ currentTarget, deltaX, deltaY }) => {
          // In a lesson the wheel is for the page.
          if (!deltaX && currentTarget.closest('.split')) currentTarget.scrollLeft += deltaY;
        }}
      >
        {docs.map((doc) => (
          <button
            key={doc.name}
            type="button"
            role="tab"
            aria-selected={doc.name === current}
            tabIndex={doc.name === current ? 0 : -1}
            translate="no"
            title={tipFor(doc)}
            onClick={() => onSelect(doc.name)}
            onDoubleClick={() => onRename?.(doc.name)}
          >
            {locked.includes(doc.name) && <Icon name="lock" />}
            {titleOf(doc, say)}
          </button>
        ))}
      </div>
      {overflows && (
        <button
          type="button"
          className="tab-row-button all-tabs"
          aria-label={say('allTabs')}
          title={say('allTabs')}
          aria-haspopup="menu"
          aria-expanded={opener !== null}
          onClick={({ currentTarget }) => setOpener(opener ? null : currentTarget)}
          onKeyDown={(event) => {
            if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
            event.preventDefault();
            setOpener(event.currentTarget);
          }}
        >
          <Icon name="down" />
        </button>
      )}
      {overflows && opener?.isConnected && FileMenu && (
        <FileMenu
          tabs={docs.map((doc) => ({ name: doc.name, title: titleOf(doc, say) }))}
          current={current}
          label={say('allTabs')}
          opener={opener}
          onSelect={onSelect}
          onClose={closeMenu}
        />
      )}
    </>
  );
}
