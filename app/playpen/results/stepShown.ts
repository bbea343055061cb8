// What of a run's results had come about by the moment on show.
import type { Item } from '../../console/transcript.ts';
import type { RunError } from '../../runner/index.ts';
import type { ShownStep } from '../../stepper/types.ts';

export const hasHappened = ({ moment = Infinity }: RunError, step: ShownStep): boolean =>
  step.isLast || moment <= step.index;

/** The console as it was at a moment. */
export function itemsUpTo(items: Item[], step: ShownStep | null): Item[] {
  if (!step) return [];
  let [entries, end] = [0, 0];
  while (entries < step.printed && end < items.length) if (items[end++]?.kind === 'entry') entries++;
  if (step.isLast) return items;
  return items.filter((item, at) =>
    item.kind === 'error' ? hasHappened(item.error, step) : at < end && item.kind !== 'value',
  );
}
