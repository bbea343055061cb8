// Reads a snippet: as a script that may await and return at its top level, or else as a module.
import { type Options, Parser, type Program } from 'acorn';

export interface Parse {
  text: string;
  ast: Program;
  /** The offsets at which the language supplies a semicolon. */
  omittedSemicolons: number[];
}

export interface Fault {
  /** Acorn's own, without the position. */
  message: string;
  /** Absent when the text is nested too deeply to be read. */
  offset: number | undefined;
  /** How far the parser had read. */
  end: number;
}

export interface Grammar extends Partial<Options> {
  /** By default JavaScript's. The others are in `typedParser.ts`, which only their users load. */
  parser?: typeof Parser;
}

export const isFault = <Failure extends { message: string }>(result: Parse | Failure): result is Failure =>
  'message' in result;

export const needsModule = ({ message }: { message: string }): boolean =>
  /sourceType: module|outside a module/.test(message);

/** One attempt, with the given source type or as a script. */
export function parseAs(text: string, { parser = Parser, ...options }: Grammar): Parse | Fault {
  const omittedSemicolons: number[] = [];
  try {
    const ast = parser.parse(text, {
      ecmaVersion: 'latest',
      ranges: true,
      allowHashBang: true,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      onInsertedSemicolon: (offset) => omittedSemicolons.push(offset),
      ...options,
    });
    return { text, ast, omittedSemicolons };
  } catch (error) {
    const {
      message,
      pos,
      raisedAt = pos ?? 0,
    } = error as { message: string; pos?: number; raisedAt?: number };
    const offset = message.includes('stack space') ? undefined : pos;
    return { message: message.replace(/ \(\d+:\d+\)$/, ''), offset, end: raisedAt };
  }
}

export function parse(text: string, grammar: Grammar = {}): Parse | Fault {
  const result = parseAs(text, grammar);
  if (!isFault(result)) return result;
  if (needsModule(result)) return parseAs(text, { ...grammar, sourceType: 'module' });
  if (grammar.sourceType === 'module' || !result.message.includes("'await'")) return result;
  // Old code may use the word as a name.
  const plain = parseAs(text, { ...grammar, allowAwaitOutsideFunction: false });
  return isFault(plain) ? result : plain;
}
