const CONTROL = 'button, a, select, summary';
/** Beyond these, the reader is clicking on and on by choice, as through a row of alerts. */
const ACCIDENTAL_CLICKS = [2, 3];

/**
 * A click may close a menu, remove a row or scroll the page. The rest of a double click is then
 * ignored, since the reader never aimed at what has come to lie under the pointer.
 */
export function keepDoubleClicksOnTarget(root: ShadowRoot): void {
  let aimedAt: Element | null = null;
  function screen(event: Event): void {
    const { detail: count, type, target } = event as MouseEvent;
    const control = (target as Element).closest(CONTROL);
    if (type === 'mousedown' && count === 1) aimedAt = control;
    if (!ACCIDENTAL_CLICKS.includes(count) || !aimedAt || control === aimedAt) return;
    event.preventDefault();
    event.stopPropagation();
  }
  for (const type of ['mousedown', 'click', 'dblclick']) root.addEventListener(type, screen, true);
}
