// Works out how tall the preview should be for its page.
import { PREVIEW_HEIGHT } from '../../../protocol/limits.ts';
import { each, listen, max, nativeSetTimeout, realm } from '../../../realm/intrinsics.ts';
import { tell } from './tell.ts';

const MAX_ELEMENTS_SEARCHED = 500;

let reported = 0;
/** Positioned content adds no height, and comes and goes; so the furthest that it has reached is remembered. */
let floor = 0;
let last = { viewport: 0, flowing: 0, wanted: 0 };
/** Whether the page changed itself while it still had the window of the last measurement. */
let hasChanged = false;

const changes = new MutationObserver(() => {
  hasChanged ||= innerHeight === last.viewport;
  changes.disconnect();
});

function reachOfPositioned(): number {
  let reach = 0;
  const note = (element: Element): void => {
    const { position } = getComputedStyle(element);
    if (position !== 'fixed' && position !== 'absolute') return;
    const { width, height, bottom } = element.getBoundingClientRect();
    if (width <= 1 || height <= 1) return;
    // What is placed against the window needs one of a fair size. Beyond that, overflow tells.
    reach = max(reach, position === 'fixed' || bottom > PREVIEW_HEIGHT.room ? PREVIEW_HEIGHT.room : bottom);
  };
  const all = document.getElementsByTagName('*');
  for (let at = 0; at < MAX_ELEMENTS_SEARCHED && all[at]; at++) note(all[at] as Element);
  each(document.querySelectorAll('dialog[open]'), note);
  return reach;
}

export function reportHeight(): void {
  const root = document.documentElement as HTMLElement | null;
  const viewport = innerHeight;
  // A frame has no layout while it is hidden, as for an instant when its playpen leaves the filled window.
  if (!root || root.getClientRects().length === 0) return;
  const flowing = Math.ceil(root.getBoundingClientRect().height) + (viewport - root.clientHeight);
  // A page that grows with its window would otherwise be chased without end, or shrink to nothing.
  const followsWindow =
    last.viewport > 0 &&
    (flowing - last.flowing) * (viewport - last.viewport) > 0 &&
    !hasChanged &&
    !document.getAnimations().some((animation) => animation instanceof CSSTransition);
  const isSame = flowing === last.flowing;
  if (followsWindow) floor = max(floor, PREVIEW_HEIGHT.room);
  else if (root.scrollHeight > max(root.clientHeight, flowing) + 1) floor = max(floor, root.scrollHeight);
  floor = max(floor, Math.ceil(reachOfPositioned()));
  last = { viewport, flowing, wanted: followsWindow || isSame ? last.wanted : flowing };
  hasChanged = false;
  changes.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });

  const height = max(last.wanted, floor);
  if (height === reported) return;
  reported = height;
  tell({ type: 'resize', height });
}

// Measuring inside the callback can change a size again, which the page would hear of as an error.
const resizes = new ResizeObserver(() => nativeSetTimeout(reportHeight));
let watchedRoot: Element | null = null;

/** Call whenever the document may have a new root. */
export function watchHeight(): void {
  const root = document.documentElement as Element | null;
  if (!root || root === watchedRoot) return;
  // These show things without changing the page's own size.
  if (!watchedRoot)
    each(['toggle', 'click', 'resize'], (type) =>
      listen(realm, type, () => nativeSetTimeout(reportHeight), true),
    );
  watchedRoot = root;
  resizes.disconnect();
  resizes.observe(root);
}
