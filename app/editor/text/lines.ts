export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

export const lineEnd = (text: string, offset: number): number => `${text}\n`.indexOf('\n', offset);

/** The spaces and tabs that follow an offset. */
export const blanksAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(offset))?.[0] ?? '';

export const indentationAt = (text: string, offset: number): string =>
  blanksAt(text, lineStart(text, offset));

/** Lines and columns count from 1. */
export const positionOf = (text: string, offset: number): { line: number; column: number } => ({
  line: text.slice(0, offset).split('\n').length,
  column: offset - lineStart(text, offset) + 1,
});

/** The nearest offset that exists. */
export function offsetOf(text: string, line: number, column = 1): number {
  const lines = text.split('\n', Math.max(1, line));
  const last = lines.pop() as string;
  return lines.reduce((sum, { length }) => sum + length + 1, Math.min(column - 1, last.length));
}

/** One level, as the text has it under its first outer brace: a tab, four spaces, or else two. */
export function indentUnitOf(text: string): string {
  const first = /^\S.*\{\n([ \t]+)\S/m.exec(text.slice(0, 10_000))?.[1];
  return first === '\t' || first === '    ' ? first : '  ';
}
