// Tells the host when the page as a whole listens for keys, as a game does, and when the reader wants out of it.
import { standIn } from '../../../../realm/globals/standIn.ts';
import { apply, each, listen, preventDefault, realm, stopEvent } from '../../../../realm/intrinsics.ts';
import { patch, patchSetter } from '../../../../realm/patch.ts';
import { tell } from '../tell.ts';

const KEY_EVENTS = ['keydown', 'keyup', 'keypress'];

let wantsKeys = false;
let hasEscaped = false;

function noteListener(target: unknown): void {
  const isWholePage = [undefined, realm, standIn, document, document.documentElement, document.body].includes(
    target as never,
  );
  if (wantsKeys || !isWholePage) return;
  wantsKeys = true;
  tell({ type: 'keys', wanted: true });
}

/** As in the editors, Esc and then Tab leaves, whatever the page does with either. */
function onKey(event: KeyboardEvent): void {
  if (!event.isTrusted || event.key === 'Shift') return;
  if (event.key === 'Tab' && hasEscaped && wantsKeys) {
    stopEvent(event);
    preventDefault(event);
    tell({ type: 'keys', wanted: false });
  }
  hasEscaped = event.key === 'Escape';
}

export function watchKeys(): void {
  listen(realm, 'keydown', onKey, true);
  patch(EventTarget.prototype, 'addEventListener', (native, target, args) => {
    if (KEY_EVENTS.includes(args[0] as string)) noteListener(target);
    return apply(native, target, args);
  });
  each([realm, Document.prototype, HTMLElement.prototype], (holder) =>
    each(KEY_EVENTS, (type) =>
      patchSetter(holder, `on${type}`, (native, target, args) => {
        if (args[0]) noteListener(target);
        return apply(native, target, args);
      }),
    ),
  );
}
