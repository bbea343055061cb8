const CONTROL = 'button, a, select, summary';
/** Beyond these, the reader is clicking on and on by choice, as through a row of alerts. */
const ACCIDENTAL_CLICKS = [2, 3];

/** Lasts until the next fresh click. It listens on the whole page, over which a menu may have hung. */
function keepRepeatsOn(control: Element): void {
  const over = new AbortController();
  function screen(event: Event): void {
    const { detail: count, type } = event as MouseEvent;
    if (type === 'mousedown' && count === 1) over.abort();
    if (!ACCIDENTAL_CLICKS.includes(count) || event.composedPath().includes(control)) return;
    event.preventDefault();
    event.stopPropagation();
  }
  for (const type of ['mousedown', 'click', 'dblclick'])
    addEventListener(type, screen, { capture: true, signal: over.signal });
}

/**
 * A click may close a menu, remove a row or scroll the page. The rest of a double click is then
 * ignored, since the reader never aimed at what has come to lie under the pointer.
 */
export function keepDoubleClicksOnTarget(root: ShadowRoot): void {
  root.addEventListener('mousedown', (event) => {
    const control = (event.target as Element).closest(CONTROL);
    if (control && (event as MouseEvent).detail === 1) keepRepeatsOn(control);
  });
}
