// How much larger than 16 px the reader wants text. theme.css works out the same for the interface.
import { type RefObject, useEffect, useState } from 'react';
import type { Metrics } from '../../editor/types.ts';

const USUAL_PX = 16;
/** Of the interface, at the usual size. */
const INTERFACE_PX = 13;

/** `reader` is the browser's setting. `page` is that, or the page's root size if it is larger. */
export function textScales(): { reader: number; page: number } {
  const probe = document.documentElement.appendChild(document.createElement('div'));
  probe.style.cssText = 'all:initial!important;display:none!important';
  const [reader, root] = [probe, document.documentElement].map(
    (element) => parseFloat(getComputedStyle(element).fontSize) / USUAL_PX,
  ) as [number, number];
  probe.remove();
  return { reader, page: Math.max(reader, root) };
}

/** Metrics that were chosen at the scale `chosenAt`, kept in proportion as `ruler`, one em wide, changes. */
export function useScaledMetrics(
  metrics: Metrics,
  chosenAt: number,
  ruler: RefObject<HTMLElement | null>,
): Metrics & { scale: number } {
  const [scale, setScale] = useState(chosenAt);
  useEffect(() => {
    const observer = new ResizeObserver(([change]) => {
      const measured = (change?.contentRect.width ?? 0) / INTERFACE_PX;
      if (measured) setScale((known) => (Math.abs(measured - known) > 0.01 ? measured : known));
    });
    observer.observe(ruler.current as HTMLElement);
    return () => observer.disconnect();
  }, [ruler]);
  const by = scale / chosenAt;
  return {
    fontSize: metrics.fontSize * by,
    lineHeight: Math.round(metrics.lineHeight * by),
    padding: Math.round(metrics.padding * by),
    scale,
  };
}
