import consoleCss from '../console/console.css?inline';
import editorCss from '../editor/editor.css?inline';
import controlsCss from './controls.css?inline';
import { keepFocusIn } from './focusKeeper.ts';
import layoutCss from './layout.css?inline';
import playpenCss from './playpen.css?inline';
import printCss from './print.css?inline';
import themeCss from './theme.css?inline';

let sheet: CSSStyleSheet | undefined;

/** Constructed sheets are shared by every playpen, and no content security policy forbids them. */
export function styledShadowOf(host: HTMLElement): ShadowRoot {
  if (!sheet)
    (sheet = new CSSStyleSheet()).replaceSync(
      themeCss + controlsCss + playpenCss + editorCss + consoleCss + layoutCss + printCss,
    );
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  if (root.adoptedStyleSheets.includes(sheet)) return root;
  root.adoptedStyleSheets = [sheet];
  keepFocusIn(root);
  // From outside, typing here looks like keys pressed on the page, and would fire its shortcuts.
  for (const type of ['keydown', 'keypress', 'keyup']) {
    root.addEventListener(type, (event) => {
      if ((event.target as Element).matches('textarea, input') && (event as KeyboardEvent).key !== 'Tab')
        event.stopPropagation();
    });
  }
  return root;
}
