// Where the addresses in a snippet's markup lead.
import { jsonOf } from '../markup/markup.ts';
import { authoredIn } from '../markup/source.ts';
import { failsAs, fetchPublished } from './fetchFolder.ts';

/** `playpen check` has a server of its own, and so its own of these. */
export interface Locator {
  /** For an address that the author wrote. May throw to say why it leads nowhere. */
  written(address: string): string;
  /** For a path that a site entry wrote, which starts from the folder of embed.js. */
  published(path: string): string;
}

export function locatorFor(element: Element): Locator {
  const { scriptUrl = document.baseURI } = element.constructor as { scriptUrl?: string };
  return {
    published: (path) => new URL(path, scriptUrl).href,
    written(address) {
      if (!authoredIn(element)?.lesson?.isUnderBase || !/^\/(?!\/)/.test(address)) return address;
      // A site entry puts embed.js in a folder at the site's base. An address may have that base already.
      const base = new URL('..', scriptUrl);
      return new URL(address.startsWith(base.pathname) ? address : `.${address}`, base).href;
    },
  };
}

/** The attribute's JSON, with each address as the page can fetch it. */
export async function addressesOf(
  element: Element,
  attribute: 'imports' | 'assets',
  locator: Locator,
): Promise<Record<string, string> | undefined> {
  const written = jsonOf<Record<string, string>>(element, attribute);
  // The runner says what is wrong with any other value.
  if (!written || typeof written !== 'object') return written;
  const links = new Map(Object.entries(authoredIn(element)?.lesson?.links ?? {}));
  const entries = Object.entries(written).map(async ([name, address]) => {
    const path = links.get(address);
    if (!path) return [[name, typeof address === 'string' ? locator.written(address) : address]];
    if (!path.endsWith('/')) return [[name, locator.published(path)]];
    // Under a prefix the sandbox would fetch for itself, and need CORS. By name, the host fetches for it.
    const { assets } = await failsAs(address, fetchPublished(locator.published(path), element));
    return Object.entries(assets).map(([file, url]) => [name + file, url]);
  });
  return Object.fromEntries((await Promise.all(entries)).flat()) as Record<string, string>;
}
