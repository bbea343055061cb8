import { type UnzipFileInfo, unzipSync } from 'fflate';
import { withoutDot } from '../../../worker/protocol/site.ts';
import { LIMITS } from '../../../worker/protocol/limits.ts';
import { sizeText } from '../assets/asset.ts';
import { type Arrival, MAX_ARRIVALS, isClutter, tooMany } from './arrival.ts';

/** Room for all the assets that a project may have, and its texts. */
const MAX_BYTES = LIMITS.allAssetBytes + 10 * LIMITS.sourceBytes;

/** The zip as a folder: the one that it holds, or else one of its own name. Throws with a message for the reader. */
export async function unzip(name: string, zip: Blob): Promise<Arrival[]> {
  const tooLarge = new RangeError(
    `${name} holds more than ${sizeText(MAX_BYTES)}, which is the limit for a zip.`,
  );
  if (zip.size > MAX_BYTES) throw tooLarge;
  let [count, bytes] = [0, 0];
  let excess: Error | undefined;
  function filter({ name: path, originalSize }: UnzipFileInfo): boolean {
    if (path.endsWith('/') || isClutter(withoutDot(path))) return false;
    if (++count > MAX_ARRIVALS) excess = tooMany();
    if ((bytes += originalSize) > MAX_BYTES) excess = tooLarge;
    return !excess;
  }
  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(new Uint8Array(await zip.arrayBuffer()), { filter });
  } catch (cause) {
    throw new Error(`${name} is damaged, or is a kind of zip that cannot be read here.`, { cause });
  }
  if (excess) throw excess;
  const arrivals = Object.entries(files).map(([path, content]) => ({
    path: withoutDot(path).replaceAll('\\', '/'),
    blob: new Blob([content as Uint8Array<ArrayBuffer>]),
  }));
  const top = `${arrivals[0]?.path.split('/')[0]}/`;
  if (arrivals.every(({ path }) => path.startsWith(top))) return arrivals;
  return arrivals.map(({ path, blob }) => ({ path: `${name.slice(0, -'.zip'.length)}/${path}`, blob }));
}
