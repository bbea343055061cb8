/** Line breaks as an engine counts them, and as an editor does. */
export const ENGINE_BREAKS = /\r\n?|[\n\u2028\u2029]/g;
export const EDITOR_BREAKS = /\r\n?|\n/g;

/** Converts between offsets and positions whose lines and columns count from 1. */
export class Lines {
  readonly #starts = [0];

  constructor(text: string, breaks: RegExp = EDITOR_BREAKS) {
    for (const match of text.matchAll(breaks)) this.#starts.push(match.index + match[0].length);
  }

  get count(): number {
    return this.#starts.length;
  }

  offsetAt(line: number, column: number): number {
    return (this.#starts[line - 1] ?? 0) + column - 1;
  }

  positionAt(offset: number): { line: number; column: number } {
    let low = 0;
    for (let high = this.#starts.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.#starts[low] as number) + 1 };
  }
}
