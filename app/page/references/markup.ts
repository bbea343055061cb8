// Markup as a browser reads it, with the place of each part in the text.
import { type DefaultTreeAdapterTypes as Html, parse } from 'parse5';

export type Element = Html.Element;

export const parseMarkup = (html: string): Html.Document =>
  parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false });

/** In the order of the text, those in templates included. */
export function elementsIn(parent: Html.ParentNode): Element[] {
  return parent.childNodes.flatMap((node) =>
    'tagName' in node ? [node, ...elementsIn('content' in node ? node.content : node)] : [],
  );
}

export const attributeOf = ({ attrs }: Element, name: string): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value;
