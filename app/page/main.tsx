import { createRoot } from 'react-dom/client';
import { Resilient } from '../ui/Resilient.tsx';
import { addStyles } from '../ui/sheet.ts';
import { styledShadowOf } from '../playpen/styles/shadow.ts';
import assetsCss from './assets/assets.css?inline';
import { Page } from './Page.tsx';
import pageCss from './page.css?inline';
import { Playground } from './playground.ts';
import projectsCss from './projects/projects.css?inline';
import splitCss from './split.css?inline';

addStyles(splitCss);

const host = document.getElementById('playground') as HTMLElement;
const root = styledShadowOf(host);
const sheet = new CSSStyleSheet();
sheet.replaceSync(pageCss + projectsCss + assetsCss);
root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];

const playground = new Playground();
playground.model.runs.warm();
playground.followOtherTabs();
addEventListener('hashchange', () => void playground.openAddress());
void playground.openAddress().then(() =>
  createRoot(root).render(
    <Resilient>
      <Page playground={playground} host={host} />
    </Resilient>,
  ),
);
