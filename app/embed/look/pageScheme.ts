import { backdropOf, colourOf, lightness, lineageOf } from './colour.ts';

export type Scheme = 'light' | 'dark';

/** A page with a dark mode often has no styles for its light one. */
let hasBeenDark = false;

function declaredScheme(host: Element): Scheme | undefined {
  const own = getComputedStyle(host).colorScheme;
  const words =
    own === 'normal'
      ? (document.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content ?? '')
      : own;
  const [light, dark] = ['light', 'dark'].map((word) => words.includes(word));
  if (light === dark) return undefined;
  return dark ? 'dark' : 'light';
}

const namedScheme = (host: Element): Scheme | undefined =>
  (['dark', 'light'] as const).find((name) =>
    host.closest(`:is(html,body):is(.${name},[data-theme=${name}])`),
  );

/** Text that is not the browser's own black tells of an image behind it, or of a canvas left white on purpose. */
function schemeByText(host: Element, probe: HTMLElement): Scheme | undefined {
  const text = lightness(colourOf(getComputedStyle(host).color, probe));
  if (text === 0) return undefined;
  return text > 0.6 ? 'dark' : 'light';
}

/** How the page looks around this element; undefined where it has no look of its own. */
export function pageSchemeAt(host: Element, probe: HTMLElement): Scheme | undefined {
  const backdrop = backdropOf(lineageOf(host), probe);
  const isOpaque = backdrop[3] > 0.5;
  const byBackdrop = lightness(backdrop) < 0.5 ? 'dark' : 'light';
  const scheme = isOpaque
    ? byBackdrop
    : (declaredScheme(host) ?? namedScheme(host) ?? schemeByText(host, probe));
  hasBeenDark ||= scheme === 'dark';
  return scheme ?? (hasBeenDark ? 'light' : undefined);
}
