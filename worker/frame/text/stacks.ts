// Reads engine stack traces and keeps the reader's frames.
import { LIMITS } from '../../protocol/limits.ts';
import type { Place, StackFrame } from '../../protocol/results.ts';
import { FILE_URL, SNIPPET_URL, type Trace } from '../../wire/messages.ts';
import type { Program } from '../compile/program.ts';

const PLACE = `(${SNIPPET_URL}|${FILE_URL}[\\w%.~!*-]+):(\\d+):(\\d+)`;
const V8_FRAME = new RegExp(`^\\s+at (?:async )?(?:(.*?) \\()?${PLACE}\\)?$`);
const FIREFOX_FRAME = new RegExp(`^(?:.*\\*)?(.*)@${PLACE}$`);
const ANY_FRAME =
  /^\s+at .*(:\d+:\d+\)?|<anonymous>\)?|\(index \d+\))$|^[^@\n]*@(playpen-|blob:|data:|\[native code\]|$)/;

/** Engines invent names for anonymous functions out of their surroundings, ours among them. */
function functionName(raw: string, hooksName: string): string {
  const name =
    raw
      .replace(/^(Proxy|Object)\./, '')
      .split('/')
      .at(-1) ?? '';
  return /^(eval|anonymous)\b|</.test(name) || name.includes(hooksName) ? '' : name;
}

function fileNamedBy(url: string): string {
  const encoded = url.slice(FILE_URL.length);
  try {
    return decodeURIComponent(encoded);
  } catch {
    // A snippet can write any stack that it likes.
    return encoded;
  }
}

function frameOf(line: string, program: Program): StackFrame | undefined {
  const match = line.length < 500 ? (V8_FRAME.exec(line) ?? FIREFOX_FRAME.exec(line)) : null;
  if (!match) return undefined;
  const [, name = '', url = '', row, column] = match;
  const place = url.startsWith(FILE_URL)
    ? { file: fileNamedBy(url), line: Number(row) - 1, column: Number(column) }
    : program.locate(Number(row), Number(column));
  return place?.line ? { name: functionName(name, program.hooksName), ...place } : undefined;
}

export function framesOf(trace: Trace, program: Program, limit: number = LIMITS.stackFrames): StackFrame[] {
  const frames: StackFrame[] = [];
  for (const line of trace.stack?.split('\n') ?? []) {
    const frame = frameOf(line, program);
    if (frame && frames.push(frame) === limit) break;
  }
  if (frames.length > 0) return frames;
  const place =
    program.placeOfSite(trace.site) ??
    (trace.line === undefined ? undefined : program.locate(trace.line, trace.column ?? 1));
  return place ? [{ name: '', ...place }] : [];
}

export function placeOf(trace: Trace, program: Program): Place {
  const { line, file } = framesOf(trace, program, 1)[0] ?? {};
  return { ...(line !== undefined && { line }), ...(file !== undefined && { file }) };
}

export function frameText({ name, file = 'snippet', line, column }: StackFrame): string {
  const place = `${file}:${line}:${column}`;
  return `    at ${name ? `${name} (${place})` : place}`;
}

/** A logged `error.stack` would show our frames and the engine's line numbers. */
export function cleanLoggedStack(text: string, program: Program): string {
  if (text.length > 100_000 || !text.includes(`${SNIPPET_URL}:`)) return text;
  return text
    .split('\n')
    .flatMap((line) => {
      const frame = frameOf(line, program);
      if (frame) return [frameText(frame)];
      return line.length < 500 && ANY_FRAME.test(line) ? [] : [line];
    })
    .join('\n');
}
