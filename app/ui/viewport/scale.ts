/** How much a transform or a zoom has enlarged an element on screen. */
export function scaleOf(element: HTMLElement): number {
  const [shown, laidOut] = [element.getBoundingClientRect().width, element.offsetWidth];
  // The second is rounded to whole pixels.
  return Math.abs(shown - laidOut) < 1 ? 1 : shown / laidOut;
}
