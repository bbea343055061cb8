import type { RunResult } from '../runner/index.ts';
import { PlaypenElement } from './element.ts';

export { PlaypenElement };
export type { RunResult };

declare global {
  interface HTMLElementTagNameMap {
    'js-playpen': PlaypenElement;
  }
  interface GlobalEventHandlersEventMap {
    'playpen-result': CustomEvent<RunResult>;
  }
}

/** Wraps each matching code block in a `<js-playpen>` with these attributes, and returns the new elements. */
export function enhance(selector: string, attributes: Record<string, string> = {}): PlaypenElement[] {
  return [...document.querySelectorAll(selector)].flatMap((match) => {
    if (match.closest('js-playpen')) return [];
    const block = match.closest('pre') ?? match;
    const element = document.createElement('js-playpen');
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    block.replaceWith(element);
    element.append(block);
    return element;
  });
}

function enhanceAsScriptsAsk(): void {
  for (const script of document.querySelectorAll<HTMLElement>('script[data-playpen]'))
    enhance(script.dataset.playpen as string);
}

if (globalThis.customElements) {
  if (!customElements.get('js-playpen')) customElements.define('js-playpen', PlaypenElement);
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', enhanceAsScriptsAsk);
  else enhanceAsScriptsAsk();
}
