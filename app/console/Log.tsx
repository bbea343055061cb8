// The scrolling list. It is cut into pages, and only those near the viewport have rows.
import {
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  memo,
  useCallback,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { usePrinting } from '../playpen/printing.ts';
import { useConsoleHost } from './context.ts';
import { selectedOutput, selectedRange } from './copying.ts';
import { Row } from './Row.tsx';
import { type Item, type Shown, visibleItems } from './transcript.ts';

const PAGE_ROWS = 25;
const MIN_EAGER_ROWS = 8;
const PAGE_WEIGHT = 6000;
const ROW_HEIGHT = 25;
/** Past this, a screen reader is left to the status line. */
const MAX_ANNOUNCED = 50;

function paginate(shown: Shown[]): Shown[][] {
  const pages: Shown[][] = [];
  let weight = Infinity;
  for (const row of shown) {
    if (weight > PAGE_WEIGHT) {
      pages.push([]);
      weight = 0;
    }
    pages.at(-1)?.push(row);
    const entry = row.item.kind === 'entry' ? row.item.entry : undefined;
    weight += Math.max(PAGE_WEIGHT / (PAGE_ROWS - 1), (entry?.text.length ?? 0) * (entry?.parts ? 3 : 1));
  }
  return pages;
}

interface PageProps {
  rows: Shown[];
  /** Rendered without waiting to be seen. */
  isEager: boolean;
  scroller: RefObject<HTMLElement | null>;
  onToggle(id: number): void;
}

function Page({ rows, isEager, scroller, onToggle }: PageProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [seen, setSeen] = useState({ isNear: false, height: 0 });
  // Rows that the reader has opened would lose their state.
  const [isTouched, setTouched] = useState(false);

  useEffect(() => {
    const page = element.current as HTMLElement;
    const observer = new IntersectionObserver(
      (changes) => {
        const { isIntersecting, boundingClientRect } = changes.at(-1) as IntersectionObserverEntry;
        // Taking away the row in which a selection ends would move that end.
        const range = isIntersecting ? null : selectedRange(page);
        if (range && (page.contains(range.startContainer) || page.contains(range.endContainer)))
          setTouched(true);
        setSeen((before) =>
          isIntersecting || before.isNear
            ? { isNear: isIntersecting, height: boundingClientRect.height }
            : before,
        );
      },
      { root: scroller.current, rootMargin: '200px' },
    );
    observer.observe(page);
    return () => observer.disconnect();
  }, [scroller]);

  const hasRows = isEager || seen.isNear || isTouched;
  return (
    <div
      ref={element}
      style={hasRows ? undefined : { height: seen.height || rows.length * ROW_HEIGHT }}
      onFocus={() => setTouched(true)}
    >
      {hasRows && rows.map((row) => <Row key={row.id} {...row} onToggle={onToggle} />)}
    </div>
  );
}

interface Props {
  runId: number;
  items: Item[];
  /** A new object asks for the end of the log. */
  attention: object | null;
}

export function Log({ items: latest, ...rest }: Props): ReactNode {
  // A flood is drawn in slices that yield to the page.
  const deferred = useDeferredValue(latest);
  const items = latest.length > MAX_ANNOUNCED && deferred[0] === latest[0] ? deferred : latest;
  return <Pages items={items} {...rest} />;
}

const Pages = memo(function Pages({ runId, items, attention }: Props): ReactNode {
  const { say } = useConsoleHost();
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
    if (follows.current.isAtEnd && items.length > 0) scroller.current?.scrollTo({ top: 1e8 });
  }, [items, attention]);

  // The event goes to wherever the selection starts, which may be beside the log.
  useEffect(() => {
    const log = scroller.current as HTMLElement;
    function onCopy(event: ClipboardEvent): void {
      const isInField = (event.composedPath()[0] as Element).matches('input, textarea');
      const text = isInField ? null : selectedOutput(log, pages);
      if (text === null) return;
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    }
    if (pages.length > 0) addEventListener('copy', onCopy);
    return () => removeEventListener('copy', onCopy);
  }, [pages]);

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
