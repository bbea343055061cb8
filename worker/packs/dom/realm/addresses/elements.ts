// Gives an element the lesson's files that it names.
import {
  SafeWeakMap,
  append,
  bare,
  each,
  getterOf,
  listen,
  realm,
  stopEvent,
  uncurry,
} from '../../../../realm/intrinsics.ts';
import { isHalted } from '../../../../realm/link.ts';
import { holdAtMost } from '../../../../realm/pending/activity.ts';
import { holdUntilEvent } from '../../../../realm/pending/nativeWork.ts';
import { site } from '../../../../realm/site.ts';
import { type Swap, mayHoldAddress, withAddresses } from './css.ts';
import { HIDDEN_DENSITY, maskFor, mayHoldMask } from './masks.ts';
import { resolveAddresses } from './resolving.ts';
import { showStyleAsWritten } from './styleViews.ts';
import { explainUnshown } from './unshown.ts';

const getAttribute = uncurry(Element.prototype.getAttribute);
const setAttribute = uncurry(Element.prototype.setAttribute);
const removeAttribute = uncurry(Element.prototype.removeAttribute);
const textOf = getterOf<string>(Node.prototype, 'textContent');
const addressOfSheet = getterOf<string | null>(StyleSheet.prototype, 'href');
const replaceChildren = uncurry(Element.prototype.replaceChildren);

/** What an `<img>` shows until its file has come. */
const BLANK = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="0" height="0"/>')}`;
/** The longest that a run waits for the browser to read a blob. */
const READING_MS = 1000;

type Rewrite = (value: string, swap: Swap) => string;

const oneAddress: Rewrite = (value, swap) => swap(value, false);
const oneSheet: Rewrite = (value, swap) => swap(value, true);
/** Each candidate is an address, and then its sizes up to a comma. */
const candidates: Rewrite = (value, swap) =>
  value.replace(
    /([^\s,]\S*?)(,+(?=\s|$)|\s[^,]*|$)/g,
    (_, address: string, sizes: string) => swap(address, false) + sizes,
  );

const ADDRESSES: Record<string, string[] | undefined> = bare({
  audio: ['src'],
  video: ['src', 'poster'],
  source: ['src'],
  track: ['src'],
  input: ['src'],
  image: ['href', 'xlink:href'],
  use: ['href', 'xlink:href'],
  body: ['background'],
  table: ['background'],
  td: ['background'],
});

interface Serving {
  /** By attribute, the value that has been seen to. */
  seen: Record<string, string | undefined>;
  /** How many of those wait for a file. */
  waiting: number;
  onReady: (() => void)[];
  /** A picture has been given its file, and has yet to load or fail. */
  isReading?: boolean;
}

const servings = new SafeWeakMap<object, Serving>();

export const isWaiting = (element: unknown): boolean => (servings.get(element as object)?.waiting ?? 0) > 0;

export const isReading = (image: unknown): boolean => servings.get(image as object)?.isReading === true;

export function whenReady(element: unknown, callback: () => void): void {
  if (isWaiting(element)) append((servings.get(element as object) as Serving).onReady, callback);
  else callback();
}

/** A link keeps the sheet of its former address, even a refused one, until the new one has loaded. */
export function awaitsSheet(link: Element): boolean {
  const address = getAttribute(link, 'href');
  const { sheet } = link as HTMLLinkElement;
  return link.localName === 'link' && mayHoldMask(address) && (!sheet || addressOfSheet(sheet) !== address);
}

/** The browser may try an address before it has been swapped. What it says of that is no news to the page. */
function hideFalseEvent(event: Event): void {
  const element = event.target as Element;
  const serving = servings.get(element);
  const seen = serving?.seen;
  const isServedSheet = element.localName === 'link' ? mayHoldMask(seen?.href) : mayHoldMask(seen?.text);
  const isFalse = isWaiting(element) || (event.type === 'error' ? isServedSheet : awaitsSheet(element));
  if (!event.isTrusted) return;
  if (isFalse) stopEvent(event);
  else if (serving) serving.isReading = false;
}

function servingOf(element: Element): Serving {
  const known = servings.get(element);
  if (known) return known;
  const serving: Serving = { seen: bare({}), waiting: 0, onReady: [] };
  servings.set(element, serving);
  each(['load', 'error'], (type) => listen(element, type, hideFalseEvent, true));
  return serving;
}

interface Slot {
  key: string;
  read(): string | null;
  write(value: string, isLate: boolean): void;
  onWait?(): void;
}

function serve(element: Element, { key, read, write, onWait }: Slot, rewrite: Rewrite): void {
  const value = read();
  if (value === null || value === servings.get(element)?.seen[key]) return;
  const serving = servingOf(element);
  serving.seen[key] = value;
  let isLate = false;

  function finish(swapped: string): void {
    if (isLate) serving.waiting--;
    if (read() === value && serving.seen[key] === value && !isHalted()) {
      write(swapped, isLate);
      serving.seen[key] = read() ?? undefined;
    }
    if (serving.waiting === 0) each(serving.onReady.splice(0), (callback) => callback());
  }

  if (resolveAddresses((swap) => rewrite(value, swap), finish)) return;
  isLate = true;
  serving.waiting++;
  onWait?.();
}

function awaitLoad(element: Element): void {
  if ((element as HTMLImageElement).loading !== 'lazy')
    holdUntilEvent(element, ['load', 'error'], holdAtMost(READING_MS));
}

function serveAttribute(element: Element, name: string, rewrite: Rewrite): void {
  const read = (): string | null => getAttribute(element, name);
  function write(value: string, isLate: boolean): void {
    // If its file never came, the browser is to fail once more, now aloud.
    if (value === read() && !isLate) return;
    setAttribute(element, name, value);
    if (element.localName === 'link' && element.isConnected) awaitLoad(element);
    const { parentNode } = element;
    if (name === 'src' && element.localName === 'source' && parentNode instanceof HTMLMediaElement)
      parentNode.load();
  }
  serve(element, { key: name, read, write }, rewrite);
}

export const isHiddenSrcset = (value: unknown): boolean =>
  typeof value === 'string' && value.endsWith(HIDDEN_DENSITY);

/** For a lesson's file that is not there. If its address were merely refused, Firefox would go on showing the last picture. */
function brokenPictureAt(address: string): string | undefined {
  const located = address.trim() === '' ? undefined : site.locate(address);
  return located && !located.elsewhere
    ? maskFor(address, located.url, () => new Blob([]), 'broken')
    : undefined;
}

function serveImage(image: Element): void {
  const srcset = getAttribute(image, 'srcset');
  if (srcset && !isHiddenSrcset(srcset)) {
    serveAttribute(image, 'srcset', candidates);
    return serveAttribute(image, 'src', oneAddress);
  }
  const read = (): string => getAttribute(image, 'src') ?? '';
  if (srcset === null && read() === '') return;
  const show = (address: string): void => setAttribute(image, 'srcset', address + HIDDEN_DENSITY);
  function write(address: string): void {
    const shown = address === read() ? brokenPictureAt(address) : address;
    servingOf(image).isReading = shown !== undefined;
    if (shown === undefined) return removeAttribute(image, 'srcset');
    show(shown);
    awaitLoad(image);
  }
  serve(image, { key: 'shown', read, write, onWait: () => srcset || show(BLANK) }, oneAddress);
}

function serveStyleText(style: Element): void {
  const read = (): string => textOf(style);
  if (!mayHoldAddress(read())) return;
  const write = (css: string, isLate: boolean): unknown =>
    (css !== read() || isLate) && replaceChildren(style, css);
  serve(style, { key: 'text', read, write }, withAddresses);
}

export function serveElement(element: Element): void {
  // A template's content is a pattern for copies, and loads nothing.
  if (element.ownerDocument !== document) return;
  const { localName } = element;
  if (localName === 'img') serveImage(element);
  else if (localName === 'style') serveStyleText(element);
  else if (localName === 'link' && element.matches('[rel~=stylesheet i]'))
    serveAttribute(element, 'href', oneSheet);
  if (localName === 'source') serveAttribute(element, 'srcset', candidates);
  explainUnshown(element);
  each(ADDRESSES[localName] ?? [], (name) => serveAttribute(element, name, oneAddress));

  const style = getAttribute(element, 'style');
  if (style === null || !mayHoldAddress(style)) return;
  serveAttribute(element, 'style', withAddresses);
  showStyleAsWritten(element);
}

export function hideFalseEvents(): void {
  listen(realm, 'error', (event) => event.target instanceof Element && hideFalseEvent(event), true);
  listen(document, 'load', hideFalseEvent, true);
}
