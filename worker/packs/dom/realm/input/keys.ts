// Tells the host when the page listens for keys, as a game does, and when the reader wants out of it.
import { standIn } from '../../../../realm/globals/standIn.ts';
import { apply, each, listen, preventDefault, realm, stopEvent } from '../../../../realm/intrinsics.ts';
import { patch, patchSetter } from '../../../../realm/patch.ts';
import { tell } from '../tell.ts';

const KEY_EVENTS = ['keydown', 'keyup', 'keypress'];
/** Unlike a field, such an element gives no sign that it must be clicked first. */
const BOARD =
  '[tabindex]:not(input, textarea, select, button, a, [contenteditable], [role], [tabindex="-1"])';

let hasListener = false;
let wantsKeys = false;
/** The element that listens, where the page as a whole does not. */
let board: HTMLElement | undefined;
let hasEscaped = false;

function noteListener(target: unknown): void {
  hasListener = true;
  if (wantsKeys) return;
  const wholePage = [undefined, realm, standIn, document, document.documentElement, document.body];
  if (!wholePage.includes(target as never)) {
    if (!(target instanceof HTMLElement && target.matches(BOARD))) return;
    board = target;
  }
  wantsKeys = true;
  tell({ type: 'keys', wanted: true });
}

/** As in the editors, Esc and then Tab leaves, whatever the page does with either. */
function onKey(event: KeyboardEvent): void {
  if (!event.isTrusted || event.key === 'Shift') return;
  if (event.key === 'Tab' && hasEscaped && hasListener) {
    stopEvent(event);
    preventDefault(event);
    tell({ type: 'keys', wanted: false });
  }
  hasEscaped = event.key === 'Escape';
}

function onFocus(): void {
  if (document.activeElement === document.body) board?.focus({ preventScroll: true });
}

export function watchKeys(): void {
  listen(realm, 'keydown', onKey, true);
  listen(realm, 'focus', onFocus);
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
