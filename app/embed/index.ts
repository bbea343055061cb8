import type { RunResult } from '../runner/index.ts';
import { PlaypenElement } from './element.ts';
import { enhance, enhanceAsScriptsAsk } from './enhance.ts';
import { wrapBlocksOnPaper } from './upgrade/paper.ts';

export { PlaypenElement, enhance };
export type { RunResult };

declare global {
  interface HTMLElementTagNameMap {
    'js-playpen': PlaypenElement;
  }
  interface GlobalEventHandlersEventMap {
    'playpen-result': CustomEvent<RunResult>;
  }
}

if (globalThis.customElements) {
  if (!customElements.get('js-playpen')) {
    customElements.define('js-playpen', PlaypenElement);
    wrapBlocksOnPaper();
  }
  if (document.readyState === 'loading')
    addEventListener('DOMContentLoaded', () => enhanceAsScriptsAsk(document));
  else enhanceAsScriptsAsk(document);
}
