// Monaco has one theme for the whole page. Ours only numbers the token colours; monaco.css maps
// the numbers to CSS variables, so each playpen can have a look of its own.
import { editor } from 'monaco-editor/editor';
import iconFont from '../../../node_modules/monaco-editor/esm/vs/base/browser/ui/codicons/codicon/codicon.ttf?inline';
import overrides from './monaco.css?inline';
import { monacoSheets } from './sheets.ts';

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

let sheet: CSSStyleSheet | undefined;

function prepare(): CSSStyleSheet {
  editor.defineTheme(THEME, {
    base: 'vs',
    inherit: false,
    colors: {},
    encodedTokensColors: TOKENS.map((_, index) => colourOf(index)),
    rules: TOKENS.flatMap((tokens, index) => tokens.map((token) => ({ token, foreground: colourOf(index) }))),
  });
  // From bytes, so that no `font-src` policy applies.
  const bytes = Uint8Array.from(atob(iconFont.slice(iconFont.indexOf(',') + 1)), (char) =>
    char.charCodeAt(0),
  );
  document.fonts.add(new FontFace('playpen-codicon', bytes));
  const prepared = new CSSStyleSheet();
  prepared.replaceSync(monacoSheets.join('\n') + overrides);
  return prepared;
}

export function styleForMonaco(root: ShadowRoot): void {
  sheet ??= prepare();
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
