import type { PlaypenElement } from './element.ts';

/** Wraps each matching code block in a `<js-playpen>` with these attributes, and returns the new elements. */
export function enhance(
  selector: string,
  attributes: Record<string, string> = {},
  page: Document = document,
): PlaypenElement[] {
  return [...page.querySelectorAll(selector)].flatMap((match) => {
    if (match.closest('js-playpen')) return [];
    const block = match.closest('pre') ?? match;
    const element = page.createElement('js-playpen');
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    block.replaceWith(element);
    element.append(block);
    return element;
  });
}

export function enhanceAsScriptsAsk(page: Document): void {
  for (const script of page.querySelectorAll<HTMLElement>('script[data-playpen]'))
    enhance(script.dataset.playpen as string, {}, page);
}
