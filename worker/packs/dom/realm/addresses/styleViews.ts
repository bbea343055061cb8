// Shows styles with the addresses that were written in them.
import {
  type Callable,
  Proxy,
  apply,
  bare,
  defineProperty,
  getProperty,
  hasOwn,
  setProperty,
} from '../../../../realm/intrinsics.ts';
import { asWritten } from './masks.ts';

/** No prototype has the properties of a style in every engine, so a proxy reads them. */
export function viewOf(style: CSSStyleDeclaration, restore: (text: unknown) => unknown): CSSStyleDeclaration {
  return new Proxy(
    style,
    bare<ProxyHandler<CSSStyleDeclaration>>({
      get(_, key) {
        const value: unknown = getProperty(style, key);
        if (typeof value !== 'function' || key === 'constructor') return restore(value);
        return (...args: unknown[]) => restore(apply(value as Callable, style, args));
      },
      set: (_, key, value) => setProperty(style, key, value),
    }),
  );
}

/** Only this element pays for it. */
export function showStyleAsWritten(element: Element): void {
  if (hasOwn(element, 'style') || !('style' in element)) return;
  const style = element.style as CSSStyleDeclaration;
  const view = viewOf(style, asWritten);
  const set = (text: string): void => void (style.cssText = text);
  defineProperty(element, 'style', bare({ get: () => view, set, configurable: true }));
}
