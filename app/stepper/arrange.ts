// Places the boxes at the right, and routes the arrows. A box keeps its place for as long as it is on show and there is room.
const GAP = 10;
/** How far an arrow swings out, to come back to a box that is not to its right. */
const SWING = 22;
const ARROW_ROOM = 44;
const HEAD_Y = 12;

interface Edges {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export type Places = Map<string, Edges>;

/** By layout and not by the screen, so that a transformed ancestor makes no difference. */
function edgesOf(element: HTMLElement, canvas: HTMLElement): Edges {
  let [left, top] = [0, 0];
  for (let box = element; box && box !== canvas; box = box.offsetParent as HTMLElement) {
    left += box.offsetLeft + (box === element ? 0 : box.clientLeft);
    top += box.offsetTop + (box === element ? 0 : box.clientTop);
  }
  return { left, top, right: left + element.offsetWidth, bottom: top + element.offsetHeight };
}

const overlap = (a: Edges, b: Edges): boolean =>
  a.left < b.right + GAP && b.left < a.right + GAP && a.top < b.bottom + GAP && b.top < a.bottom + GAP;

/** Moves down until it lies on nothing. */
function settled(wanted: Edges, taken: Edges[]): Edges {
  let place = wanted;
  for (const other of taken.toSorted((a, b) => a.top - b.top))
    if (overlap(place, other))
      place = { ...place, top: other.bottom + GAP, bottom: other.bottom + GAP + wanted.bottom - wanted.top };
  return place;
}

/** Gives the place of each box, to be passed in again at the next step. */
export function placeBoxes(canvas: HTMLElement, area: HTMLElement, before: Places): Places {
  const boxes = [...area.querySelectorAll<HTMLElement>('[data-box]')].map((box) => ({
    box,
    key: box.dataset.box as string,
    width: box.offsetWidth,
    height: box.offsetHeight,
  }));
  // Where the first arrow to each box starts: in which box, and how far down it.
  const sources = new Map<string | undefined, { key: string; y: number; top: number }>();
  for (const dot of canvas.querySelectorAll<HTMLElement>('[data-target]')) {
    const holder = dot.closest('[data-box]') as HTMLElement;
    const top = edgesOf(holder, canvas).top;
    if (!sources.has(dot.dataset.target) && holder.dataset.box !== dot.dataset.target)
      sources.set(dot.dataset.target, {
        key: holder.dataset.box as string,
        y: edgesOf(dot, canvas).top - top,
        top: top - area.offsetTop,
      });
  }

  const room = area.offsetWidth;
  const places: Places = new Map();
  const known = boxes
    .filter(({ key }) => before.has(key))
    .sort((a, b) => (before.get(a.key) as Edges).top - (before.get(b.key) as Edges).top);
  for (const { key, width, height } of [...known, ...boxes.filter((other) => !before.has(other.key))]) {
    const source = sources.get(key);
    const parent = places.get(source?.key ?? '');
    // A new box goes beside the one that points to it; or, with no room there, starts a new row.
    const isBeside = parent !== undefined && parent.right + ARROW_ROOM + width <= room;
    const lowest = Math.max(
      0,
      ...[...places.values()].filter(({ left }) => left < width).map(({ bottom }) => bottom + GAP),
    );
    const fresh = isBeside
      ? { left: parent.right + ARROW_ROOM, top: parent.top }
      : {
          left: 0,
          top: parent
            ? parent.bottom + GAP
            : Math.max(0, Math.min((source?.top ?? 0) + (source?.y ?? 0) - HEAD_Y, lowest)),
        };
    const { left: wanted, top } = before.get(key) ?? fresh;
    const left = Math.max(0, Math.min(wanted, room - width));
    places.set(key, settled({ left, top, right: left + width, bottom: top + height }, [...places.values()]));
  }
  for (const { box, key } of boxes)
    Object.assign(box.style, { left: `${places.get(key)?.left}px`, top: `${places.get(key)?.top}px` });
  area.style.height = `${Math.max(0, ...[...places.values()].map(({ bottom }) => bottom))}px`;
  return places;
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
  // From the top down, so that arrows to one box do not cross.
  const dots = [...canvas.querySelectorAll<HTMLElement>('[data-target]')]
    .map((dot) => ({ dot, from: edgesOf(dot, canvas) }))
    .sort((a, b) => a.from.top - b.from.top);
  return dots.flatMap(({ dot, from }) => {
    const box = boxes.get(dot.dataset.target);
    if (!box) return [];
    const to = edgesOf(box, canvas);
    const [x, y] = [(from.left + from.right) / 2, (from.top + from.bottom) / 2];
    // Arrows to one box arrive side by side, so that they can be counted.
    const count = arrivals.get(box) ?? 0;
    arrivals.set(box, count + 1);
    const endY = Math.min(to.top + HEAD_Y + count * 8, to.bottom - 4);
    const isAhead = to.left > x;
    const holder = edgesOf(dot.closest('[data-box]') as HTMLElement, canvas);
    const isBehind = to.right < holder.left;
    const endX = isAhead ? to.left - 1 : to.right + 1;
    const reach = isAhead
      ? Math.max(SWING / 2, (endX - x) / 2)
      : SWING + Math.min(SWING / 2, Math.abs(endY - y) / 12);
    let [first, second] = [Math.max(x, endX) + reach, Math.max(x, endX) + reach];
    if (isAhead) [first, second] = [x + reach, endX - reach];
    else if (isBehind) [first, second] = [x - SWING, endX + 2 * SWING];
    const start = isBehind ? holder.left : x;
    return {
      path: `M${start} ${y}C${isBehind ? start - SWING : first} ${y} ${second} ${endY} ${endX} ${endY}`,
      isChanged: dot.closest('.changed') !== null,
    };
  });
}
