// The toolbar sticks to the top of the window while long code scrolls by.
import { flushSync } from 'react-dom';
import { scaleOf } from '../../ui/viewport/scale.ts';
import { scrollBy, scrollersAround, viewOf } from '../../ui/viewport/scrolling.ts';
import { headerHeightAbove } from '../../ui/viewport/siteHeader.ts';
import type { PlaypenModel } from '../model/model.ts';

/** A header may slide in and out as the page scrolls, or change with the window's width. */
const HEADER_EVENTS = ['scroll', 'resize', 'transitionend', 'animationend', 'click'];
/** In pixels. A toolbar this close under the header is stuck there. */
const STUCK_WITHIN = 8;

/** How far into each document the page was scrolled when the reader left it. */
const depths = new WeakMap<object, number>();

const frameOf = (toolbar: HTMLElement): HTMLElement => toolbar.parentElement as HTMLElement;
const scrollerOf = (frame: HTMLElement): HTMLElement => scrollersAround(frame)[0] as HTMLElement;

/** Tells the toolbar how tall the site's own header is, so that it stops below it. Returns what ends that. */
export function keepToolbarBelowHeader(toolbar: HTMLElement): () => void {
  const frame = frameOf(toolbar);
  let pending = 0;
  function measure(): void {
    pending = 0;
    const view = viewOf(scrollerOf(frame));
    const isOutOfReach = frame.getBoundingClientRect().top > (view.top + view.bottom) / 2;
    if (!isOutOfReach)
      frame.style.setProperty('--site-header', `${headerHeightAbove(frame, view) / scaleOf(frame)}px`);
  }
  function measureSoon(): void {
    pending ||= requestAnimationFrame(measure);
  }
  function follow(isOnScreen: boolean): void {
    for (const type of HEADER_EVENTS) {
      if (isOnScreen) addEventListener(type, measureSoon, { capture: true, passive: true });
      else removeEventListener(type, measureSoon, { capture: true });
    }
    if (isOnScreen) measure();
  }

  const visibility = new IntersectionObserver((changes) => follow(changes.at(-1)?.isIntersecting === true));
  visibility.observe(frame);
  frame.addEventListener('pointerenter', measureSoon);
  return () => {
    visibility.disconnect();
    frame.removeEventListener('pointerenter', measureSoon);
    follow(false);
    cancelAnimationFrame(pending);
  };
}

/** Scrolls back to the top of the code, if the toolbar has left it behind. */
export function showFirstLine(toolbar: HTMLElement): void {
  const frame = frameOf(toolbar);
  const scroller = scrollerOf(frame);
  const view = viewOf(scroller);
  const clearTop = Math.max(0, view.top) + headerHeightAbove(frame, view) + toolbar.offsetHeight;
  const { top } = frame.getBoundingClientRect();
  if (frame.matches('.block') && top < clearTop - toolbar.offsetHeight) scrollBy(scroller, top - clearTop);
}

/** While the toolbar is stuck it stays so, and each tab comes back at the line where it was left. */
export function switchTabInPlace(toolbar: HTMLElement, model: PlaypenModel, tab: string): void {
  const frame = frameOf(toolbar);
  const frameTop = (): number => frame.getBoundingClientRect().top;
  const toolbarTop = toolbar.getBoundingClientRect().top;
  depths.set(model.document, toolbarTop - frameTop());
  flushSync(() => model.code.set({ tab, jump: null }));

  const scroller = scrollerOf(frame);
  const view = viewOf(scroller);
  const isStuck = toolbarTop < Math.max(0, view.top) + headerHeightAbove(frame, view) + STUCK_WITHIN;
  if (!isStuck || !frame.matches('.block')) return;
  const depth = depths.get(model.document) ?? parseFloat(getComputedStyle(toolbar).marginTop);
  scrollBy(scroller, frameTop() + depth - toolbarTop);
}
