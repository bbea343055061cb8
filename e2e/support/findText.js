/** In the page: the point just before `text`, where that is first drawn inside `area`. */
export function findText(area, text) {
  const nodes = [];
  const walker = document.createTreeWalker(area, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) nodes.push(walker.currentNode);
  const drawn = nodes.map(({ data }) => data.replaceAll('\u00A0', ' ')).join('');
  let offset = drawn.indexOf(text);
  // The light editor may have just given way to Monaco.
  if (offset < 0 || !area.isConnected) return null;
  const node = nodes.find(({ length }) => offset < length || ((offset -= length), false));
  const range = document.createRange();
  range.setStart(node, offset);
  range.setEnd(node, offset + 1);
  const { left, top, width, height } = range.getBoundingClientRect();
  return { x: left + Math.min(1, width / 8), y: top + height / 2 };
}
