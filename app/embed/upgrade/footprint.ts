// Fits the playpen into the exact space of the block that it replaces, so that nothing on the page moves.
import { scaleOf } from '../../ui/viewport/scale.ts';
import type { Metrics } from '../../editor/types.ts';
import { ROOM_FOR_TABS } from './atRest.ts';
import { flagOf } from '../markup/attributeProperties.ts';
import { mainHolder } from '../markup/source.ts';

/** At the usual text size. */
const USUAL = {
  lineHeight: 21,
  minLineHeight: 15,
  maxLineHeight: 27,
  padding: 14,
  toolbarHeight: 26,
  tabHeight: 28,
  blockFont: 13,
};
const MAX_OVERHANG = 8;
const MIN_WIDTH = 260;
/** Below any site's header, and where a block that is not laid out is taken to be. */
const FAR_DOWN = 1000;

export interface Footprint {
  metrics: Metrics;
  textScale: number;
  /** The title that the site has given the block. */
  caption?: string;
  /** The site gives the element margins that had no effect while it was inline. */
  ignoresMargins: boolean;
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

/** As Docusaurus and Expressive Code write one. */
function captionOf(host: Element): { text?: string; height: number } {
  const title = host.querySelector<HTMLElement>('figcaption .title, [class*=codeBlockTitle]');
  const height = (title?.closest('figcaption') ?? title)?.getBoundingClientRect().height ?? 0;
  return title?.textContent && height > 0 ? { text: title.textContent, height } : { height: 0 };
}

/** For `blend`: the block's own type, if it is set in lines that a caret fits in. */
function typeOf(host: Element): { fontSize: number; lineHeight: number } | undefined {
  if (!flagOf(host, 'blend')) return undefined;
  const style = getComputedStyle(mainHolder(host));
  const [fontSize, lineHeight] = [parseFloat(style.fontSize), parseFloat(style.lineHeight)];
  return lineHeight > fontSize * 1.2 ? { fontSize, lineHeight } : undefined;
}

export function footprintOf(
  host: HTMLElement,
  { lines, isTabbed }: { lines: number; isTabbed: boolean },
  scales: { reader: number; page: number },
): Footprint {
  // Code in a script child has a stand-in.
  const standIn = host.shadowRoot?.querySelector('pre');
  const block = (standIn ? [standIn] : [...host.children]).find((child) => child.getClientRects().length > 0);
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

  // The code grows with the reader's text size; with the page's, only as far as the block's own did.
  const blockFont = block
    ? parseFloat(getComputedStyle(block.querySelector('pre') ?? block).fontSize)
    : Infinity;
  const scale = Math.max(scales.reader, Math.min(scales.page, blockFont / USUAL.blockFont));
  const type = typeOf(host);
  const comfortable = {
    lineHeight: Math.round(type?.lineHeight ?? USUAL.lineHeight * scale),
    padding: USUAL.padding * scale,
  };
  const toolbarHeight = USUAL.toolbarHeight * scales.page;
  const zoom = block instanceof HTMLElement ? scaleOf(block) : 1;

  const caption = captionOf(host);
  // The room that atRest.ts has kept for the tabs.
  const kept = block && isTabbed ? parseFloat(getComputedStyle(block).borderTopWidth) : 0;
  const measured = ((rect?.height ?? 0) - caption.height) / zoom - kept;
  // A folder's stand-in has no code, and so tells nothing of its size.
  const isMeasured = measured > 0 && !(standIn && host.hasAttribute('folder'));
  const height = isMeasured ? measured : lines * comfortable.lineHeight + 2 * comfortable.padding;
  const linesIn = (padding: number): number => Math.floor((height - 2 * padding) / lines);
  const lineHeight = Math.max(
    Math.round(USUAL.minLineHeight * scale),
    Math.min(comfortable.lineHeight, linesIn(type ? comfortable.padding / 2 : comfortable.padding)),
    // Wider lines, rather than a long blank under a long block.
    Math.min(Math.round(USUAL.maxLineHeight * scale), linesIn(comfortable.padding * 2)),
  );
  const spare = (height - lines * lineHeight) / 2;
  // A block with no padding of its own borrows some from its margins.
  const isCrowded = (neighbour: Element | null): boolean => neighbour?.localName === host.localName;
  const [above, below] = [host.previousElementSibling, host.nextElementSibling].map(isCrowded);
  const spareMargin = Math.min(margin.top, margin.bottom) / (above || below ? 2 : 1) - 4;
  const overhang =
    caption.text || type ? 0 : Math.max(0, Math.min(comfortable.padding - spare, MAX_OVERHANG, spareMargin));
  const padding = Math.max(0, Math.floor(Math.min(spare + overhang, comfortable.padding + 6)));
  // The toolbar straddles the top edge as far as it can without being cut off or sitting on a neighbour.
  const depth = rect ? roomAbove(host, rect.top) / zoom - overhang : FAR_DOWN;
  const room = Math.min(depth, above ? margin.top - 2 * overhang : Infinity) - 2;
  const clearOfCode = isTabbed ? 0 : toolbarHeight - padding - 3;
  const rise = caption.text ? toolbarHeight : Math.min(Math.max(toolbarHeight / 2, clearOfCode), room);
  // The tabs lie below the buttons. What that takes beyond the room that was kept comes out of the padding.
  const tabRoom = Math.max(kept, ROOM_FOR_TABS * scales.page);
  const tabBand = Math.max(tabRoom, toolbarHeight - rise + USUAL.tabHeight * scales.page);
  const borrowed = isTabbed ? Math.min(tabBand - tabRoom, 2 * padding) : 0;

  const sizes = {
    '--margin-top': margin.top,
    '--margin-bottom': margin.bottom,
    '--overhang': overhang,
    '--reserved': height + 2 * overhang - borrowed,
    '--tab-band': tabBand,
    '--rise': rise,
    // The browser works out styles once for playpens whose variables are all alike.
    '--depth': Math.min(depth, FAR_DOWN),
    '--caption-height': caption.height / zoom,
    '--width': Math.max(MIN_WIDTH, (rect?.width ?? 0) / zoom - 2),
  };
  const fontSize = type
    ? Math.min(type.fontSize, lineHeight / 1.2)
    : (lineHeight < 18 * scale ? 12.5 : 13.5) * scale;
  const { display, marginTop, marginBottom } = getComputedStyle(host);
  return {
    metrics: { fontSize, lineHeight, padding: Math.floor(padding - borrowed / 2) },
    caption: caption.text,
    ignoresMargins: display === 'inline' && (marginTop !== '0px' || marginBottom !== '0px'),
    textScale: scales.page,
    style: Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, `${size}px`])),
  };
}
