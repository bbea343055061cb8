import type { Annotation } from '../../editor/types.ts';
import type { Entry, InlineValue } from '../../runner/index.ts';

const MAX_CHARS = 80;
const MAX_LINES = 500;

/** A line that printed shows what it printed, which says more than `console.log`'s `undefined`. */
export function annotationsFor(values: InlineValue[], output: Entry[]): Annotation[] {
  if (values.length === 0) return [];
  const printed = new Map(output.filter(({ file }) => !file).map(({ line, text }) => [line, text]));
  return values.slice(0, MAX_LINES).map(({ line, text, count }) => {
    const shown = ((text === 'undefined' && printed.get(line)) || text)
      .slice(0, MAX_CHARS * 4)
      .replace(/\s+/g, ' ');
    return {
      line,
      text: `${count > 1 ? `${count}× ` : ''}→ ${shown.length > MAX_CHARS ? `${shown.slice(0, MAX_CHARS)}…` : shown}`,
    };
  });
}
