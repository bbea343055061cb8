import consoleCss from '../console/console.css?inline';
import editorCss from '../editor/editor.css?inline';
import controlsCss from './controls.css?inline';
import { keepDoubleClicksOnTarget } from './doubleClicks.ts';
import layoutCss from './layout.css?inline';
import menuCss from './menu.css?inline';
import playpenCss from './playpen.css?inline';
import printCss from './print.css?inline';
import themeCss from './theme.css?inline';
import toolbarCss from './toolbar/toolbar.css?inline';

const sheet = new CSSStyleSheet();
let css = '';

/** Those for paper stay last. */
export function addStyles(more: string): void {
  css += more;
  sheet.replaceSync(css + printCss);
}

addStyles(themeCss + controlsCss + playpenCss + toolbarCss + menuCss + editorCss + consoleCss + layoutCss);

/** Constructed sheets are shared by every playpen, and no content security policy forbids them. */
export function styledShadowOf(host: HTMLElement): ShadowRoot {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  if (root.adoptedStyleSheets.includes(sheet)) return root;
  root.adoptedStyleSheets = [sheet];
  keepDoubleClicksOnTarget(root);
  // From outside, typing here looks like keys pressed on the page, and would fire its shortcuts.
  for (const type of ['keydown', 'keypress', 'keyup']) {
    root.addEventListener(type, (event) => {
      if ((event.target as Element).matches('textarea, input') && (event as KeyboardEvent).key !== 'Tab')
        event.stopPropagation();
    });
  }
  return root;
}
