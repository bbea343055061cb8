// Makes console entries and errors out of the realm's raw messages.
import type { Entry, Leak, Part, RunError } from '../../protocol/results.ts';
import type { ErrorMessage, LogMessage, RawPart } from '../../wire/messages.ts';
import type { CompileFailure, Program } from '../compile/program.ts';
import { printCell, printSnapshot, printTable } from './print.ts';
import { cleanLoggedStack, frameText, framesOf, placeOf } from './stacks.ts';

export function entryOf(
  { level, parts: packed, table: rawTable, group, trace }: LogMessage,
  program: Program,
): Entry {
  const entry: Entry = { level, text: '', ...placeOf(trace, program) };
  if (rawTable) {
    entry.table = {
      columns: rawTable.columns,
      rows: rawTable.rows.map(({ index, cells }) => [index, ...cells].map(printCell)),
    };
    entry.text = printTable(entry.table);
  } else {
    const raw = typeof packed === 'string' ? (JSON.parse(packed) as RawPart[]) : packed;
    const parts = raw.map((part): Part => {
      const text =
        'value' in part ? printSnapshot(part.value, part.depth) : cleanLoggedStack(part.text, program);
      entry.text += text;
      return { ...('value' in part ? { value: part.value } : part), text };
    });
    if (level === 'trace') {
      const text = framesOf(trace, program)
        .map((frame) => `\n${frameText(frame)}`)
        .join('');
      parts.push({ text });
      entry.text += text;
    }
    if (parts.some((part) => part.css !== undefined || part.value)) entry.parts = parts;
  }
  if (group > 0) {
    entry.group = group;
    entry.text = entry.text.replace(/^/gm, ' '.repeat(Math.min(group, 20) * 2));
  }
  return entry;
}

export const compileErrorOf = ({ fault, place }: CompileFailure): RunError => ({
  name: fault.name,
  message: fault.message,
  ...place,
});

export const undefinedName = ({ name, message }: RunError): string | undefined =>
  name === 'ReferenceError'
    ? /^(\S+) is not defined$|undeclared variable (\S+)$|find variable: (\S+)$/
        .exec(message)
        ?.slice(1)
        .find(Boolean)
    : undefined;

/** Engines quote the failing code in a message, and the code that they ran has our hooks in it. */
function withoutHooks(message: string, hooksName: string): string {
  if (!message.includes(hooksName)) return message;
  const hook = hooksName.replaceAll('$', '\\$');
  return message
    .replace(new RegExp(`${hook}\\.this\\(\\.\\.\\.\\)`, 'g'), 'this')
    .replace(
      new RegExp(`\\(0 ?, ?${hook}import\\d+(?:all)?\\.([^()]+)\\)|${hook}import\\d+(?:all)?\\.`, 'g'),
      '$1',
    )
    .replace(new RegExp(` \\((evaluating|near) '[^]*${hook}[^]*`), '')
    .replace(new RegExp(`${hook}[\\w.]*(\\(\\.\\.\\.\\))?`, 'g'), '(intermediate value)');
}

/** Also tells which assignment strict mode refused, if that is what the error is. */
export function errorOf(raw: ErrorMessage, program: Program): { error: RunError; blocked?: Leak } {
  const stack = framesOf(raw.trace, program);
  const { line, column, file } = stack[0] ?? {};
  const thrown =
    raw.thrown && (raw.thrown.type === 'string' ? raw.thrown.text : printSnapshot(raw.thrown, 2));
  const error: RunError = {
    name: raw.name,
    message: thrown ?? withoutHooks(raw.message, program.hooksName),
    line,
    column,
    file,
    stack,
  };
  if (raw.inPromise) error.inPromise = true;
  if (raw.moment !== undefined) error.moment = raw.moment;

  const name = undefinedName(error);
  const assignment = program.undeclared
    .filter((candidate) => candidate.name === name)
    .map(({ site }) => program.placeOfSite(site))
    .find((place) => place?.line === line && place?.file === file);
  const blocked: Leak | undefined = name && assignment ? { name, kind: 'blocked', line, file } : undefined;
  return { error, blocked };
}
