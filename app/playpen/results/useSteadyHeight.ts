import { type RefObject, useEffect } from 'react';
import type { Runs } from '../model/runs.ts';

/** Long enough for the last of a run's output to be drawn. */
const SETTLE_MS = 150;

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
