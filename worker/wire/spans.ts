/**
 * Maps an offset in rewritten code back to the source. An offset inside added text maps to where
 * the text was added. Also runs beside a snippet, so it uses no built-in.
 */
export function toSourceOffset(spans: number[], offset: number): number {
  let shift = 0;
  for (let index = 0; index < spans.length; index += 3) {
    const start = spans[index] as number;
    const added = spans[index + 1] as number;
    if (offset <= start) break;
    if (offset < start + added) return start - shift;
    shift += added - (spans[index + 2] as number);
  }
  return offset - shift;
}
