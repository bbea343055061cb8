// The browser is given a blob's address in place of a file's. This knows which stands for which, so that code reads back its own.
import { SafeMap, indexOf } from '../../../../realm/intrinsics.ts';

interface Masked {
  /** Both without their fragment, which follows the mask too. */
  written: string;
  url: string;
}

/** Ends the `srcset` that shows an `<img>` its file, and leaves its `src` as it was written. */
export const HIDDEN_DENSITY = ' 1.000x';

const MASK = /blob:[^\s"'()#,&]+/g;
const HIDDEN_SRCSET = / srcset="[^"]* 1\.000x"/g;

const { createObjectURL } = URL;
const masks = new SafeMap<string, string>();
const originals = new SafeMap<string, Masked>();

function split(address: string): { start: string; fragment: string } {
  const at = indexOf(address, '#');
  return at < 0
    ? { start: address, fragment: '' }
    : { start: address.slice(0, at), fragment: address.slice(at) };
}

/** `version` tells apart the blobs that one address may have. */
export function maskFor(address: string, url: string, blob: () => Blob, version = ''): string {
  const { start: written, fragment } = split(address);
  const key = `${written} ${url} ${version}`;
  if (!masks.has(key)) {
    const mask = createObjectURL(blob());
    masks.set(key, mask);
    originals.set(mask, { written, url: split(url).start });
  }
  return `${masks.get(key)}${fragment}`;
}

export const hasMasks = (): boolean => originals.size > 0;

export const mayHoldMask = (text: unknown): text is string =>
  typeof text === 'string' && originals.size > 0 && indexOf(text, 'blob:') >= 0;

function restored(text: unknown, spell: (masked: Masked) => string): unknown {
  if (!mayHoldMask(text)) return text;
  return text.replace(MASK, (mask) => {
    const masked = originals.get(mask);
    return masked ? spell(masked) : mask;
  });
}

export const asWritten = (text: unknown): unknown => restored(text, ({ written }) => written);

export const asWholeUrl = (text: unknown): unknown => restored(text, ({ url }) => url);

export function asMarkup(markup: unknown): unknown {
  const isHiding = typeof markup === 'string' && indexOf(markup, HIDDEN_DENSITY) >= 0;
  return restored(isHiding ? markup.replace(HIDDEN_SRCSET, '') : markup, ({ written }) =>
    written.replaceAll('&', '&amp;').replaceAll('"', '&quot;'),
  );
}
