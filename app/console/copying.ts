// Copying from the log gives the output itself: no labels, and also the rows that are scrolled out of the page.
import { textOf } from './itemText.ts';
import type { Item, Shown } from './transcript.ts';

function selectedRange(within: Node): Range | null {
  const root = within.getRootNode() as ShadowRoot & Partial<Pick<Document, 'getSelection'>>;
  let ends: AbstractRange | undefined;
  try {
    ends = getSelection()?.getComposedRanges({ shadowRoots: [root] })[0];
  } catch {
    // Older engines show a shadow root's selection as an ordinary range.
    const selection = root.getSelection?.() ?? getSelection();
    ends = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  }
  if (!ends) return null;
  const range = document.createRange();
  range.setStart(ends.startContainer, ends.startOffset);
  range.setEnd(ends.endContainer, ends.endOffset);
  return range;
}

/** Only the part in `range`, if one is given. */
function shownText(node: Node, range?: Range): string {
  if (range && !range.intersectsNode(node)) return '';
  if (node instanceof Text)
    return node.data.slice(
      node === range?.startContainer ? range.startOffset : 0,
      node === range?.endContainer ? range.endOffset : undefined,
    );
  if (!(node instanceof Element) || node.matches('.where, .link')) return '';
  const text = [...node.childNodes].map((child) => shownText(child, range)).join('');
  if (node.matches('td, th')) return `${text}\t`;
  return node.matches('[role=group] > *, li, p, tr') ? `\n${text.trimEnd()}` : text;
}

function rowText(row: Element, item: Item, range: Range): string {
  const selected = shownText(row, range);
  // A whole row is what the program printed, which may be more than is on show; unless the reader opened it up.
  const isWhole = selected === shownText(row) && !row.querySelector('[role=group]');
  return isWhole ? textOf(item) : selected.replace(/^\n/, '');
}

/** `log` has a child for each page, which has a child for each row, or none. Null if no output is selected. */
function selectedOutput(log: HTMLElement, pages: Shown[][]): string | null {
  const range = selectedRange(log);
  const panel = log.parentElement as HTMLElement;
  if (
    !range ||
    range.collapsed ||
    !range.intersectsNode(log) ||
    !panel.contains(range.commonAncestorContainer)
  )
    return null;
  const lines = pages.flatMap((rows, at) => {
    const page = log.children[at];
    if (!page || !range.intersectsNode(page)) return [];
    return rows.flatMap(({ item }, index) => {
      const row = page.children[index];
      if (!row) return textOf(item);
      return range.intersectsNode(row) ? rowText(row, item, range) : [];
    });
  });
  const panels = [...panel.querySelectorAll('.panel')].map((below) => shownText(below, range));
  return (lines.join('\n') + panels.join('')).replace(/^\n|\n$/g, '');
}

export function holdsEndOfSelection(element: Element): boolean {
  const range = selectedRange(element);
  return range !== null && (element.contains(range.startContainer) || element.contains(range.endContainer));
}

/** The event goes to wherever the selection starts, which may be beside the log. Returns what ends it. */
export function copyFrom(log: HTMLElement, pages: Shown[][]): () => void {
  function onCopy(event: ClipboardEvent): void {
    const isInField = (event.composedPath()[0] as Element).matches('input, textarea');
    const text = isInField ? null : selectedOutput(log, pages);
    if (text === null) return;
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  }
  if (pages.length > 0) addEventListener('copy', onCopy);
  return () => removeEventListener('copy', onCopy);
}
