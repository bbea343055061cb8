// What the console shows, in the order that it happened.
import type { Entry, Question, RunError, RunResult } from '../runner/index.ts';

export type Item =
  | { kind: 'entry'; entry: Entry }
  | { kind: 'error'; error: RunError }
  | { kind: 'value'; value: NonNullable<RunResult['value']> }
  /** A line typed at the prompt. */
  | { kind: 'input'; text: string }
  | { kind: 'answer'; question: Question; answer: string }
  | { kind: 'note'; text: string };

export interface Shown {
  id: number;
  item: Item;
  /** For a group's label: whether its entries are hidden. */
  collapsed?: boolean;
}

const isGroup = (item: Item): boolean => item.kind === 'entry' && item.entry.level.startsWith('group');

/** Leaves out what `console.clear` removed and what closed groups hide. */
export function visibleItems(items: Item[], toggled: ReadonlySet<number>): Shown[] {
  let shown: Shown[] = [];
  let hiddenBelow = Infinity;
  items.forEach((item, id) => {
    if (item.kind !== 'entry') return void shown.push({ id, item });
    const { level, group = 0 } = item.entry;
    if (level === 'clear') shown = shown.filter((kept) => kept.item.kind === 'error');
    if (group > hiddenBelow) return;
    const collapsed = isGroup(item) ? (level === 'groupCollapsed') !== toggled.has(id) : undefined;
    hiddenBelow = collapsed ? group : Infinity;
    shown.push({ id, item, collapsed });
  });
  return shown;
}
