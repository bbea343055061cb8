// An opaque origin has no cookies. These last for one run.
import { String, bare, defineProperty, each } from '../../../../realm/intrinsics.ts';

/** Each `name=value`, by its name. */
const cookies = new Map<string, string>();

export const storedCookies = (): Record<string, string> => Object.fromEntries(cookies);

export const fillCookies = (kept: Record<string, string>): void =>
  each(Object.keys(kept), (name) => cookies.set(name, kept[name] as string));

export function installCookies(): void {
  defineProperty(
    Document.prototype,
    'cookie',
    bare({
      get: () => Array.from(cookies.values()).join('; '),
      set(text: unknown): void {
        const pair = String(text).split(';', 1).join().trim();
        const name = pair.split('=', 1).join();
        const expires = /;\s*expires=([^;]*)/i.exec(String(text))?.[1] ?? '';
        if (/;\s*max-age=(0|-)/i.test(String(text)) || Date.parse(expires) < Date.now()) cookies.delete(name);
        else cookies.set(name, pair);
      },
    }),
  );
}
