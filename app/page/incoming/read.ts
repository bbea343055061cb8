// Decides whether a file is a tab or an asset.
import { lookup } from 'mrmime';
import { isMinified, languageByExtension } from '../../../worker/analysis/dialect.ts';
import { LIMITS } from '../../../worker/protocol/limits.ts';
import { sizeText } from '../assets/asset.ts';
import type { Arrival } from './arrival.ts';

export type Incoming = { name: string } & ({ text: string } | { blob: Blob; remark?: string });

const MEDIA = /^(image|audio|video|font)\/|^application\/(pdf|wasm)$/;

function textIn(bytes: ArrayBuffer): string | undefined {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text.replace(/\r\n?/g, '\n');
  } catch {
    return undefined;
  }
}

/** Throws with the reason why it cannot be taken. */
export async function read({ path, blob }: Arrival): Promise<Incoming> {
  const name = `./${path}`;
  if (blob && blob.size > LIMITS.assetBytes)
    throw new RangeError(`The limit for a file is ${sizeText(LIMITS.assetBytes)}`);
  // A copy, since the file on the disk may change.
  const bytes = await blob?.arrayBuffer().catch(() => undefined);
  if (!bytes) throw new Error('It could not be read');
  const type = lookup(path) ?? blob?.type ?? '';
  const asset = { name, blob: new Blob([bytes], { type }) };
  // By its content type, SVG is a picture and TypeScript is a video.
  const isCode = languageByExtension(name) !== undefined;
  if (!isCode && MEDIA.test(type)) return asset;
  if (isMinified(name)) return { ...asset, remark: 'is minified' };
  const text = textIn(bytes);
  if (text === undefined) return isCode ? { ...asset, remark: 'is not in UTF-8' } : asset;
  if (bytes.byteLength > LIMITS.sourceBytes)
    return { ...asset, remark: `is over ${sizeText(LIMITS.sourceBytes)}` };
  return { name, text };
}
