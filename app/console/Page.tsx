// A stretch of the log, which has its rows only while it is near the viewport.
import { holdsEndOfSelection } from './copying.ts';
import { type ReactNode, type RefObject, memo, useEffect, useRef, useState } from 'react';
import { Row } from './Row.tsx';
import type { Shown } from './transcript.ts';

const PAGE_ROWS = 25;
const PAGE_WEIGHT = 6000;
export const ROW_HEIGHT = 25;

export function paginate(shown: Shown[]): Shown[][] {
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

function PageOfRows({ rows, isEager, scroller, onToggle }: PageProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [seen, setSeen] = useState({ isNear: false, height: 0 });
  // Rows that the reader has opened would lose their state.
  const [isTouched, setTouched] = useState(false);

  useEffect(() => {
    const page = element.current as HTMLElement;
    const observer = new IntersectionObserver(
      (changes) => {
        const { isIntersecting, boundingClientRect } = changes.at(-1) as IntersectionObserverEntry;
        // Taking away the row in which a selection ends would move that end. Asking forces a layout.
        if (!isIntersecting && page.firstChild && holdsEndOfSelection(page)) setTouched(true);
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

/** A flood adds hundreds of pages, and must not draw the earlier ones again. */
const isSamePage = (a: PageProps, b: PageProps): boolean =>
  a.isEager === b.isEager &&
  a.onToggle === b.onToggle &&
  a.rows.length === b.rows.length &&
  a.rows.every(({ item, collapsed }, at) => item === b.rows[at]?.item && collapsed === b.rows[at].collapsed);

export const Page = memo(PageOfRows, isSamePage);
