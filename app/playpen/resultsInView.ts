// Keeps the results where the reader can see them, and the page around them still.
import { type RefObject, useEffect } from 'react';
import { reveal, scaleOf } from '../editor/scrolling.ts';
import type { Runs } from './runs.ts';

/** Long enough for the last of a run's output to be drawn. */
const SETTLE_MS = 150;
/** In pixels: room for the toolbar above, and a little air below. */
const CLEARANCE = { above: 44, below: 12 };

/** A rerun empties the results, so they keep their height until it has refilled them. */
export function useSteadyHeight(panel: RefObject<HTMLElement | null>, runs: Runs): void {
  useEffect(() => {
    let before = runs.get();
    let release: ReturnType<typeof setTimeout>;
    const hold = (height: number): unknown => panel.current?.style.setProperty('--held', `${height}px`);
    // A store's listeners run before React has redrawn anything.
    return runs.subscribe(() => {
      const now = runs.get();
      if (now.id !== before.id) hold(now.status === 'running' ? (panel.current?.offsetHeight ?? 0) : 0);
      if (now.status === 'running') clearTimeout(release);
      else if (before.status === 'running') release = setTimeout(hold, SETTLE_MS, 0);
      before = now;
    });
  }, [panel, runs]);
}

/** From the moment of `attention` the page follows the results as they grow, until the reader does anything else. */
export function useBroughtIntoView(panel: RefObject<HTMLElement | null>, attention: object | null): void {
  useEffect(() => {
    const element = panel.current;
    if (!attention || !element) return;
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
  }, [panel, attention]);
}
