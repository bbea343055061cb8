// The scrolling list. It is cut into pages, and only those near the viewport have rows.
import { copyFrom } from './copying.ts';
import {
  type KeyboardEvent,
  type ReactNode,
  memo,
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { usePrinting } from '../ui/viewport/printing.ts';
import { useConsoleHost } from './context.ts';
import { Page, ROW_HEIGHT, paginate } from './Page.tsx';
import { type Item, visibleItems } from './transcript.ts';

const MIN_EAGER_ROWS = 8;
/** Past this, a screen reader is left to the status line. */
const MAX_ANNOUNCED = 50;

interface Props {
  runId: number;
  items: Item[];
  /** A new object asks for the end of the log. */
  attention: object | null;
}

export function Log({ items: latest, ...rest }: Props): ReactNode {
  // A flood is drawn in a task of its own, and laid out in another.
  const [deferred, setDeferred] = useState(latest);
  useEffect(() => {
    const timer = setTimeout(setDeferred, 0, latest);
    return () => clearTimeout(timer);
  }, [latest]);
  const items = latest.length > MAX_ANNOUNCED && deferred[0] === latest[0] ? deferred : latest;
  return <Pages items={items} {...rest} />;
}

const Pages = memo(function Pages({ runId, items, attention }: Props): ReactNode {
  const { say, isFlooding } = useConsoleHost();
  const scroller = useRef<HTMLDivElement>(null);
  const follows = useRef({ isAtEnd: true, top: 0 });
  const [toggles, setToggles] = useState({ of: items[0], ids: new Set<number>() });
  const first = items[0];
  const pages = useMemo(
    () => paginate(visibleItems(items, toggles.of === items[0] ? toggles.ids : new Set())),
    [items, toggles],
  );

  const isPrinting = usePrinting();
  const lastRows = pages.at(-1)?.length ?? 0;

  const onToggle = useCallback(
    (id: number) =>
      setToggles((before) => {
        const ids = new Set(before.of === first ? before.ids : []);
        if (!ids.delete(id)) ids.add(id);
        return { of: first, ids };
      }),
    [first],
  );

  useLayoutEffect(() => void (follows.current.isAtEnd = true), [runId, attention]);
  useLayoutEffect(() => {
    const follow = (): unknown =>
      follows.current.isAtEnd && items.length > 0 && scroller.current?.scrollTo({ top: 1e8 });
    if (items.length <= MAX_ANNOUNCED && !isFlooding) return void follow();
    const frame = requestAnimationFrame(follow);
    return () => cancelAnimationFrame(frame);
  }, [items, attention, isFlooding]);

  useEffect(() => copyFrom(scroller.current as HTMLElement, pages), [pages]);

  function selectAll(event: KeyboardEvent<HTMLElement>): void {
    if (event.key !== 'a' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const log = event.currentTarget;
    getSelection()?.setBaseAndExtent(log, 0, log, log.childNodes.length);
  }

  return (
    <div
      ref={scroller}
      className="log"
      role="log"
      translate="no"
      onKeyDown={selectAll}
      aria-label={say('output')}
      aria-live={items.length > MAX_ANNOUNCED ? 'off' : 'polite'}
      tabIndex={items.length > 0 ? 0 : -1}
      onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
        const isAtEnd =
          scrollHeight - scrollTop - clientHeight < ROW_HEIGHT ||
          (follows.current.isAtEnd && scrollTop >= follows.current.top);
        follows.current = { isAtEnd, top: scrollTop };
      }}
    >
      {pages.map((rows, at) => (
        <Page
          key={`${runId} ${at}`}
          rows={rows}
          isEager={isPrinting || at >= pages.length - (lastRows < MIN_EAGER_ROWS ? 2 : 1)}
          scroller={scroller}
          onToggle={onToggle}
        />
      ))}
    </div>
  );
});
