import { type RefObject, useEffect, useLayoutEffect } from 'react';
import { useMember } from '../../ui/useStore.ts';
import type { Layout } from '../model/layout.ts';
import { fillWindow } from './fillWindow.ts';

/** In pixels: two columns that each hold some forty characters. */
const WIDE = 760;

/** Tells the layout of an embedded playpen how much room it has, and fills the window when that is asked for. */
export function useLayout(frame: RefObject<HTMLElement | null>, layout: Layout, isEmbedded: boolean): void {
  const fillsWindow = useMember(layout, 'fillsWindow');

  useEffect(() => {
    if (!isEmbedded) return;
    const observer = new ResizeObserver(([entry]) => {
      const isWide = (entry as ResizeObserverEntry).contentRect.width >= WIDE;
      if (isWide !== layout.get().isWide) layout.set({ isWide });
    });
    observer.observe(frame.current as HTMLElement);
    return () => {
      observer.disconnect();
      layout.set({ fillsWindow: false });
    };
  }, [frame, layout, isEmbedded]);

  useLayoutEffect(() => {
    if (!fillsWindow) return;
    return fillWindow(frame.current?.parentElement as HTMLElement, () => layout.set({ fillsWindow: false }));
  }, [frame, layout, fillsWindow]);
}
