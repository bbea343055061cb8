import type { KeyboardEvent, ReactNode } from 'react';
import type { Command } from './command.ts';
import { openMenu } from './menu.ts';

interface Props {
  /** Names the button and its menu. */
  label: string;
  className: string;
  part?: string;
  /** Asked for when the menu opens. */
  commands(): Command[];
  children: ReactNode;
}

export function MenuButton({ label, commands, children, ...looks }: Props): ReactNode {
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    openMenu(event.currentTarget, commands(), { label, startsAtEnd: event.key === 'ArrowUp' });
  }
  return (
    <button
      type="button"
      {...looks}
      aria-label={label}
      aria-haspopup="menu"
      aria-expanded="false"
      onClick={({ currentTarget }) => openMenu(currentTarget, commands(), { label })}
      onKeyDown={onKeyDown}
    >
      {children}
    </button>
  );
}
