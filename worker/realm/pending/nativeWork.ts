// Keeps a run open while the browser works on its behalf.
import { hold, holdAtMost } from './activity.ts';
import {
  type Callable,
  Number,
  Promise,
  apply,
  construct,
  define,
  each,
  getPrototypeOf,
  indexOf,
  isObject,
  listen,
  min,
  realm,
  slice,
  when,
} from '../intrinsics.ts';
import { type Interceptor, patch, patchConstructor, prototypeOf } from '../patch.ts';

/** How long to wait for a stream, a signal or a nested worker, any of which may stay silent for ever. */
const SILENCE_MS = 1000;
const DELIVERY_MS = 40;

const NativeSyntaxError = SyntaxError;

const BODY = ['arrayBuffer', 'blob', 'bytes', 'formData', 'text'];
const ALWAYS_SETTLES: Record<string, string[]> = {
  Blob: ['arrayBuffer', 'bytes', 'text'],
  Request: BODY,
  Response: BODY,
  SubtleCrypto: [
    'decrypt',
    'deriveBits',
    'deriveKey',
    'digest',
    'encrypt',
    'exportKey',
    'generateKey',
    'importKey',
    'sign',
    'unwrapKey',
    'verify',
    'wrapKey',
  ],
  OffscreenCanvas: ['convertToBlob'],
  Scheduler: ['postTask', 'yield'],
  FontFace: ['load'],
  HTMLImageElement: ['decode'],
};
const MAY_STAY_SILENT: Record<string, string[]> = {
  ReadableStream: ['pipeTo'],
  ReadableStreamDefaultReader: ['read'],
  ReadableStreamBYOBReader: ['read'],
  WritableStreamDefaultWriter: ['write', 'close'],
};

/** The derived promise passes a rejection on, so it is still reported if nothing handles it. */
export function holdUntilSettled(
  promise: unknown,
  release: () => void = hold(),
  passOn = (reason: unknown): unknown => reason,
): unknown {
  if (!isObject(promise) || getPrototypeOf(promise) !== Promise.prototype) {
    release();
    return promise;
  }
  return when(
    promise as Promise<unknown>,
    (value) => {
      release();
      return value;
    },
    (reason) => {
      release();
      throw passOn(reason);
    },
  );
}

export function holdUntilEvent(target: unknown, types: string[], release: () => void = hold()): void {
  each(types, (type) => listen(target, type, release));
}

const untilSettled: Interceptor = (native, receiver, args) => holdUntilSettled(apply(native, receiver, args));
const untilSettledOrSilent: Interceptor = (native, receiver, args) =>
  holdUntilSettled(apply(native, receiver, args), holdAtMost(SILENCE_MS));

/** Chromium tells no one of this rejection, as if another origin's script had made it. A copy made here is reported, and has the caller's place. */
const readingJson: Interceptor = (native, receiver, args) => {
  const copy = new NativeSyntaxError();
  return holdUntilSettled(apply(native, receiver, args), hold(), (reason) => {
    if (!isObject(reason) || getPrototypeOf(reason) !== NativeSyntaxError.prototype) return reason;
    const { message } = reason as Error;
    const stack = copy.stack ?? '';
    define(copy, 'message', message);
    if (indexOf(stack, 'SyntaxError') === 0)
      copy.stack = `SyntaxError: ${message}${slice(stack, 'SyntaxError'.length)}`;
    return copy;
  });
};

export const thenHold =
  (begin: (receiver: unknown, args: unknown[], result: unknown) => unknown): Interceptor =>
  (native, receiver, args) => {
    const result = apply(native, receiver, args);
    begin(receiver, args, result);
    return result;
  };

function patchAll(table: Record<string, string[]>, intercept: Interceptor): void {
  each(Object.keys(table), (name) =>
    each(table[name] ?? [], (key) => patch(prototypeOf(name), key, intercept)),
  );
}

export function trackNativeWork(): void {
  patchAll(ALWAYS_SETTLES, untilSettled);
  patchAll({ Request: ['json'], Response: ['json'] }, readingJson);
  patchAll(MAY_STAY_SILENT, untilSettledOrSilent);
  each(['compile', 'instantiate', 'compileStreaming', 'instantiateStreaming'], (key) =>
    patch(realm.WebAssembly, key, untilSettled),
  );
  patch(realm, 'createImageBitmap', untilSettled);

  const stream = new ReadableStream() as unknown as { values?: () => object };
  if (stream.values) patch(stream.values(), 'next', untilSettledOrSilent);

  patchAll(
    { FileReader: ['readAsArrayBuffer', 'readAsBinaryString', 'readAsDataURL', 'readAsText'] },
    thenHold((reader) => holdUntilEvent(reader, ['loadend'])),
  );
  patchAll(
    { MessagePort: ['postMessage'], BroadcastChannel: ['postMessage'] },
    thenHold(() => holdAtMost(DELIVERY_MS)),
  );
  patch(
    realm.AbortSignal,
    'timeout',
    thenHold((_, args) => holdAtMost(min(Number(args[0]) + DELIVERY_MS, SILENCE_MS))),
  );
  patchConstructor('Worker', {
    construct: (native, args, target) => {
      holdAtMost(SILENCE_MS);
      return construct(native, args, target as Callable) as object;
    },
  });
}
