// Has the frame make a request, and hand over its body chunk by chunk, so that a replay repeats neither.
import { append, define, listen, when } from '../../../realm/intrinsics.ts';
import type { PackServices } from '../../../realm/run/packServices.ts';
import type { PlainResponse, QuestionsMessage } from '../wire.ts';

const NativeResponse = Response;
const NativeStream = ReadableStream;
/** A chunk's id is a fraction above its request's, since the engine decides when it is asked for. */
const CHUNK_STEP = 2 ** -24;

type Tell = (message: QuestionsMessage) => void;

export function fetchThroughFrame(
  request: Request,
  { runErrand }: PackServices,
  tell: Tell,
): Promise<unknown> {
  const { url, method, mode, redirect, credentials, cache, integrity, signal } = request;
  let of = 0;
  let chunks = 0;
  let failLatest: (reason: unknown) => void;

  function bodyStream(): ReadableStream {
    const readChunk = (id: number, fail: typeof failLatest): void => {
      failLatest = fail;
      if (signal.aborted) fail(signal.reason);
      else tell({ type: 'read', id, of });
    };
    return new NativeStream(
      {
        pull: (stream) =>
          when(runErrand(readChunk, of + ++chunks * CHUNK_STEP), (chunk) =>
            chunk ? stream.enqueue(chunk) : stream.close(),
          ) as Promise<void>,
        cancel: () => tell({ type: 'abort', of }),
      },
      { highWaterMark: 0 },
    );
  }

  const reply = runErrand((id, fail) => {
    of = id;
    failLatest = fail;
    if (signal.aborted) return fail(signal.reason);
    listen(signal, 'abort', () => {
      tell({ type: 'abort', of });
      failLatest(signal.reason);
    });
    const headers: [string, string][] = [];
    request.headers.forEach((value, name) => append(headers, [name, value]));
    const settings = { url, method, mode, redirect, credentials, cache, integrity, headers };
    when(
      request.arrayBuffer(),
      (body) => tell({ type: 'fetch', id, request: { ...settings, body: body.byteLength ? body : null } }),
      fail,
    );
  });
  return when(reply as Promise<PlainResponse>, (plain) => {
    const hasBody = plain.hasBody && plain.status !== 204 && plain.status !== 205 && plain.status !== 304;
    // Only an error can be made with the status 0 of an opaque response.
    const response =
      plain.status === 0 ? NativeResponse.error() : new NativeResponse(hasBody ? bodyStream() : null, plain);
    define(response, 'url', plain.url);
    define(response, 'type', plain.type);
    define(response, 'redirected', plain.redirected);
    return response;
  });
}
