// An endless loop can add a great many elements before its guard ends it. Drawing those would hold the
// thread, which all of a page's previews share, for half a minute.
import { append, apply, each, nativeSetTimeout, slice } from '../../../../realm/intrinsics.ts';
import { warn } from '../defaults.ts';

const KEPT = { nodes: 5000, chars: 100_000, depth: 200 };
/** Long enough for the word that the run is over to get out first. */
const CUT_AFTER_MS = 30;

const counting = document.createExpression('count(/descendant::node())');

export const nodeCount = (): number => counting.evaluate(document, XPathResult.NUMBER_TYPE).numberValue;

/** Lists what has to be done to bring a tree within the limits. */
function cutsFor(root: Element): (() => void)[] {
  const cuts: (() => void)[] = [];
  let nodesLeft = KEPT.nodes;
  let charsLeft = KEPT.chars;

  function visit(node: Node, depth: number): void {
    nodesLeft--;
    if (node instanceof Text) {
      const room = charsLeft;
      charsLeft -= node.length;
      if (charsLeft < 0) append(cuts, () => (node.data = slice(node.data, 0, room)));
    }
    if (node instanceof Element && node.shadowRoot) visit(node.shadowRoot, depth + 1);
    if (node instanceof Element && node.matches('script, style')) return;
    const kept: Node[] = [];
    let child = node.firstChild;
    for (; child && nodesLeft > 0 && charsLeft > 0 && depth < KEPT.depth; child = child.nextSibling) {
      append(kept, child);
      visit(child, depth + 1);
    }
    if (child) append(cuts, () => apply((node as Element).replaceChildren, node, kept));
  }
  visit(root, 0);
  return cuts;
}

/** Cuts a page that is too large down to its start. */
export function shedExcess(): void {
  const root = document.documentElement as HTMLElement | null;
  const cuts = root ? cutsFor(root) : [];
  if (!root || cuts.length === 0) return;
  warn('The page has grown too large to draw, so the preview shows only its start.');
  const { cssText } = root.style;
  root.style.setProperty('display', 'none', 'important');
  nativeSetTimeout(() => {
    each(cuts, (cut) => cut());
    root.style.cssText = cssText;
  }, CUT_AFTER_MS);
}
