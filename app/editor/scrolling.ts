// Moves the page, and whatever else scrolls around an element, without moving what is merely clipped.
import { scaleOf } from './scale.ts';

const parentOf = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;

/** Innermost first. The last one is the page. */
export function scrollersAround(element: Element): HTMLElement[] {
  const scrollers: Element[] = [];
  for (let box = parentOf(element); box && box !== document.documentElement; box = parentOf(box)) {
    const isPage =
      box === document.body && getComputedStyle(document.documentElement).overflowY === 'visible';
    if (!isPage && box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY))
      scrollers.push(box);
  }
  return [...scrollers, document.scrollingElement ?? document.documentElement] as HTMLElement[];
}

function viewOf(scroller: HTMLElement): { top: number; bottom: number } {
  if (scroller !== document.scrollingElement) return scroller.getBoundingClientRect();
  // A phone's keyboard hides part of the page without resizing it.
  const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
  return { top: offsetTop, bottom: offsetTop + height };
}

/** How far the site's own fixed or sticky header reaches into a scroller's view, above this element. */
export function headerHeightAbove(element: Element, scroller: HTMLElement): number {
  const { top, bottom } = viewOf(scroller);
  const { left, right } = element.getBoundingClientRect();
  const reaches = document.elementsFromPoint((left + right) / 2, top + 2).map((box) => {
    const reach = box.getBoundingClientRect().bottom - top;
    return /fixed|sticky/.test(getComputedStyle(box).position) && reach < (bottom - top) / 3 ? reach : 0;
  });
  return Math.max(0, ...reaches);
}

/** Scrolls as little as it takes to show a stretch of `element`, given from the top of the window. */
export function reveal(element: Element, stretch: { top: number; bottom: number }): void {
  let { top, bottom } = stretch;
  for (const scroller of scrollersAround(element)) {
    const view = viewOf(scroller);
    const above = top - view.top - headerHeightAbove(element, scroller);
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
