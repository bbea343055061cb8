// The line between the code and the results, and where the reader has put it.
import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { Splitter } from '../ui/Splitter.tsx';
import { readStored, writeStored } from '../ui/storage.ts';

const KEY = 'playpen:layout';
const VERSION = 1;
/** The code's share of the room, in percent. */
const SPLIT = { min: 20, max: 80, step: 5 };
export const USUAL_SPLIT = 55;

/** As in split.css. */
const stacking = matchMedia('(max-width: 47.5em)');
function followStacking(listener: () => void): () => void {
  stacking.addEventListener('change', listener);
  return () => stacking.removeEventListener('change', listener);
}

/** Null until the reader has chosen. */
export function useSplit(): [number | null, (split: number | null) => void] {
  const [split, setSplit] = useState(() => {
    const stored = Object(readStored(KEY)) as { version?: unknown; split: number };
    return stored.version === VERSION && stored.split >= SPLIT.min && stored.split <= SPLIT.max
      ? stored.split
      : null;
  });
  function choose(chosen: number | null): void {
    setSplit(chosen);
    writeStored(KEY, chosen === null ? null : { version: VERSION, split: chosen });
  }
  return [split, choose];
}

/** Stacked, the code takes only the room that it needs until the reader chooses. */
function shareOfHeight({ parentElement: area }: HTMLElement): number {
  return (100 * (area?.querySelector('.editor')?.clientHeight ?? 0)) / (area?.clientHeight ?? 1);
}

export function Divider({
  split,
  onChange,
}: {
  split: number;
  onChange(split: number | null): void;
}): ReactNode {
  const isStacked = useSyncExternalStore(followStacking, () => stacking.matches);
  return (
    <Splitter
      label="Share of the room for the code"
      orientation={isStacked ? 'horizontal' : 'vertical'}
      value={split}
      measure={isStacked ? shareOfHeight : undefined}
      {...SPLIT}
      perPixel={({ parentElement: area }) =>
        100 / ((isStacked ? area?.clientHeight : area?.clientWidth) ?? 1)
      }
      onChange={onChange}
    />
  );
}
