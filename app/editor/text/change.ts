import type { Change } from '../../ui/textChange.ts';

/** Offsets into a text. The caret is at `head`. */
export interface Selection {
  anchor: number;
  head: number;
}

export const caretAt = (offset: number): Selection => ({ anchor: offset, head: offset });

export const spanOf = ({ anchor, head }: Selection): { from: number; to: number } => ({
  from: Math.min(anchor, head),
  to: Math.max(anchor, head),
});

export const applyChange = (text: string, { from, to, insert }: Change): string =>
  text.slice(0, from) + insert + text.slice(to);

/** Where a selection ends up when the text changes around it. */
export function selectionAfter({ anchor, head }: Selection, { from, to, insert }: Change): Selection {
  const move = (offset: number): number =>
    offset <= from ? offset : Math.max(offset, to) - to + from + insert.length;
  return { anchor: move(anchor), head: move(head) };
}
