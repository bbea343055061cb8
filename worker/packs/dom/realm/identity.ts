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
import { patch, patchConstructor, patchGetter } from '../../../realm/patch.ts';
import { asStandIn, standIn } from '../../../realm/globals/standIn.ts';

function giveStandIn(holder: object, key: string): void {
  patchGetter(holder, key, (native, receiver) => asStandIn(apply(native, receiver, [])));
}

export function showOneWindow(): void {
  each(['target', 'currentTarget'], (key) => giveStandIn(Event.prototype, key));
  patch(Event.prototype, 'composedPath', (native, event) =>
    (apply(native, event, []) as unknown[]).map(asStandIn),
  );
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
