// Fetches an address for the sandbox, once for each page.
import { LIMITS } from '../../../worker/protocol/limits.ts';

export interface Download {
  blob: Blob;
  /** Whether the server lets any origin read it. Only the page's own server shows that. */
  isOpen: boolean;
}

const MEGABYTE = 1024 * 1024;
export const inMegabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;

/** No server answered, or the host's own policy forbade asking. */
export class Unreachable extends Error {}

const downloads = new Map<string, Promise<Download>>();

/** A browser never says why a request failed. If the server answers one whose reply is not read, the cause was CORS. */
async function causeOfFailure(url: string): Promise<Error> {
  const isElsewhere = url.startsWith('http') && new URL(url).origin !== location.origin;
  const answers = isElsewhere && (await fetch(url, { method: 'HEAD', mode: 'no-cors' }).catch(() => null));
  return answers
    ? new Error(
        'its server sends no CORS header that allows this. It must send Access-Control-Allow-Origin: *',
      )
    : new Unreachable('it could not be reached');
}

async function bodyOf(response: Response): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  let bytes = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    chunks.push(chunk.value);
    bytes += chunk.value.length;
    if (bytes <= LIMITS.assetBytes) continue;
    void reader?.cancel();
    throw new Error(`it is larger than the limit of ${inMegabytes(LIMITS.assetBytes)}`);
  }
  return new Blob(chunks, { type: response.headers.get('content-type') ?? '' });
}

async function downloadAfresh(url: string): Promise<Download> {
  const response = await fetch(url).catch(() => null);
  if (!response) throw await causeOfFailure(url);
  if (!response.ok) throw new Error(`its server answered ${response.status}`);
  const isOpen = response.headers.get('access-control-allow-origin') === '*';
  return { blob: await bodyOf(response), isOpen };
}

/** A failure is not remembered. Its message completes "Could not load it: …". */
export function download(url: string): Promise<Download> {
  const known = downloads.get(url);
  if (known) return known;
  const downloading = downloadAfresh(url);
  downloads.set(url, downloading);
  downloading.catch(() => downloads.delete(url));
  return downloading;
}
