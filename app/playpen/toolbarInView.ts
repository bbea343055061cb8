// The toolbar sticks to the top of the window while long code scrolls by.
import { flushSync } from 'react-dom';
import { headerHeightAbove, scrollBy, scrollersAround } from '../editor/scrolling.ts';
import type { PlaypenModel } from './model.ts';

/** How far into each document the page was scrolled when the reader left it. */
const depths = new WeakMap<object, number>();

/** Tells the toolbar how tall the site's own header is, so that it stops below it. Returns what ends that. */
export function keepToolbarBelowHeader(element: HTMLElement): () => void {
  function measure(): void {
    const height = headerHeightAbove(element, scrollersAround(element)[0] as HTMLElement);
    element.style.setProperty('--site-header', `${height}px`);
  }
  const nearTop = new IntersectionObserver((changes) => changes.at(-1)?.isIntersecting && measure(), {
    rootMargin: '0px 0px -85%',
  });
  nearTop.observe(element);
  element.addEventListener('pointerenter', measure);
  return () => {
    nearTop.disconnect();
    element.removeEventListener('pointerenter', measure);
  };
}

/** While the toolbar is stuck it stays so, and each tab comes back at the line where it was left. */
export function switchTabInPlace(frame: HTMLElement, model: PlaypenModel, tab: string): void {
  const topOf = (selector: string): number =>
    (frame.querySelector(selector) as HTMLElement).getBoundingClientRect().top;
  const toolbarTop = topOf('.toolbar');
  const depth = toolbarTop - topOf('.editor');
  depths.set(model.document, depth);
  flushSync(() => model.set({ tab, jump: null }));

  const { marginTop } = getComputedStyle(frame.querySelector('.toolbar') as HTMLElement);
  const scroller = scrollersAround(frame)[0] as HTMLElement;
  const isStuck =
    toolbarTop < headerHeightAbove(frame, scroller) + Math.max(0, scroller.getBoundingClientRect().top) + 8;
  if (isStuck && frame.matches('.block'))
    scrollBy(scroller, topOf('.editor') + (depths.get(model.document) ?? parseFloat(marginTop)) - toolbarTop);
}
