// The content security policy decides what may be reached. This file tracks requests while they
// are pending, and names the ones that were refused.
import { holdAtMost } from './activity.ts';
import {
  type Callable,
  Promise,
  String,
  apply,
  construct,
  each,
  indexOf,
  listen,
  realm,
  rejectedWith,
  slice,
} from '../intrinsics.ts';
import { isHalted, send } from '../link.ts';
import { holdUntilEvent, holdUntilSettled, thenHold } from './nativeWork.ts';
import { patch, patchConstructor, prototypeOf } from '../patch.ts';
import { replay } from '../replay.ts';

const MAX_REPORTS = 200;
const NativeRequest = Request;

let reports = 0;

/** The frame knows the policy, and passes on only what it refuses. */
function mentionUrl(url: unknown): void {
  if (++reports <= MAX_REPORTS) send({ type: 'blocked', url: slice(String(url), 0, 2000) });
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
    return isRemote && replay.fetch
      ? replay.fetch(request)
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
    replay.requested('XMLHttpRequest');
    apply(native, request, args);
    const { readyState } = request as XMLHttpRequest;
    if (readyState > 0 && readyState < 4) holdUntilEvent(request, ['loadend']);
  });

  each(['WebSocket', 'EventSource'], (name) =>
    patchConstructor(name, {
      construct(native, args, target) {
        mentionUrl(args[0]);
        const connection = construct(native, args, target as Callable) as object;
        replay.requested(name);
        // An event source says nothing when the snippet closes it.
        if (name === 'WebSocket') holdUntilEvent(connection, ['close', 'error']);
        else holdUntilEvent(connection, ['error'], holdAtMost(2000));
        return connection;
      },
    }),
  );
}
