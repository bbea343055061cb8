import type { ReactNode } from 'react';

const PATHS = {
  run: 'M5 3.2v9.6L12.6 8z',
  step: 'M2.5 9a5.5 5.5 0 0 1 10-2.5M13 3v4H9M8 12a.6.6 0 1 0 .01 0',
  stop: 'M4.5 4.5h7v7h-7z',
  shrink: 'M6.5 2.5v4h-4M9.5 13.5v-4h4',
  lock: 'M4 7.5h8v5.5H4zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  plus: 'M3.5 8h9M8 3.5v9',
  tick: 'M3 8.5l3.5 3.5L13 4.5',
  down: 'M4 6l4 4 4-4',
  folder: 'M2 4.5v8h12V5.5H7.5l-1.5-2H2z',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  more: 'M3 8a.5.5 0 1 0 .01 0M8 8a.5.5 0 1 0 .01 0M13 8a.5.5 0 1 0 .01 0',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
