// Monaco has one theme for the whole page. Ours only numbers the token colours; monaco.css maps
// the numbers to CSS variables, so each playpen can have a look of its own.
import { editor } from 'monaco-editor/editor';
import { shared } from './shared.ts';
import overrides from './monaco.css?inline';
import { monacoSheets } from './sheets.ts';

const ICONS_AFTER_MS = 500;

export const THEME = 'playpen';

/** In the order of the classes `mtk1` to `mtk6`. */
const TOKENS = [
  [''],
  ['keyword', 'tag', 'metatag'],
  ['string', 'regexp', 'attribute.value'],
  ['comment'],
  ['number', 'attribute.value.number', 'attribute.value.unit'],
  ['type', 'attribute.name'],
];
const colourOf = (index: number): string => `00000${index + 1}`;

/** A tenth of Monaco's weight, and typing needs none of it. */
let loadIcons: (() => Promise<unknown>) | undefined;
let sheet: CSSStyleSheet | undefined;

function prepare(): CSSStyleSheet {
  editor.defineTheme(THEME, {
    base: 'vs',
    inherit: false,
    colors: {},
    encodedTokensColors: TOKENS.map((_, index) => colourOf(index)),
    rules: TOKENS.flatMap((tokens, index) => tokens.map((token) => ({ token, foreground: colourOf(index) }))),
  });
  const prepared = new CSSStyleSheet();
  prepared.replaceSync(monacoSheets.join('\n') + overrides);
  return prepared;
}

export function styleForMonaco(root: ShadowRoot): void {
  sheet ??= prepare();
  const load = (loadIcons ??= shared.optional('the editor’s icons', () => import('./icons.ts')));
  setTimeout(() => load().catch(({ message }: Error) => console.warn(message)), ICONS_AFTER_MS);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
