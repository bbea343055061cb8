import type { ReactNode } from 'react';

const PATHS = {
  run: 'M5 3.2v9.6L12.6 8z',
  step: 'M2.5 9a5.5 5.5 0 0 1 10-2.5M13 3v4H9M8 12a.6.6 0 1 0 .01 0',
  stop: 'M4.5 4.5h7v7h-7z',
  copy: 'M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1',
  plus: 'M3.5 8h9M8 3.5v9',
  minus: 'M3.5 8h9',
  bulb: 'M6.3 14h3.4M6 11.5C6 9.5 4 9 4 6a4 4 0 0 1 8 0c0 3-2 3.5-2 5.5z',
  back: 'M13 8H3.5M7 4 3 8l4 4',
  tick: 'M3 8.5l3.5 3.5L13 4.5',
  format: 'M2.5 3.5h11M6 6.5h7.5M6 9.5h5M2.5 12.5h8',
  open: 'M9.5 2.5h4v4M13.5 2.5 8 8M6.5 3.5h-4v10h10v-4',
  rename: 'M2.5 13.5 3 10.5l8-8L13.5 5l-8 8z',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  more: 'M3 8a.5.5 0 1 0 .01 0M8 8a.5.5 0 1 0 .01 0M13 8a.5.5 0 1 0 .01 0',
  reset: 'M2.8 9.5a5.3 5.3 0 1 0 .7-4.3M3 2v3.5h3.5',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
