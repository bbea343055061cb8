// Finds what a site has pinned to the top of the window: a header, or several bars one under another.
import { ancestorsOf } from './ancestors.ts';

/** The part of the window that a scroller shows. */
export interface View {
  top: number;
  bottom: number;
}

/** In pixels under an edge. A bar may touch the one above it, or float clear of it. */
const PROBE_DEPTHS = [2, 28];
/** In pixels from each side of the playpen, where its tabs and its buttons are. */
const PROBE_INSET = 40;
/** Asked for by name as well, since what lets the pointer through is found by no probe. */
const LANDMARKS = 'header, nav, [role=banner]';

const isPinned = (box: Element): boolean => ['fixed', 'sticky'].includes(getComputedStyle(box).position);

function boxesAt(root: Document | ShadowRoot, x: number, y: number): Element[] {
  const own = root.elementsFromPoint(x, y).filter((box) => box.getRootNode() === root);
  return own.flatMap((box) =>
    box.shadowRoot && box.localName !== 'js-playpen' ? [box, ...boxesAt(box.shadowRoot, x, y)] : box,
  );
}

/** How far the site's own fixed or sticky bars reach into a view, above this element. */
export function headerHeightAbove(element: Element, view: View): number {
  const { left, right } = element.getBoundingClientRect();
  const around = new Set(ancestorsOf(element));
  const landmarks = [...document.querySelectorAll(LANDMARKS)].map(
    (box) => [box, box.getBoundingClientRect()] as const,
  );

  function candidatesAt(x: number, y: number): Element[] {
    const named = landmarks.flatMap(([box, rect]) => {
      const isThere = rect.left <= x && x <= rect.right && rect.top <= y && y <= rect.bottom;
      return isThere && box.checkVisibility({ opacityProperty: true, visibilityProperty: true }) ? box : [];
    });
    return [...boxesAt(document, x, y), ...named].filter(
      (box) => !around.has(box) && box.getRootNode() !== element.getRootNode(),
    );
  }

  /** The lower edge of the bar that a box belongs to. What covers half the view is no bar. */
  function edgeOfBar(box: Element): number {
    const pinned = [box, ...ancestorsOf(box)].find((outer) => !around.has(outer) && isPinned(outer));
    if (!pinned) return view.top;
    const edge = Math.max(pinned.getBoundingClientRect().bottom, box.getBoundingClientRect().bottom);
    return edge < (view.top + view.bottom) / 2 ? edge : view.top;
  }

  const columns = [left + PROBE_INSET, (left + right) / 2, right - PROBE_INSET];
  let edge = view.top;
  for (;;) {
    const boxes = PROBE_DEPTHS.flatMap((depth) => columns.flatMap((x) => candidatesAt(x, edge + depth)));
    const lower = Math.max(edge, ...[...new Set(boxes)].map(edgeOfBar));
    if (lower === edge) return edge - view.top;
    edge = lower;
  }
}
