// The page hands out, and asks for, the real window. These patches swap it for the stand-in.
import {
  type Callable,
  apply,
  bare,
  construct,
  defineProperty,
  describe,
  each,
  isObject,
  realm,
  setPrototypeOf,
} from '../../../realm/intrinsics.ts';
import { disguise, patchConstructor } from '../../../realm/patch.ts';
import { asStandIn, standIn } from '../../../realm/globals/standIn.ts';

function giveStandIn(holder: object, key: string): void {
  const get = describe(holder, key)?.get as Callable;
  defineProperty(
    holder,
    key,
    bare({
      get: disguise(get, (native, receiver) => asStandIn(apply(native, receiver, []))) as () => unknown,
    }),
  );
}

export function showOneWindow(): void {
  each(['target', 'currentTarget'], (key) => giveStandIn(Event.prototype, key));
  giveStandIn(UIEvent.prototype, 'view');
  giveStandIn(MessageEvent.prototype, 'source');
  giveStandIn(Document.prototype, 'defaultView');
  each(
    ['UIEvent', 'MouseEvent', 'PointerEvent', 'KeyboardEvent', 'FocusEvent', 'InputEvent', 'WheelEvent'],
    (name) =>
      patchConstructor(name, {
        construct(native, args, target) {
          const init = args[1];
          if (isObject(init) && describe(init, 'view')?.value === standIn)
            args[1] = setPrototypeOf({ view: realm }, init);
          return construct(native, args, target as Callable) as object;
        },
      }),
  );
}
