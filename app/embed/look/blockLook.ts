// For `blend`: the font, colours and corners of the block that a playpen has replaced.
import { mainHolder } from '../markup/source.ts';
import { type Colour, backdropOf, colourOf, cssOf, lightness, lineageOf } from './colour.ts';
import type { Scheme } from './pageScheme.ts';

const MAX_SAMPLED_TEXTS = 3000;
/** Of each kind. One alone may mislead, as a bracket inside a template string does. */
const SAMPLES = 7;

/** Highlighters share no class names, so a token is known by its text. */
const TOKENS = {
  keyword: /^(const|let|var|function|return|if|for|while|await)$/,
  string: /^['"]./,
  number: /^\d+$/,
  comment: /^\/\//,
  type: /^[A-Z][a-z]+$/,
  text: /^[(){}[\];,]+$/,
};

export type Palette = Partial<Record<keyof typeof TOKENS, string>>;

function commonest(colours: string[]): string | undefined {
  const countOf = (colour: string): number => colours.filter((other) => other === colour).length;
  return colours.toSorted((a, b) => countOf(b) - countOf(a))[0];
}

/** From all the page's blocks, since one of them may have no string, say, until the reader types one. */
export function paletteOf(root: ParentNode): Palette {
  const kinds = Object.entries(TOKENS).map(([name, pattern]) => ({ name, pattern, colours: [] as string[] }));
  let left = MAX_SAMPLED_TEXTS;
  for (const host of root.querySelectorAll('js-playpen[blend]')) {
    const texts = document.createTreeWalker(mainHolder(host), NodeFilter.SHOW_TEXT);
    let quote = '';
    while (texts.nextNode() && --left > 0) {
      const { parentElement, nodeValue } = texts.currentNode;
      const text = quote + (nodeValue ?? '').trim();
      // Some themes colour the quotation marks apart from the string.
      quote = /^['"]$/.test(text) ? text : '';
      for (const { pattern, colours } of kinds)
        if (parentElement?.localName === 'span' && colours.length < SAMPLES && pattern.test(text))
          colours.push(getComputedStyle(parentElement).color);
    }
  }
  return Object.fromEntries(kinds.map(({ name, colours }) => [name, commonest(colours)]));
}

export interface BlockLook {
  /** Undefined for a block with no background of its own. */
  scheme?: Scheme;
  /** The `--block-*` variables of theme.css. */
  variables: Record<string, string | undefined>;
}

export function blockLookOf(host: Element, palette: Palette, probe: HTMLElement): BlockLook {
  const holder = mainHolder(host);
  const lineage = lineageOf(holder);
  const boxes = lineage.slice(0, lineage.indexOf(host));
  const styles = boxes.map((box) => getComputedStyle(box));
  const { color, fontFamily } = getComputedStyle(holder);
  const corner = (name: 'borderTopRightRadius' | 'borderBottomRightRadius'): string =>
    `${Math.max(0, ...styles.slice(boxes.length > 1 ? 1 : 0).map((style) => parseFloat(style[name]) || 0))}px`;
  const shape = {
    font: fontFamily,
    radius: corner('borderBottomRightRadius'),
    'top-radius': corner('borderTopRightRadius'),
    border: styles.findLast(({ borderBottomWidth }) => parseFloat(borderBottomWidth) > 0)?.borderBottomColor,
  };

  const background = backdropOf(lineage, probe);
  if (background[3] < 0.5 || backdropOf(boxes, probe)[3] === 0) return { variables: shape };
  const contrast = (colour: Colour): number => Math.abs(lightness(colour) - lightness(background));
  const [text] = [color, palette.text ?? color]
    .map((each) => colourOf(each, probe))
    .sort((a, b) => contrast(b) - contrast(a));
  const [ink, paper] = [cssOf(text as Colour), cssOf(background)];
  const tint = (percent: number): string => `color-mix(in srgb, ${ink} ${percent}%, ${paper})`;
  return {
    scheme: lightness(background) < 0.5 ? 'dark' : 'light',
    variables: {
      ...palette,
      ...shape,
      text: ink,
      background: paper,
      raised: tint(3),
      border: shape.border ?? tint(12),
    },
  };
}
