// Lets all that takes an address find the lesson's files. An element is served the moment that code gives it one,
// before the browser has looked; what these patches miss, `changes.ts` notices.
import {
  type Callable,
  Promise,
  apply,
  construct,
  each,
  indexOf,
  listen,
} from '../../../../realm/intrinsics.ts';
import {
  type Interceptor,
  patch,
  patchConstructor,
  patchSetter,
  prototypeOf,
} from '../../../../realm/patch.ts';
import { eachElement } from '../loading/elements.ts';
import { hideFalseEvents, isReading, isWaiting, serveElement, whenReady } from './elements.ts';
import { readBackAddresses } from './readingBack.ts';
import { serveSheetsAndFonts } from './sheets.ts';

const SETTERS: Record<string, string[]> = {
  HTMLImageElement: ['src', 'srcset'],
  HTMLMediaElement: ['src'],
  HTMLVideoElement: ['poster'],
  HTMLSourceElement: ['src', 'srcset'],
  HTMLLinkElement: ['href', 'rel'],
};
const ATTRIBUTES = ['src', 'srcset', 'href', 'xlink:href', 'rel', 'poster', 'background', 'style'];
/** Markup with none of these names no file. */
const SIGNS = ['src', 'SRC', 'href', 'HREF', 'url(', 'poster', '@import'];

export const serveTree = (root: Node): void => eachElement(root, serveElement);

export const mayNameFile = (attribute: unknown): boolean => ATTRIBUTES.includes(attribute as string);

const thenServing =
  (isDue: (args: unknown[]) => boolean): Interceptor =>
  (native, element, args) => {
    const result = apply(native, element, args);
    if (isDue(args)) serveElement(element as Element);
    return result;
  };

const mayHoldSign = (markup: unknown): boolean =>
  typeof markup === 'string' && SIGNS.some((sign) => indexOf(markup, sign) >= 0);

const settingMarkup: Interceptor = (native, root, args) => {
  apply(native, root, args);
  if (mayHoldSign(args[0])) serveTree(root as Node);
};

/** It serves the new elements alone, since a loop may add to one long list. */
const insertingMarkup: Interceptor = (native, element, args) => {
  if (!mayHoldSign(args[1])) return apply(native, element, args);
  const additions = new MutationObserver(() => {});
  additions.observe(element as Node, { childList: true });
  const { parentNode } = element as Node;
  if (parentNode) additions.observe(parentNode, { childList: true });
  try {
    return apply(native, element, args);
  } finally {
    each(additions.takeRecords(), ({ addedNodes }) => each(addedNodes, serveTree));
    additions.disconnect();
  }
};

const afterItsFile: Interceptor = (native, element, args) =>
  isWaiting(element)
    ? new Promise((resolve) => whenReady(element, () => resolve(apply(native, element, args))))
    : apply(native, element, args);

/** Until the file has been read, Firefox would decode what the picture showed before. */
const decodingItsFile: Interceptor = (native, image, args) => {
  const isOnItsWay = isWaiting(image) || isReading(image);
  if (!isOnItsWay || (image as HTMLImageElement).loading === 'lazy') return afterItsFile(native, image, args);
  return new Promise((resolve, reject) => {
    listen(image, 'load', resolve);
    listen(image, 'error', () =>
      reject(new DOMException('The source image cannot be decoded.', 'EncodingError')),
    );
  }).then(() => apply(native, image, args));
};

export function serveAddresses(): void {
  each(Object.keys(SETTERS), (name) =>
    each(SETTERS[name] ?? [], (key) =>
      patchSetter(
        prototypeOf(name) as object,
        key,
        thenServing(() => true),
      ),
    ),
  );
  each(['setAttribute', 'removeAttribute'], (name) =>
    patch(
      Element.prototype,
      name,
      thenServing((args) => mayNameFile(args[0])),
    ),
  );
  each([Element.prototype, ShadowRoot.prototype], (holder) =>
    patchSetter(holder, 'innerHTML', settingMarkup),
  );
  patch(Element.prototype, 'insertAdjacentHTML', insertingMarkup);
  patchConstructor('Audio', {
    construct(native, args, target) {
      const audio = construct(native, args, target as Callable) as Element;
      serveElement(audio);
      return audio;
    },
  });
  patch(HTMLImageElement.prototype, 'decode', decodingItsFile);
  patch(HTMLMediaElement.prototype, 'play', afterItsFile);
  serveSheetsAndFonts();
  hideFalseEvents();
  readBackAddresses();
}
