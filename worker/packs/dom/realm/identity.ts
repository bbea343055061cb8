// The page hands out, and asks for, the real window. These patches swap it for the stand-in.
import {
  type Callable,
  apply,
  construct,
  describe,
  each,
  isObject,
  realm,
  setPrototypeOf,
} from '../../../realm/intrinsics.ts';
import { patch, patchConstructor, patchGetter, prototypeOf } from '../../../realm/patch.ts';
import { asStandIn, standIn } from '../../../realm/globals/standIn.ts';

/** In `initMouseEvent(type, bubbles, cancelable, view)` and its like. */
const VIEW_ARGUMENT = 3;

function giveStandIn(holder: object, key: string): void {
  patchGetter(holder, key, (native, receiver) => asStandIn(apply(native, receiver, [])));
}

export function showOneWindow(): void {
  each(['target', 'currentTarget'], (key) => giveStandIn(Event.prototype, key));
  patch(Event.prototype, 'composedPath', (native, event) =>
    (apply(native, event, []) as unknown[]).map(asStandIn),
  );
  giveStandIn(UIEvent.prototype, 'view');
  each(['UIEvent', 'MouseEvent', 'KeyboardEvent'], (name) =>
    patch(prototypeOf(name) as object, `init${name}`, (native, event, args) => {
      if (args[VIEW_ARGUMENT] === standIn) args[VIEW_ARGUMENT] = realm;
      return apply(native, event, args);
    }),
  );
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
