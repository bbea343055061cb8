// Lets code read back the address that it wrote, wherever a blob's stands in its place.
import {
  type Callable,
  apply,
  bare,
  defineProperty,
  describe,
  each,
  realm,
  uncurry,
} from '../../../../realm/intrinsics.ts';
import { type Interceptor, disguise, patch, patchGetter, prototypeOf } from '../../../../realm/patch.ts';
import { isHiddenSrcset, isWaiting } from './elements.ts';
import { asMarkup, asWholeUrl, asWritten, hasMasks } from './masks.ts';
import { viewOf } from './styleViews.ts';

const getAttribute = uncurry(Element.prototype.getAttribute);

const WHOLE_URLS: Record<string, string[]> = {
  HTMLImageElement: ['src', 'currentSrc'],
  HTMLMediaElement: ['src', 'currentSrc'],
  HTMLVideoElement: ['poster'],
  HTMLSourceElement: ['src'],
  HTMLTrackElement: ['src'],
  HTMLInputElement: ['src'],
  HTMLLinkElement: ['href'],
  StyleSheet: ['href'],
};
const AS_WRITTEN: Record<string, string[]> = {
  HTMLSourceElement: ['srcset'],
  SVGAnimatedString: ['baseVal', 'animVal'],
  Attr: ['value'],
  CSSRule: ['cssText'],
  CSSImportRule: ['href'],
};
const MARKUP: Record<string, string[]> = { Element: ['innerHTML', 'outerHTML'], ShadowRoot: ['innerHTML'] };

const through =
  (restore: (value: unknown) => unknown): Interceptor =>
  (native, receiver, args) =>
    restore(apply(native, receiver, args));

function patchGetters(table: Record<string, string[]>, restore: (value: unknown) => unknown): void {
  each(Object.keys(table), (name) =>
    each(table[name] ?? [], (key) => patchGetter(prototypeOf(name) as object, key, through(restore))),
  );
}

function hideAddedSrcset(): void {
  const hides = (element: unknown): boolean => isHiddenSrcset(getAttribute(element, 'srcset'));
  patch(
    Element.prototype,
    'getAttribute',
    through((value) => (isHiddenSrcset(value) ? null : asWritten(value))),
  );
  patchGetter(
    HTMLImageElement.prototype,
    'srcset',
    through((value) => (isHiddenSrcset(value) ? '' : asWritten(value))),
  );
  patch(Element.prototype, 'hasAttribute', (native, element, args) =>
    args[0] === 'srcset' && hides(element) ? false : apply(native, element, args),
  );
  patch(Element.prototype, 'getAttributeNames', (native, element) => {
    const names = apply(native, element, []) as string[];
    return hides(element) ? names.filter((name) => name !== 'srcset') : names;
  });
}

export function readBackAddresses(): void {
  patchGetters(WHOLE_URLS, asWholeUrl);
  patchGetters(AS_WRITTEN, asWritten);
  patchGetters(MARKUP, asMarkup);
  hideAddedSrcset();
  patchGetter(
    HTMLImageElement.prototype,
    'complete',
    (native, image) => !isWaiting(image) && apply(native, image, []),
  );
  const textContent = describe(Node.prototype, 'textContent') as PropertyDescriptor;
  const get = disguise(textContent.get as Callable, through(asWritten));
  defineProperty(HTMLStyleElement.prototype, 'textContent', bare({ ...textContent, get }));
  patch(realm, 'getComputedStyle', (native, _, args) => {
    const style = apply(native, realm, args) as CSSStyleDeclaration;
    return hasMasks() ? viewOf(style, asWholeUrl) : style;
  });
  patchGetter(CSSStyleRule.prototype, 'style', (native, rule) => {
    const style = apply(native, rule, []) as CSSStyleDeclaration;
    return hasMasks() ? viewOf(style, asWritten) : style;
  });
}
