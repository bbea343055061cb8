import panelsCss from '../../console/panels/panels.css?inline';
import detailsCss from '../../console/details.css?inline';
import marksCss from '../../editor/light/marks.css?inline';
import { addStyles, sheet } from '../../ui/sheet.ts';
import splitterCss from '../../ui/splitter.css?inline';
import consoleCss from '../../console/console.css?inline';
import editorCss from '../../editor/editor.css?inline';
import controlsCss from './controls.css?inline';
import { keepDoubleClicksOnTarget } from '../../ui/input/doubleClicks.ts';
import layoutCss from './layout.css?inline';
import menuCss from '../../ui/menu/menu.css?inline';
import playpenCss from './playpen.css?inline';
import printCss from './print.css?inline';
import themeCss from './theme.css?inline';
import toolbarCss from '../toolbar/toolbar.css?inline';
import wideCss from '../layout/wide.css?inline';

// Where two rules tie, the later one wins.
addStyles(
  [
    themeCss,
    controlsCss,
    playpenCss,
    toolbarCss,
    menuCss,
    editorCss,
    consoleCss,
    layoutCss,
    detailsCss,
    panelsCss,
    marksCss,
    splitterCss,
    wideCss,
  ].join(''),
);
addStyles(printCss, 'paper');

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
