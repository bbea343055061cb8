// An expandable value, with the keyboard behaviour of an ARIA tree.
import { type KeyboardEvent, type MouseEvent, type ReactNode, useRef, useState } from 'react';
import type { Snapshot } from '../../runner/index.ts';
import { keyOf, leaf, preview } from './preview.tsx';

/** A pointer that moved further between press and release was selecting text. */
const CLICK_SLOP_PX = 4;

type Rows = NonNullable<Extract<Snapshot, { type: 'object' }>['rows']>;

/** An item's index is its position, plus the holes that were folded before it. */
function labelled(rows: Rows, isList: boolean): Rows {
  let index = 0;
  return rows.map((row) => {
    if (row.key !== undefined || !isList) return row;
    const remark = row.value.type === 'note' ? /^<(\d+) empty|^\.\.\./.exec(row.value.text) : null;
    index += Number(remark?.[1] ?? 1);
    return remark ? row : { ...row, key: String(index - 1) };
  });
}

function TreeItem({
  value,
  label,
  isRoot,
}: {
  value: Snapshot;
  label?: string | Snapshot;
  isRoot?: boolean;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const pressed = useRef<MouseEvent | null>(null);
  const rows =
    value.type === 'object' && value.rows?.length ? labelled(value.rows, value.shape === 'list') : null;

  function onClick({ clientX, clientY, shiftKey }: MouseEvent): void {
    const { clientX: x = clientX, clientY: y = clientY } = pressed.current ?? {};
    pressed.current = null;
    if (!shiftKey && Math.hypot(clientX - x, clientY - y) <= CLICK_SLOP_PX) setOpen(rows !== null && !isOpen);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const item = event.currentTarget;
    if (event.target !== item) return;
    const items = [...(item.closest('[role=tree]')?.querySelectorAll<HTMLElement>('[role=treeitem]') ?? [])];
    const next = (): void => items[items.indexOf(item) + 1]?.focus();
    const toggle = (): void => setOpen(rows !== null && !isOpen);
    const action = {
      ArrowDown: next,
      ArrowUp: () => items[items.indexOf(item) - 1]?.focus(),
      ArrowRight: isOpen ? next : toggle,
      ArrowLeft: isOpen ? toggle : () => item.parentElement?.closest<HTMLElement>('[role=treeitem]')?.focus(),
      Home: () => items[0]?.focus(),
      End: () => items.at(-1)?.focus(),
      Enter: toggle,
      ' ': toggle,
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  return (
    <span
      role="treeitem"
      aria-expanded={rows ? isOpen : undefined}
      tabIndex={isRoot ? 0 : -1}
      onKeyDown={onKeyDown}
    >
      <span className="tree-label" onMouseDown={(event) => (pressed.current = event)} onClick={onClick}>
        {keyOf(label)}
        {value.type === 'object' ? preview(value, isRoot ? 0 : 1) : leaf(value)}
      </span>
      {isOpen && (
        <span role="group">
          {rows?.map((row, at) => (
            <TreeItem key={at} value={row.value} label={row.key} />
          ))}
        </span>
      )}
    </span>
  );
}

export function ValueTree({
  value,
  text,
  label,
}: {
  value: Snapshot;
  text: string;
  label: string;
}): ReactNode {
  if (value.type !== 'object' || !value.rows?.length) {
    return <span className={`value-${value.type === 'object' ? 'head' : value.type}`}>{text}</span>;
  }
  return (
    <span role="tree" aria-label={label}>
      <TreeItem value={value} isRoot />
    </span>
  );
}
