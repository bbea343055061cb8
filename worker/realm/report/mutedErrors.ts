// WebKit says only "Script error." of what a listener throws in a sandbox. So there each listener is
// wrapped, to keep the error for the event that follows.
import {
  type Callable,
  Proxy,
  SafeWeakMap,
  apply,
  bare,
  construct,
  defineProperty,
  describe,
  each,
  indexOf,
  ownKeys,
  realm,
} from '../intrinsics.ts';
import { disguise, patch, patchConstructor, prototypeOf } from '../patch.ts';

const HANDLER_HOLDERS = [
  'HTMLElement',
  'SVGElement',
  'Document',
  'XMLHttpRequest',
  'XMLHttpRequestEventTarget',
  'FileReader',
  'MessagePort',
  'WebSocket',
  'AbortSignal',
];

const wrappers = new SafeWeakMap<object, Callable>();
const originals = new SafeWeakMap<object, Callable>();
let escaped: { thrown: unknown } | null = null;

export function takeEscaped(): typeof escaped {
  const last = escaped;
  escaped = null;
  return last;
}

function keepingErrors(native: Callable, receiver: unknown, args: unknown[]): unknown {
  try {
    return apply(native, receiver, args);
  } catch (thrown) {
    escaped = { thrown };
    throw thrown;
  }
}

function wrapped(listener: unknown): unknown {
  if (typeof listener !== 'function') return listener;
  const wrapper = wrappers.get(listener) ?? new Proxy(listener as Callable, bare({ apply: keepingErrors }));
  wrappers.set(listener, wrapper);
  originals.set(wrapper, listener as Callable);
  return wrapper;
}

function wrapAt(index: number, args: unknown[]): unknown[] {
  if (index < args.length) args[index] = wrapped(args[index]);
  return args;
}

function wrapHandlersOf(holder: object | undefined): void {
  each(holder ? ownKeys(holder) : [], (key) => {
    const accessor =
      typeof key === 'string' && indexOf(key, 'on') === 0 ? describe(holder as object, key) : undefined;
    if (!accessor?.get || !accessor.set) return;
    const get = disguise(accessor.get, (native, receiver) => {
      const handler = apply(native, receiver, []) as object;
      return originals.get(handler) ?? handler;
    });
    const set = disguise(accessor.set as Callable, (native, receiver, args) =>
      apply(native, receiver, wrapAt(0, args)),
    );
    defineProperty(holder as object, key, bare({ get, set }));
  });
}

export function keepMutedErrors(): void {
  each(['addEventListener', 'removeEventListener'], (key) =>
    patch(EventTarget.prototype, key, (native, receiver, args) => apply(native, receiver, wrapAt(1, args))),
  );
  wrapHandlersOf(realm);
  each(HANDLER_HOLDERS, (name) => wrapHandlersOf(prototypeOf(name)));
  each(['MutationObserver', 'ResizeObserver', 'IntersectionObserver'], (name) =>
    patchConstructor(name, {
      construct: (native, args, target) => construct(native, wrapAt(0, args), target as Callable) as object,
    }),
  );
}
