// A frame shares its tab's history, so each entry that a preview made would be a dead press of the reader's Back button.
// The page keeps a list of its own, and the browser's one entry only ever has its state and fragment replaced.
import { type Callable, Number, String, append, apply, each } from '../../../../realm/intrinsics.ts';
import { patch, patchGetter } from '../../../../realm/patch.ts';
import { holdForNextTask } from '../../../../realm/pending/activity.ts';
import { warn } from '../defaults.ts';

interface Entry {
  url: string;
  state: unknown;
}

const realAddress = location.href;
const replaceState = History.prototype.replaceState as Callable;

const entries: Entry[] = [];
let at = 0;

export const pageUrl = (): URL => new URL((entries[at] as Entry).url);

export const withoutFragment = (url: string): string => url.split('#', 1)[0] as string;
const fragmentOf = (url: string): string => url.slice(withoutFragment(url).length);

function enter(entry: Entry, replaces: boolean): void {
  if (!replaces) at++;
  if (!replaces) entries.length = at;
  entries[at] = entry;
}

export function goToFragment(fragment: string, replaces = false): void {
  const { href } = pageUrl();
  const url = new URL(fragment, href).href;
  // In WebKit a replacement, which this always is to the browser, hands its state on.
  if (url !== href && !replaces) apply(replaceState, history, [null, '']);
  if (url !== href) enter({ url, state: null }, replaces);
  location.replace(realAddress + fragment);
}

export function beginHistory(url: string): void {
  append(entries, { url, state: null });
  // The browser scrolls to it once the markup has it.
  if (fragmentOf(url)) goToFragment(fragmentOf(url));
}

function show({ url, state }: Entry): void {
  apply(replaceState, history, [state, '', realAddress + fragmentOf(url)]);
}

function setState(state: unknown, address: unknown, replaces: boolean): void {
  const current = pageUrl();
  const url = new URL(address == null ? current.href : String(address), current);
  if (url.origin !== current.origin)
    throw new DOMException(
      `A page cannot give itself the address ${url.href}, of another origin.`,
      'SecurityError',
    );
  show({ url: url.href, state });
  enter({ url: url.href, state: history.state }, replaces);
}

function travel(steps: number): void {
  holdForNextTask(() => {
    const entry = entries[at + steps];
    if (at + steps < 0) warn('A preview cannot go back to before its page was loaded.');
    if (!entry || steps === 0) return;
    const oldURL = pageUrl().href;
    at += steps;
    show(entry);
    window.dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
    if (fragmentOf(oldURL) !== fragmentOf(entry.url))
      window.dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL: entry.url }));
  });
}

export function keepOwnHistory(): void {
  each(['pushState', 'replaceState'], (name) =>
    patch(History.prototype, name, (native, receiver, args) =>
      args.length < 2 ? apply(native, receiver, args) : setState(args[0], args[2], name === 'replaceState'),
    ),
  );
  patch(History.prototype, 'back', () => travel(-1));
  patch(History.prototype, 'forward', () => travel(1));
  patch(History.prototype, 'go', (_, __, args) => travel(Number(args[0]) | 0));
  patchGetter(History.prototype, 'length', () => entries.length);
  each(['oldURL', 'newURL'], (name) =>
    patchGetter(HashChangeEvent.prototype, name, (native, event) => {
      const url = apply(native, event, []) as string;
      return withoutFragment(url) === realAddress ? withoutFragment(pageUrl().href) + fragmentOf(url) : url;
    }),
  );
}
