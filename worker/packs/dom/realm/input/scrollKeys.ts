// A key that finds nothing to scroll in a frame scrolls the page around it: here, the lesson.
import { listen, matches, preventDefault, realm } from '../../../../realm/intrinsics.ts';
import { lastly } from '../defaults.ts';

/** These have a use of their own for the arrows, or for the space bar. */
const TAKES_KEYS =
  'textarea, select, audio, video, input:not([type=button], [type=submit], [type=reset], [type=checkbox])';
const TAKES_SPACE = 'button, summary, input';

function canScroll(box: Element, { key, shiftKey }: KeyboardEvent): boolean {
  const isSideways = matches(/Left|Right/, key);
  const style = getComputedStyle(box);
  const overflow = isSideways ? style.overflowX : style.overflowY;
  if (!matches(box === document.documentElement ? /auto|scroll|visible/ : /auto|scroll/, overflow))
    return false;
  const at = isSideways ? box.scrollLeft : box.scrollTop;
  const end = isSideways ? box.scrollWidth - box.clientWidth : box.scrollHeight - box.clientHeight;
  return matches(/Up|Left|Home/, key) || (key === ' ' && shiftKey) ? at >= 1 : at <= end - 1;
}

export function keepScrollKeysInside(): void {
  let pressed: Element | null = null;
  listen(realm, 'pointerdown', ({ target }) => (pressed = target instanceof Element ? target : null), true);
  lastly<KeyboardEvent>('keydown', (event) => {
    const target = event.composedPath()[0];
    if (!event.isTrusted || event.altKey || event.metaKey || !(target instanceof Element)) return;
    if (!matches(/^(Arrow.*|Page.*|Home|End| )$/, event.key)) return;
    const isTaken =
      target.matches(TAKES_KEYS) ||
      (target as HTMLElement).isContentEditable ||
      (event.key === ' ' && target.matches(TAKES_SPACE));
    // A click in a box that scrolls gives it the keys, but not the focus.
    const candidates = [target, pressed];
    for (let at = 0; at < candidates.length; at++)
      for (let box = candidates[at]; box; box = box.parentElement) if (canScroll(box, event)) return;
    if (!isTaken) preventDefault(event);
  });
}
