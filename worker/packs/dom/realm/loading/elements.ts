import { append, each } from '../../../../realm/intrinsics.ts';

/** Every element in and below `root`, those of open shadow roots and of templates included. */
export function eachElement(root: Node, visit: (element: Element) => void): void {
  function enter(element: Element): void {
    visit(element);
    if (element.shadowRoot) eachElement(element.shadowRoot, visit);
    if (element instanceof HTMLTemplateElement) eachElement(element.content, visit);
  }
  if (root instanceof Element) enter(root);
  if ((root as Partial<Element>).firstElementChild) each((root as Element).querySelectorAll('*'), enter);
}

export function elementsNamed(name: string, root: Node): Element[] {
  const found: Element[] = [];
  eachElement(root, (element) => element.localName === name && append(found, element));
  return found;
}
