import { Lines } from '../../../analysis/lines.ts';
import { SourceFault } from '../../../frame/compile/fault.ts';
import type { CompileFailure } from '../../../frame/compile/program.ts';

/** As far as the engine's message tells. */
function positionIn(text: string, message: string): { line: number; column: number } {
  const [, line, column] = /line (\d+) column (\d+)/.exec(message) ?? [];
  if (line) return { line: Number(line), column: Number(column) };
  // V8 quotes the text around an unexpected token, from ten characters before it.
  const [, isCut, quoted = ''] = /^Unexpected token '.+?', (\.\.\.)?"([^]*)"/u.exec(message) ?? [];
  const offset = isCut ? text.indexOf(quoted) + 10 : 0;
  return new Lines(text).positionAt(message.includes('end of JSON') ? text.trimEnd().length : offset);
}

/** Throws a CompileFailure unless the text is JSON. */
export function checkedJson(written: string, file: string): { json: string } {
  const json = written.replace(/^\uFEFF/, '');
  try {
    JSON.parse(json);
    return { json };
  } catch (error) {
    const { message } = error as Error;
    const place = { ...positionIn(json, message), file };
    throw { fault: new SourceFault('SyntaxError', message), place } satisfies CompileFailure;
  }
}
