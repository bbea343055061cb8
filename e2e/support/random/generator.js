/** Seeded choices, for generators that run in a page as well as in Node. */
export function randomFrom(seed) {
  let state = seed * 2654435761 + 1;
  function random(below) {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % below;
  }
  const pick = (list) => list[random(list.length)];
  const some = (most, make) => Array.from({ length: random(most + 1) }, (_, at) => make(at));
  return { random, pick, some };
}
