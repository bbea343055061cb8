// Workers started from a blob share their frame's origin, and so its channels, locks and caches.
import {
  type Callable,
  String,
  apply,
  bare,
  construct,
  defineProperty,
  deleteProperty,
  describe,
  getPrototypeOf,
  realm,
  slice,
} from '../intrinsics.ts';
import { patchConstructor } from '../patch.ts';

export function keepChannelsPrivate(): void {
  if (location.protocol !== 'blob:') return;
  const secret = crypto.getRandomValues(new Uint32Array(4)).join();
  const nameOf = describe(BroadcastChannel.prototype, 'name')?.get as Callable;
  defineProperty(
    BroadcastChannel.prototype,
    'name',
    bare({
      get(this: unknown): string {
        return slice(apply(nameOf, this, []), secret.length);
      },
    }),
  );
  patchConstructor('BroadcastChannel', {
    construct: (native, args, target) =>
      construct(native, [secret + String(args[0])], target as Callable) as object,
  });
  deleteProperty(getPrototypeOf(navigator) as object, 'locks');
  for (let holder: object | null = realm; holder; holder = getPrototypeOf(holder))
    deleteProperty(holder, 'caches');
}
