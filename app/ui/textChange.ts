/** Puts `insert` in place of the text between two offsets. */
export interface Change {
  from: number;
  to: number;
  insert: string;
}

const endsPair = (text: string, offset: number): boolean => (text.charCodeAt(offset) & 0xfc00) === 0xdc00;

/** The one shortest change that turns `before` into `after` and cuts no surrogate pair in two. */
export function changeBetween(before: string, after: string): Change {
  const shared = Math.min(before.length, after.length);
  let from = 0;
  while (from < shared && before[from] === after[from]) from++;
  if (from > 0 && endsPair(before, from)) from--;
  let tail = 0;
  while (tail < shared - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && endsPair(before, before.length - tail)) tail--;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}
