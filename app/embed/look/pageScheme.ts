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
  return light === dark ? undefined : dark ? 'dark' : 'light';
}

const namedScheme = (host: Element): Scheme | undefined =>
  (['dark', 'light'] as const).find((name) =>
    host.closest(`:is(html,body):is(.${name},[data-theme=${name}])`),
  );

/** How the page looks around this element; undefined where it has no look of its own. */
export function pageSchemeAt(host: Element, probe: HTMLElement): Scheme | undefined {
  const backdrop = backdropOf(lineageOf(host), probe);
  const text = lightness(colourOf(getComputedStyle(host).color, probe));
  // Text that is not the browser's own black tells of an image behind it, or of a canvas left white on purpose.
  const byText = text > 0.6 ? 'dark' : text > 0 ? 'light' : undefined;
  const scheme =
    backdrop[3] > 0.5
      ? lightness(backdrop) < 0.5
        ? 'dark'
        : 'light'
      : (declaredScheme(host) ?? namedScheme(host) ?? byText);
  hasBeenDark ||= scheme === 'dark';
  return scheme ?? (hasBeenDark ? 'light' : undefined);
}
