// Colours as the page has computed them.

/** Red, green, blue and alpha, each from 0 to 1. */
export type Colour = [number, number, number, number];

/** `probe` has the browser convert a colour such as `oklch()`. */
export function colourOf(computed: string, probe: HTMLElement): Colour {
  const isRgb = computed.startsWith('rgb');
  if (!isRgb) probe.style.outlineColor = `color-mix(in srgb, ${computed || 'transparent'} 100%, transparent)`;
  const text = isRgb ? computed : getComputedStyle(probe).outlineColor;
  const [red = 0, green = 0, blue = 0, alpha = 1] = (text.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);
  const full = isRgb ? 255 : 1;
  return [red / full, green / full, blue / full, alpha];
}

export const lightness = ([red, green, blue]: Colour): number => 0.299 * red + 0.587 * green + 0.114 * blue;

export const cssOf = (colour: Colour): string =>
  `rgb(${colour
    .slice(0, 3)
    .map((part) => Math.round(part * 255))
    .join(' ')})`;

/** The element and all that it is drawn within, across shadow roots. */
export function lineageOf(element: Element): Element[] {
  const lineage: Element[] = [];
  for (
    let box: Element | null | undefined = element;
    box;
    box = box.parentElement ?? (box.parentNode as ShadowRoot | null)?.host
  )
    lineage.push(box);
  return lineage;
}

/** These boxes' backgrounds, the first on top. Its alpha is how much of the canvas they cover. */
export function backdropOf(boxes: Element[], probe: HTMLElement): Colour {
  const sum: Colour = [0, 0, 0, 0];
  for (const box of boxes) {
    const colour = colourOf(getComputedStyle(box).backgroundColor, probe);
    const share = colour[3] * (1 - sum[3]);
    for (const at of [0, 1, 2] as const) sum[at] += colour[at] * share;
    sum[3] += share;
    if (sum[3] > 0.99) break;
  }
  return sum.map((part, at) => (at < 3 ? part / (sum[3] || 1) : part)) as Colour;
}
