// Answers `fetch` for the lesson's own files.
import {
  type Callable,
  Promise,
  String,
  TypeError,
  apply,
  construct,
  define,
  listen,
  realm,
  rejectedWith,
  when,
} from '../../../realm/intrinsics.ts';
import { patch, patchConstructor } from '../../../realm/patch.ts';
import type { Located, Site } from '../../../realm/site.ts';
import type { SiteData } from '../wire.ts';
import { type Answer, answerLater, withoutFragment } from './answer.ts';

const NativeRequest = Request;
const NativeResponse = Response;
const NativeUrl = URL;

function responseOf({ status, statusText, blob }: Answer, { method, url }: Request): Response {
  const headers = { 'content-type': blob.type, 'content-length': String(blob.size) };
  const response = new NativeResponse(method === 'HEAD' ? null : blob, { status, statusText, headers });
  define(response, 'url', withoutFragment(url));
  define(response, 'type', 'basic');
  return response;
}

function fetchFile(site: Site, located: Located, args: unknown[]): Promise<Response> {
  const input = args[0] instanceof NativeRequest ? args[0] : located.url;
  let request: Request;
  try {
    request = new NativeRequest(input, args[1] as RequestInit);
    request.signal.throwIfAborted();
  } catch (refused) {
    return rejectedWith(refused);
  }
  return new Promise((resolve, reject) => {
    listen(request.signal, 'abort', () => reject(request.signal.reason));
    when(
      answerLater(site, request.method, located),
      (answer) => resolve(responseOf(answer, request)),
      reject,
    );
  });
}

/** A browser never says why a request failed. If the server answers one whose reply is not read, the cause was CORS. */
function namingCors(native: Callable, args: unknown[], url: string): Promise<unknown> {
  const passOn = (response: unknown): unknown => response;
  return when(apply(native, realm, args) as Promise<unknown>, passOn, (error) => {
    if (!(error instanceof TypeError)) throw error;
    const fail = (): never => {
      throw error;
    };
    const probe = apply(native, realm, [url, { method: 'HEAD', mode: 'no-cors' }]) as Promise<unknown>;
    return when(
      probe,
      () => {
        const cause = `${new NativeUrl(url).origin} answers, but its CORS headers do not allow this request. It must send Access-Control-Allow-Origin: *`;
        define(error, 'message', `${error.message} (${cause})`);
        fail();
      },
      fail,
    );
  });
}

export function serveFetch(site: Site, { allow }: SiteData): void {
  patch(realm, 'fetch', (native, _, args) => {
    if (args.length === 0) return apply(native, realm, args);
    const address = args[0] instanceof NativeRequest ? args[0].url : String(args[0]);
    const located = site.locate(address);
    if (located && !located.elsewhere) return fetchFile(site, located, args);
    const url = located?.elsewhere ?? address;
    const passed = located ? [url, args[1]] : args;
    const isAllowed = NativeUrl.canParse(url) && allow.includes(new NativeUrl(url).origin);
    return isAllowed ? namingCors(native, passed, url) : apply(native, realm, passed);
  });

  // A worker has no address for a relative one to start from.
  patchConstructor('Request', {
    construct(native, args, target) {
      const located = typeof args[0] === 'string' ? site.locate(args[0]) : undefined;
      return construct(
        native,
        located ? [located.elsewhere ?? located.url, args[1]] : args,
        target as Callable,
      ) as object;
    },
  });
}
