// Moves the page, and whatever else scrolls around an element, without moving what is merely clipped.
import { ancestorsOf } from './ancestors.ts';
import { scaleOf } from './scale.ts';
import { type View, headerHeightAbove } from './siteHeader.ts';

function isScroller(box: Element): boolean {
  const { body, documentElement: root } = document;
  const isPage = box === root || (box === body && getComputedStyle(root).overflowY === 'visible');
  return (
    !isPage && box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY)
  );
}

/** Innermost first. The last one is the page. */
export const scrollersAround = (element: Element): HTMLElement[] =>
  [
    ...ancestorsOf(element).filter(isScroller),
    document.scrollingElement ?? document.documentElement,
  ] as HTMLElement[];

export function viewOf(scroller: HTMLElement): View {
  if (scroller !== document.scrollingElement) return scroller.getBoundingClientRect();
  // A phone's keyboard hides part of the page without resizing it.
  const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
  return { top: offsetTop, bottom: offsetTop + height };
}

/**
 * Scrolls as little as it takes to show a stretch of `element`, given from the top of the window.
 * The element's `scroll-margin` is kept clear too.
 */
export function reveal(element: Element, stretch: { top: number; bottom: number }): void {
  const { scrollMarginTop, scrollMarginBottom } = getComputedStyle(element);
  let top = stretch.top - parseFloat(scrollMarginTop);
  let bottom = stretch.bottom + parseFloat(scrollMarginBottom);
  for (const scroller of scrollersAround(element)) {
    const view = viewOf(scroller);
    const above = top - view.top - headerHeightAbove(element, view);
    const below = bottom - view.bottom;
    // What is too tall to fit may fill the view anywhere.
    const by = above < 0 && below < 0 ? Math.max(above, below) : Math.max(0, Math.min(above, below));
    const moved = scrollBy(scroller, by);
    top -= moved;
    bottom -= moved;
  }
}

/** In pixels of the screen. Returns how far it went. */
export function scrollBy(scroller: HTMLElement, distance: number): number {
  const [before, scale] = [scroller.scrollTop, scaleOf(scroller)];
  if (distance) scroller.scrollBy({ top: distance / scale, behavior: 'instant' });
  return (scroller.scrollTop - before) * scale;
}
