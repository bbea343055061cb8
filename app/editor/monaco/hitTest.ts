// In a shadow root Monaco works out the column under the mouse from the widths that it expects
// characters to have. Those are wrong under a scale, and for emoji and fallback fonts; so this looks.

function caretIn(node: Text, x: number): Range {
  const range = document.createRange();
  let nearest = { offset: 0, distance: Infinity };
  const boundaries = [...new Intl.Segmenter().segment(node.data)].map(({ index }) => index);
  for (const offset of [...boundaries, node.length]) {
    range.setStart(node, offset);
    range.collapse(true);
    const distance = Math.abs(range.getBoundingClientRect().left - x);
    if (distance < nearest.distance) nearest = { offset, distance };
  }
  range.setStart(node, nearest.offset);
  range.collapse(true);
  return range;
}

/** Monaco prefers a `caretRangeFromPoint` on the root to its own reckoning. */
export function measureClicksIn(root: ShadowRoot): void {
  const caretRangeFromPoint = (x: number, y: number): Range | null => {
    const line = root.elementFromPoint(x, y)?.closest('.view-line');
    const distanceTo = (token: Element): number => {
      const { left, right } = token.getBoundingClientRect();
      return Math.max(0, left - x, x - right);
    };
    const [token] = [...(line?.firstElementChild?.children ?? [])]
      .map((element) => ({ element, distance: distanceTo(element) }))
      .sort((a, b) => a.distance - b.distance);
    // Monaco expects each token to hold bare text, which an extension may have wrapped.
    for (const wrapped of line?.querySelectorAll(':scope > * > :has(*)') ?? [])
      wrapped.replaceChildren(wrapped.textContent);
    const text = token?.element.firstChild;
    return text instanceof Text ? caretIn(text, x) : null;
  };
  Object.assign(root, { caretRangeFromPoint });
}
