import { type Program, parse } from 'acorn';

export interface Parsed {
  ast: Program;
  omittedSemicolons: Set<number>;
  isModule: boolean;
}

/** Source that cannot be run, and the offset of the reason. */
export class SourceFault extends Error {
  readonly offset: number | undefined;
  /** Whether the source would have been accepted outside strict mode. */
  onlyWhenStrict = false;

  constructor(name: string, message: string, offset?: number) {
    super(message);
    this.name = name;
    this.offset = offset;
  }
}

export const tooDeep = (): SourceFault =>
  new SourceFault('RangeError', 'The code is nested too deeply to be read');

function attempt(
  source: string,
  isModule: boolean,
  strict: boolean,
  allowAwait: boolean,
): Parsed | SourceFault {
  const omittedSemicolons = new Set<number>();
  try {
    const ast = parse(source, {
      ecmaVersion: 'latest',
      sourceType: isModule ? 'module' : 'script',
      strict,
      ranges: isModule,
      allowHashBang: true,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: allowAwait,
      onInsertedSemicolon: (offset) => omittedSemicolons.add(offset),
    });
    return { ast, omittedSemicolons, isModule };
  } catch (error) {
    const { message, pos } = error as { message: string; pos?: number };
    if (pos === undefined || message.includes('stack space')) return tooDeep();
    const ended = pos >= source.length && message.startsWith('Unexpected token');
    const text = ended ? 'Unexpected end of input' : message.replace(/ \(\d+:\d+\)$/, '');
    return new SourceFault('SyntaxError', text, ended ? source.trimEnd().length : pos);
  }
}

/** Reads source as a script that may await and return at its top level, or else as a module. */
export function parseSnippet(source: string, strict: boolean, asModule = false): Parsed {
  let result = attempt(source, asModule, strict, true);
  if (result instanceof SourceFault && /sourceType: module|outside a module/.test(result.message)) {
    asModule = true;
    result = attempt(source, true, true, true);
  }
  if (!(result instanceof SourceFault)) return result;
  if (!asModule && source.includes('await')) {
    // Old code may use the word as a name.
    const plain = attempt(source, false, strict, false);
    if (!(plain instanceof SourceFault) && result.message.includes("'await'")) return plain;
  }
  if (strict && !asModule) {
    const sloppy = attempt(source, false, false, true);
    result.onlyWhenStrict = !(sloppy instanceof SourceFault) || (sloppy.offset ?? 0) > (result.offset ?? 0);
  }
  throw result;
}
