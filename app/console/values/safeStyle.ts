// The part of a `%c` style that can only decorate its own text: no URLs, positions or huge sizes.
import type { CSSProperties } from 'react';

const LENGTH =
  /^(0|(\d|[1-3]\d|4[0-8])(\.\d+)?px|([0-2](\.\d+)?|3)r?em|([1-9]\d|[12]\d\d)%|(x-)?(small|large)|medium|larger|smaller)$/;
const SIDES = ['Top', 'Right', 'Bottom', 'Left'];
const FREE = [
  'color',
  'backgroundColor',
  'fontWeight',
  'fontStyle',
  'fontFamily',
  'textDecorationLine',
  'textTransform',
  'borderColor',
  'borderStyle',
];
const SIZED = [
  'fontSize',
  'borderRadius',
  'borderWidth',
  'letterSpacing',
  ...SIDES.map((side) => `padding${side}`),
];

export function safeStyle(css: string): CSSProperties {
  const parsed = document.createElement('span').style;
  parsed.cssText = css;
  const values = parsed as unknown as Record<string, string>;
  const kept = [
    ...FREE.filter((name) => values[name] && !/(url|var|attr|env)\(|\\/i.test(values[name])),
    ...SIZED.filter((name) => LENGTH.test(values[name] ?? '')),
  ];
  return Object.fromEntries(kept.map((name) => [name, values[name]]));
}
