// Fits the playpen into the exact space of the block that it replaces, so that nothing on the page moves.
import type { Metrics } from '../editor/types.ts';

const COMFORTABLE = { lineHeight: 21, padding: 14 };
const MIN_LINE_HEIGHT = 15;
const MAX_OVERHANG = 8;
const MIN_WIDTH = 260;
const TOOLBAR_HEIGHT = 26;

export interface Footprint {
  metrics: Metrics;
  /** CSS variables for the root. */
  style: Record<string, string>;
}

/** How far something can stick out above the block before it is cut off. */
function roomAbove(host: Element, top: number): number {
  let room = top + scrollY;
  for (let box = host.parentElement; box && box !== document.body; box = box.parentElement) {
    if (getComputedStyle(box).overflowY !== 'visible')
      room = Math.min(room, top - box.getBoundingClientRect().top + box.scrollTop);
  }
  return room;
}

export function footprintOf(host: HTMLElement, lines: number): Footprint {
  const block = [...(host.shadowRoot ?? host).children].find((child) => child.getClientRects().length > 0);
  const rect = block?.getBoundingClientRect();
  const margin = { top: block ? 0 : 24, bottom: block ? 0 : 24 };
  // A highlighter's wrapper lets its child's margins through.
  for (
    let box = block ?? null;
    box && box.getBoundingClientRect().top === rect?.top;
    box = box.firstElementChild
  ) {
    const { marginTop, marginBottom } = getComputedStyle(box);
    margin.top = Math.max(margin.top, parseFloat(marginTop) || 0);
    margin.bottom = Math.max(margin.bottom, parseFloat(marginBottom) || 0);
  }

  const height = rect?.height || lines * COMFORTABLE.lineHeight + 2 * COMFORTABLE.padding;
  const lineHeight = Math.max(
    MIN_LINE_HEIGHT,
    Math.min(COMFORTABLE.lineHeight, Math.floor((height - 2 * COMFORTABLE.padding) / lines)),
  );
  const spare = (height - lines * lineHeight) / 2;
  // A block with no padding of its own borrows some from its margins.
  const isCrowded = (neighbour: Element | null): boolean => neighbour?.localName === host.localName;
  const [above, below] = [host.previousElementSibling, host.nextElementSibling].map(isCrowded);
  const spareMargin = Math.min(margin.top, margin.bottom) / (above || below ? 2 : 1) - 4;
  const overhang = Math.max(0, Math.min(COMFORTABLE.padding - spare, MAX_OVERHANG, spareMargin));
  const padding = Math.max(0, Math.floor(Math.min(spare + overhang, COMFORTABLE.padding + 6)));
  // The toolbar straddles the top edge as far as it can without being cut off or sitting on a neighbour.
  const room =
    Math.min(rect ? roomAbove(host, rect.top) : Infinity, above ? margin.top - overhang : Infinity) -
    overhang -
    2;
  const rise = Math.min(Math.max(TOOLBAR_HEIGHT / 2, TOOLBAR_HEIGHT - padding - 3), room);

  const sizes = {
    '--margin-top': margin.top,
    '--margin-bottom': margin.bottom,
    '--overhang': overhang,
    '--reserved': height + 2 * overhang,
    '--rise': rise,
    '--width': Math.max(MIN_WIDTH, (rect?.width ?? 0) - 2),
  };
  return {
    metrics: { fontSize: lineHeight < 18 ? 12.5 : 13.5, lineHeight, padding },
    style: Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, `${size}px`])),
  };
}
