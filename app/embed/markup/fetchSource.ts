import { decodeText } from './decode.ts';
import { tidy } from './source.ts';

const TIMEOUT_MS = 20_000;

/** Rejects with the reason alone. */
export async function fetchSource(src: string): Promise<string> {
  const response = await fetch(src, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const charset = /charset=([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
  const text = tidy(decodeText(new Uint8Array(await response.arrayBuffer()), charset));
  // Many servers answer a missing file with their home page.
  if (/^<!doctype html/i.test(text)) throw new Error('the server sent a web page');
  return text;
}
