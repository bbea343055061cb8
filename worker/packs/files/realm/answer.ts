// What a static server would answer.
import { when } from '../../../realm/intrinsics.ts';
import type { Located, Site } from '../../../realm/site.ts';

export interface Answer {
  status: number;
  statusText: string;
  blob: Blob;
}

const NativeBlob = Blob;

const refusal = (status: number, statusText: string): Answer => ({
  status,
  statusText,
  blob: new NativeBlob([`<!doctype html><title>${status}</title><h1>${statusText}</h1>`], {
    type: 'text/html',
  }),
});

/** Undefined for an asset that has yet to come. */
export function answerNow(site: Site, method: string, located: Located): Answer | undefined {
  if (located.name === undefined) {
    site.noteMissing(located);
    return refusal(404, 'Not Found');
  }
  if (method !== 'GET' && method !== 'HEAD') return refusal(405, 'Method Not Allowed');
  const file = site.atHand(located.name);
  return file && { status: 200, statusText: 'OK', blob: file.blob };
}

/** Always by way of the frame, so that it comes in a later task, and in the same order when the run is replayed. */
export function answerLater(site: Site, method: string, located: Located): Promise<Answer> {
  const answer = answerNow(site, method, located);
  const reading = site.read(answer ? '' : (located.name as string));
  return when(reading, () => answer ?? answerNow(site, method, located)) as Promise<Answer>;
}

export const withoutFragment = (url: string): string => url.split('#', 1)[0] as string;
