// Places the boxes at the right, and routes the arrows. A box keeps its place for as long as it is on show and there is room.
const GAP = 10;
/** How far an arrow swings out, to come back to a box that is not to its right. */
const SWING = 22;
const HEAD_Y = 12;

export interface Spot {
  column: number;
  top: number;
}

interface Edges {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** By layout and not by the screen, so that a transformed ancestor makes no difference. */
function edgesOf(element: HTMLElement, canvas: HTMLElement): Edges {
  let [left, top] = [0, 0];
  for (let box = element; box && box !== canvas; box = box.offsetParent as HTMLElement) {
    left += box.offsetLeft + (box === element ? 0 : box.clientLeft);
    top += box.offsetTop + (box === element ? 0 : box.clientTop);
  }
  return { left, top, right: left + element.offsetWidth, bottom: top + element.offsetHeight };
}

function firstFreeTop(taken: Pick<Edges, 'top' | 'bottom'>[], wanted: number, height: number): number {
  let top = Math.max(0, wanted);
  for (const other of taken.toSorted((a, b) => a.top - b.top))
    if (top < other.bottom + GAP && other.top < top + height + GAP) top = other.bottom + GAP;
  return top;
}

/** Gives the spot of each box, to be passed in again at the next step. */
export function placeBoxes(
  canvas: HTMLElement,
  area: HTMLElement,
  before: Map<string, Spot>,
  columns: number,
): Map<string, Spot> {
  const boxes = [...area.querySelectorAll<HTMLElement>('[data-box]')];
  const spotOf = (box: HTMLElement): Spot | undefined => before.get(box.dataset.box as string);
  const columnOf = (box: HTMLElement): number =>
    Math.min(columns - 1, spotOf(box)?.column ?? Number(box.dataset.hops));
  area.dataset.columns = String(columns);
  for (const box of boxes) box.dataset.column = String(columnOf(box));
  const heights = new Map(boxes.map((box) => [box, box.offsetHeight]));
  const dots = new Map<string | undefined, HTMLElement>();
  for (const dot of canvas.querySelectorAll<HTMLElement>('[data-target]'))
    if (!dots.has(dot.dataset.target)) dots.set(dot.dataset.target, dot);

  const spots = new Map<string, Spot>();
  const taken = Array.from({ length: columns }, (): Pick<Edges, 'top' | 'bottom'>[] => []);
  const known = boxes.filter(spotOf).sort((a, b) => (spotOf(a) as Spot).top - (spotOf(b) as Spot).top);
  for (const box of [...known, ...boxes.filter((other) => !spotOf(other))]) {
    const [column, height, dot] = [columnOf(box), heights.get(box) ?? 0, dots.get(box.dataset.box)];
    // A new box goes level with the first arrow to it, unless that would leave a hole.
    const lowest = Math.max(0, ...(taken[column] ?? []).map(({ bottom }) => bottom + GAP));
    const level = dot ? edgesOf(dot, canvas).top - edgesOf(area, canvas).top - HEAD_Y / 2 : 0;
    const top = firstFreeTop(
      taken[column] ?? [],
      spotOf(box)?.top ?? (column === 0 ? Math.min(level, lowest) : level),
      height,
    );
    taken[column]?.push({ top, bottom: top + height });
    spots.set(box.dataset.box as string, { column, top });
    box.style.top = `${top}px`;
  }
  area.style.height = `${Math.max(0, ...taken.flat().map(({ bottom }) => bottom))}px`;
  return spots;
}

export interface Arrow {
  path: string;
  isChanged: boolean;
}

export function arrowsIn(canvas: HTMLElement): Arrow[] {
  const boxes = new Map(
    [...canvas.querySelectorAll<HTMLElement>('[data-box]')].map((box) => [box.dataset.box, box]),
  );
  const arrivals = new Map<HTMLElement, number>();
  return [...canvas.querySelectorAll<HTMLElement>('[data-target]')].flatMap((dot) => {
    const box = boxes.get(dot.dataset.target);
    if (!box) return [];
    const [from, to] = [edgesOf(dot, canvas), edgesOf(box, canvas)];
    const [x, y] = [(from.left + from.right) / 2, (from.top + from.bottom) / 2];
    // Arrows to one box arrive side by side, so that they can be counted.
    const count = arrivals.get(box) ?? 0;
    arrivals.set(box, count + 1);
    const endY = Math.min(to.top + HEAD_Y + count * 8, to.bottom - 4);
    const isAhead = to.left > x;
    const isBehind = to.right < x - 2 * SWING;
    const endX = isAhead ? to.left - 1 : to.right + 1;
    const reach = isAhead
      ? Math.max(SWING / 2, (endX - x) / 2)
      : SWING + Math.min(SWING / 2, Math.abs(endY - y) / 12);
    const [first, second] = isAhead
      ? [x + reach, endX - reach]
      : isBehind
        ? [x - SWING, endX + 2 * SWING]
        : [Math.max(x, endX) + reach, Math.max(x, endX) + reach];
    const start = isBehind ? edgesOf(dot.closest('[data-box]') as HTMLElement, canvas).left : x;
    return {
      path: `M${start} ${y}C${isBehind ? start - SWING : first} ${y} ${second} ${endY} ${endX} ${endY}`,
      isChanged: dot.closest('.changed') !== null,
    };
  });
}
