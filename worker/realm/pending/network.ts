// The content security policy decides what may be reached. This file tracks requests while they
// are pending, names the ones that were refused, and keeps a replay from repeating them.
import { holdAtMost } from './activity.ts';
import { runErrand } from './errands.ts';
import {
  type Callable,
  Promise,
  String,
  append,
  apply,
  construct,
  define,
  each,
  indexOf,
  listen,
  realm,
  rejectedWith,
  slice,
  when,
} from '../intrinsics.ts';
import { isHalted, send } from '../link.ts';
import type { PlainResponse } from '../../wire/messages.ts';
import { holdUntilEvent, holdUntilSettled, thenHold } from './nativeWork.ts';
import { patch, patchConstructor, prototypeOf } from '../patch.ts';
import { currentTape } from '../replay/tape.ts';

const MAX_REPORTS = 200;
const NativeRequest = Request;
const NativeResponse = Response;

let reports = 0;
let unrepeatable: string | null = null;

/** The API behind a request that a replay would send again, if the snippet has made one. */
export const unrepeatableRequest = (): string | null => unrepeatable;

/** The frame knows the policy, and passes on only what it refuses. */
function mentionUrl(url: unknown): void {
  if (++reports <= MAX_REPORTS) send({ type: 'blocked', url: slice(String(url), 0, 2000) });
}

function fetchThroughFrame(request: Request): Promise<unknown> {
  const reply = runErrand((submit, fail) => {
    const headers: [string, string][] = [];
    request.headers.forEach((value, name) => append(headers, [name, value]));
    if (request.signal.aborted) return fail(request.signal.reason);
    listen(request.signal, 'abort', () => fail(request.signal.reason));
    const { url, method } = request;
    when(
      request.arrayBuffer(),
      (body) =>
        submit({ kind: 'fetch', request: { url, method, headers, body: body.byteLength ? body : null } }),
      fail,
    );
  });
  return when(reply as Promise<PlainResponse>, (plain) => {
    const response = new NativeResponse(plain.body.byteLength ? plain.body : null, plain);
    define(response, 'url', plain.url);
    return response;
  });
}

export function trackNetwork(): void {
  listen<SecurityPolicyViolationEvent>(realm, 'securitypolicyviolation', (event) =>
    mentionUrl(event.blockedURI),
  );

  patch(realm, 'fetch', (native, _, args) => {
    if (isHalted()) return new Promise(() => {});
    let request: Request;
    try {
      request = construct(NativeRequest, args) as Request;
    } catch (malformed) {
      return rejectedWith(malformed);
    }
    mentionUrl(request.url);
    const isRemote = indexOf(request.url, 'http') === 0;
    return isRemote && currentTape()
      ? fetchThroughFrame(request)
      : holdUntilSettled(apply(native, realm, [request]));
  });

  const xhr = prototypeOf('XMLHttpRequest');
  patch(
    xhr,
    'open',
    thenHold((_, args) => mentionUrl(args[1])),
  );
  patch(xhr, 'send', (native, request, args) => {
    if (isHalted()) return;
    unrepeatable = 'XMLHttpRequest';
    apply(native, request, args);
    const { readyState } = request as XMLHttpRequest;
    if (readyState > 0 && readyState < 4) holdUntilEvent(request, ['loadend']);
  });

  each(['WebSocket', 'EventSource'], (name) =>
    patchConstructor(name, {
      construct(native, args, target) {
        mentionUrl(args[0]);
        const connection = construct(native, args, target as Callable) as object;
        unrepeatable = name;
        // An event source says nothing when the snippet closes it.
        if (name === 'WebSocket') holdUntilEvent(connection, ['close', 'error']);
        else holdUntilEvent(connection, ['error'], holdAtMost(2000));
        return connection;
      },
    }),
  );
}
