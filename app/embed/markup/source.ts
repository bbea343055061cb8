// Reads the author's code out of the markup.
import type { Folder } from '../lesson/folder.ts';

const DECORATION =
  'button,.line-numbers-rows,.line-number,.lineno,.linenos,.ln,.lnt,.gutter,.hljs-ln-numbers';
const LINE = 'div,p,li,tr,.line,.token-line,.code-line';

/** A file or a folder that a fence names. A site entry publishes it at `path`; a bare plugin writes it `inline`. */
export interface Stored {
  /** As the author wrote it. */
  address: string;
  path?: string;
  inline?: Folder;
}

export interface Part {
  slot: string;
  name?: string;
  text: string;
  /** The file to take the text from. */
  src?: Stored | string;
  /** Any of `hidden`, `readonly` and `active`. */
  roles?: string[];
}

/** The kind of tab that a fence's language stands for. */
export type Start = 'script' | 'html' | 'css';

/** What a site entry puts in `data-source`. */
export interface Authored {
  /** The fence's own text, whose tab `start` names. */
  main: string;
  parts: Part[];
  lesson?: {
    start: Start;
    src?: Stored;
    folder?: Stored;
    /** The path at which each relative address in `imports` and `assets` is published. */
    links?: Record<string, string>;
    /** Whether a leading slash in those means the site's base. */
    isUnderBase?: boolean;
  };
}

export function authoredIn(element: Element): Authored | undefined {
  const encoded = element.getAttribute('data-source');
  try {
    const source = encoded && (JSON.parse(decodeURIComponent(encoded)) as Authored);
    return source && source.parts ? source : undefined;
  } catch {
    // Some other tool's attribute.
    return undefined;
  }
}

/** Where no line break is written at all, a name or a style must be what makes the lines. */
const looksLikeLine = (node: Element): boolean =>
  /(^|[\s_-])line(\s|$)|[a-z]Line\b|^cl$/.test(node.className) ||
  node.hasAttribute('data-line') ||
  /^(block|flex|grid|table-row)$/.test(getComputedStyle(node).display || (node as HTMLElement).style.display);

/** A highlighter may mark lines with elements alone, with no line break between them. */
function textIn(parent: Node, hasBreaks: boolean): string {
  let text = '';
  for (const node of parent.childNodes) {
    if (node instanceof Text) text += node.data;
    if (!(node instanceof Element) || node.matches(`${DECORATION},[slot]`)) continue;
    const isLine = node.matches(LINE) || (!hasBreaks && node.localName !== 'code' && looksLikeLine(node));
    const inner = node.localName === 'br' ? '\n' : textIn(node, hasBreaks || isLine);
    const next = node.nextSibling;
    const hasBreak =
      inner.endsWith('\n') || next?.nodeName === 'BR' || (next instanceof Text && next.data.startsWith('\n'));
    text += isLine && !hasBreak ? `${inner}\n` : inner;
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

export const textOf = (holder: Element): string =>
  tidy(textIn(holder, /\S[^\S\n]*\n\s*\S/.test(holder.textContent)));

/** The child that holds the main code. Some highlighters put line numbers in a `pre` before it. */
export function mainHolder(element: Element): Element {
  const outsideSlots = (selector: string): Element[] =>
    [...element.querySelectorAll(selector)].filter(
      (found) => !element.contains(found.closest('[slot]:not(js-playpen)')),
    );
  const pre = outsideSlots('pre').at(-1);
  return outsideSlots('script[type="text/plain" i]')[0] ?? pre?.querySelector('code') ?? pre ?? element;
}

export const mainTextOf = (element: Element): string =>
  authoredIn(element)?.main ?? textOf(mainHolder(element));
