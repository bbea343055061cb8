// Turns the addresses in some text into ones that the browser can load, once all that they name has come.
import { SafeMap, append, each, when } from '../../../../realm/intrinsics.ts';
import { type Located, type SiteFile, site } from '../../../../realm/site.ts';
import { type Swap, withAddresses } from './css.ts';
import { maskFor } from './masks.ts';

/** One go at a text. An asset that failed is missing from it, and is asked for again by the next. */
class Attempt {
  wanted: string[] = [];
  readonly failed = new SafeMap<string, true>();

  /** `sheets` are the addresses of the style sheets that lead to this address, the nearest last. */
  swap(address: string, isSheet: boolean, sheets: string[] = []): string {
    const base = sheets.at(-1);
    const located = address.trim() === '' || address[0] === '#' ? undefined : site.locate(address, base);
    if (!located) return address;
    if (located.elsewhere) return located.elsewhere;
    const file = this.#fileAt(located);
    // An import that fails would fail the sheet that has it.
    if (isSheet && base !== undefined && (!file || sheets.includes(located.url)))
      return maskFor(address, located.url, () => new Blob([], { type: 'text/css' }), 'empty');
    if (!file) return base === undefined ? address : located.url;
    if (!isSheet || file.text === undefined) return maskFor(address, located.url, () => file.blob);
    const within = sheets.concat(located.url);
    const css = withAddresses(file.text, (inner, isInnerSheet) => this.swap(inner, isInnerSheet, within));
    return maskFor(address, located.url, () => new Blob([css], { type: 'text/css;charset=utf-8' }), css);
  }

  #fileAt(located: Located): SiteFile | undefined {
    const { name } = located;
    if (name === undefined) return void site.noteMissing(located);
    const file = site.atHand(name);
    if (!file && !this.failed.has(name)) append(this.wanted, name);
    return file;
  }
}

let unfinished = 0;
let onAllResolved: (() => void)[] = [];

export function whenAllResolved(callback: () => void): void {
  if (unfinished === 0) callback();
  else append(onAllResolved, callback);
}

function finish(): void {
  if (--unfinished > 0) return;
  const callbacks = onAllResolved;
  onAllResolved = [];
  each(callbacks, (callback) => callback());
}

/** Calls `done` at once if all is at hand, and returns whether it has. */
export function resolveAddresses(
  rewrite: (swap: Swap) => string,
  done: (text: string) => void,
  attempt = new Attempt(),
): boolean {
  attempt.wanted = [];
  const text = rewrite((address, isSheet) => attempt.swap(address, isSheet));
  let awaited = attempt.wanted.length;
  if (awaited === 0) {
    done(text);
    return true;
  }
  unfinished++;
  function goOn(): void {
    if (--awaited > 0) return;
    resolveAddresses(rewrite, done, attempt);
    finish();
  }
  each(attempt.wanted, (name) =>
    when(site.read(name), goOn, () => {
      attempt.failed.set(name, true);
      goOn();
    }),
  );
  return false;
}
