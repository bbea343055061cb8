// The line and column that a snippet's own `error` listener is given. Those of the result are the frame's work.
import { FILE_URL, SNIPPET_URL, type Trace } from '../../wire/messages.ts';
import { toSourceOffset } from '../../wire/spans.ts';
import { indexOf, min, parseInt, slice } from '../intrinsics.ts';
import { type Rewritten, rewrittenSources } from './sources.ts';

export interface ErrorPlace {
  lineno: number;
  colno: number;
}

/** The lines that `Function` puts before a body. */
const HEADER_LINES = 2;

/** The offset at which a line starts, or -1 past the end. */
function startOf(text: string, line: number): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) {
    start = indexOf(text, '\n', start) + 1;
    if (start === 0) return -1;
  }
  return start;
}

function inSource(engineLine: number, column: number): ErrorPlace | undefined {
  for (let index = 0; index < rewrittenSources.length; index++) {
    const { code, source, spans, linesAbove } = rewrittenSources[index] as Rewritten;
    if (linesAbove === undefined) continue;
    const start = startOf(code, engineLine - HEADER_LINES - linesAbove);
    if (start < (spans[1] as number)) continue;
    const offset = min(source.length, toSourceOffset(spans, start + column - 1));
    const place = { lineno: 1, colno: offset + 1 };
    for (let at = indexOf(source, '\n'); at >= 0 && at < offset; at = indexOf(source, '\n', at + 1)) {
      place.lineno++;
      place.colno = offset - at;
    }
    return place;
  }
  return undefined;
}

export function placeOfError({ stack = '', line, column = 1 }: Trace): ErrorPlace | undefined {
  if (line !== undefined) return inSource(line, column);
  const inSnippet = indexOf(stack, `${SNIPPET_URL}:`);
  const inFile = indexOf(stack, FILE_URL);
  const isFile = inFile >= 0 && (inSnippet < 0 || inFile < inSnippet);
  if (!isFile && inSnippet < 0) return undefined;
  const lineAt = indexOf(stack, ':', isFile ? inFile : inSnippet) + 1;
  const row = parseInt(slice(stack, lineAt));
  const colno = parseInt(slice(stack, indexOf(stack, ':', lineAt) + 1));
  return isFile ? { lineno: row - 1, colno } : inSource(row, colno);
}
