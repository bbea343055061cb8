import { scaleOf } from '../../ui/viewport/scale.ts';
import { reveal } from '../../ui/viewport/scrolling.ts';

/** In pixels: room for the toolbar above, and a little air below. */
const CLEARANCE = { above: 44, below: 12 };

/** The page follows the results as they grow, until the reader does anything else. Returns what ends it sooner. */
export function keepInView(element: HTMLElement): () => void {
  const over = new AbortController();
  const growth = new ResizeObserver(() => {
    const [{ top, bottom }, scale] = [element.getBoundingClientRect(), scaleOf(element)];
    // What is taller than the window is shown from its top, or from where it wants an answer.
    const asked = element.querySelector('.question, .prompt-line:focus-within, .kind-error');
    reveal(element, { top: top - CLEARANCE.above * scale, bottom: bottom + CLEARANCE.below * scale });
    if (asked) reveal(element, (asked.closest('.log') ?? asked).getBoundingClientRect());
  });
  growth.observe(element);
  // The key or click that asked for this may still be on its way up.
  const since = performance.now();
  const stop = ({ timeStamp }: Event): unknown => timeStamp > since && over.abort();
  for (const type of ['wheel', 'keydown', 'pointerdown'])
    addEventListener(type, stop, { capture: true, passive: true, signal: over.signal });
  // A click in the preview reaches the page only as this.
  addEventListener('blur', stop, { signal: over.signal });
  over.signal.onabort = () => growth.disconnect();
  return () => over.abort();
}
