// Swaps the light editor for Monaco once the reader goes to edit, at a moment when they will not notice.
import { loadMonaco } from './loadMonaco.ts';
import { type DOMAttributes, type RefObject, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { savesData } from '../ui/saveData.ts';
import type { Editing } from './editing.ts';
import type { MonacoEditor } from './monaco/index.ts';
import type { MonacoProps } from './types.ts';

/** A click may be the first of two or three, which must all go to one editor. */
const MULTI_CLICK_MS = 400;
const RETRY_MS = 50;
/** A pointer that stays this long on the code has Monaco fetched, ahead of the click. */
const REST_MS = 300;

/** Gives Monaco, once it is there, and the listeners for the element around the light editor. */
export function useHandover(
  editing: Editing,
  container: RefObject<HTMLElement | null>,
  latest: RefObject<MonacoProps>,
  { fills, readOnly }: MonacoProps,
): [MonacoEditor | null, DOMAttributes<HTMLElement>] {
  const [monaco, setMonaco] = useState<MonacoEditor | null>(null);
  const [requests, setRequests] = useState(fills ? 1 : 0);
  const pointerBusyUntil = useRef(0);
  const resting = useRef<ReturnType<typeof setTimeout>>(undefined);

  const isWanted = requests > 0 && !monaco && !readOnly;
  useEffect(() => {
    if (!isWanted) return;
    let timer: ReturnType<typeof setTimeout>;
    let cancelled = false;
    void loadMonaco().then(function swap(loaded) {
      const light = editing.surface.current;
      if (!loaded || cancelled || !container.current || !light) return;
      if (editing.isComposing || performance.now() < pointerBusyUntil.current)
        return void (timer = setTimeout(swap, RETRY_MS, loaded));
      light.save();
      const created = new loaded.MonacoEditor(container.current, latest.current as MonacoProps, editing);
      if ((light.input.getRootNode() as ShadowRoot).activeElement === light.input) created.input.focus();
      editing.surface.current = created;
      flushSync(() => setMonaco(created));
    });
    return () => {
      cancelled = true;
      clearTimeout(timer);
    };
  }, [isWanted, requests, editing, container, latest]);

  useEffect(() => () => monaco?.dispose(), [monaco]);

  const release = (): void => void (pointerBusyUntil.current = performance.now() + MULTI_CLICK_MS);
  const listeners: DOMAttributes<HTMLElement> = {
    onFocus: () => setRequests(requests + 1),
    onPointerDown() {
      pointerBusyUntil.current = Infinity;
      addEventListener('pointerup', release, { once: true, capture: true });
    },
    onPointerMove({ pointerType }) {
      clearTimeout(resting.current);
      if (pointerType === 'mouse' && !readOnly && !savesData())
        resting.current = setTimeout(() => void loadMonaco(), REST_MS);
    },
    onPointerLeave: () => clearTimeout(resting.current),
    onPointerCancel: release,
    // The browser's own menu swallows the release of the button.
    onKeyUp: () => (pointerBusyUntil.current = 0),
  };
  return [monaco, monaco ? {} : listeners];
}
