/** The values that one thing has had: for each change, its moment and then `width` numbers. */
export type History = number[];

export function note(history: History, moment: number, ...values: number[]): void {
  // Only the last of several changes between two moments was ever to be seen.
  if (history.at(-1 - values.length) === moment) history.length -= 1 + values.length;
  history.push(moment, ...values);
}

/** Where the change that holds at `moment` starts in the history; -1 if there was none yet. */
export function changeAt(history: History | undefined, width: number, moment: number): number {
  let [low, high] = [-1, (history?.length ?? 0) / (1 + width) - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((history?.[middle * (1 + width)] as number) <= moment) low = middle;
    else high = middle - 1;
  }
  return low < 0 ? -1 : low * (1 + width);
}

export function valuesAt(history: History | undefined, width: number, moment: number): number[] | undefined {
  const at = changeAt(history, width, moment);
  return at < 0 ? undefined : history?.slice(at + 1, at + 1 + width);
}
