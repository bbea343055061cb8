// Reads the author's code out of the markup.

const DECORATION =
  'button,.line-numbers-rows,.line-number,.lineno,.linenos,.ln,.lnt,.gutter,.hljs-ln-numbers';
const LINE = 'div,p,li,tr,.line,.token-line,.code-line';

/** A highlighter may mark lines with elements alone, with no line break between them. */
function textIn(parent: Node): string {
  let text = '';
  for (const node of parent.childNodes) {
    if (node instanceof Text) text += node.data;
    if (!(node instanceof Element) || node.matches(`${DECORATION},[slot]`)) continue;
    const inner = node.localName === 'br' ? '\n' : textIn(node);
    const next = node.nextSibling;
    const hasBreak =
      inner.endsWith('\n') || next?.nodeName === 'BR' || (next instanceof Text && next.data.startsWith('\n'));
    text += node.matches(LINE) && !hasBreak ? `${inner}\n` : inner;
  }
  return text;
}

/** Drops a BOM, the outer blank lines and the indentation that all lines share. */
export function tidy(text: string): string {
  const lines = text
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^\s+/, (space) => space.replaceAll('\u00A0', ' ')));
  const filled = lines.filter((line) => line.trim());
  let common = /^\s*/.exec(filled[0] ?? '')?.[0] ?? '';
  for (const line of filled) while (!line.startsWith(common)) common = common.slice(0, -1);
  return lines
    .slice(
      lines.findIndex((line) => line.trim()),
      lines.findLastIndex((line) => line.trim()) + 1,
    )
    .map((line) => line.slice(common.length))
    .join('\n');
}

export const textOf = (holder: Element): string => tidy(textIn(holder));

/** The child that holds the main code. Some highlighters put line numbers in a `pre` before it. */
export function mainHolder(element: Element): Element {
  const outsideSlots = (selector: string): Element[] =>
    [...element.querySelectorAll(selector)].filter(
      (found) => !element.contains(found.closest('[slot]:not(js-playpen)')),
    );
  const pre = outsideSlots('pre').at(-1);
  return outsideSlots('script[type="text/plain" i]')[0] ?? pre?.querySelector('code') ?? pre ?? element;
}
