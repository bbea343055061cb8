import { type Options, type Program, parse } from 'acorn';
import { SourceFault, tooDeep } from './fault.ts';

export interface Parsed {
  ast: Program;
  omittedSemicolons: Set<number>;
  isModule: boolean;
}

/** Names the token, as an engine does. */
function withToken(message: string, token: string): string {
  if (message !== 'Unexpected token' || !token) return message;
  if (/^(['"`]|\.?\d)/.test(token)) return /^[\d.]/.test(token) ? 'Unexpected number' : 'Unexpected string';
  return `${message} '${/^[\p{ID_Continue}$]+|^\S{1,4}/u.exec(token)?.[0] ?? ''}'`;
}

function attempt(
  source: string,
  isModule: boolean,
  strict: boolean,
  allowAwait: boolean,
  more?: Partial<Options>,
): Parsed | SourceFault {
  const omittedSemicolons = new Set<number>();
  try {
    const ast = parse(source, {
      ecmaVersion: 'latest',
      sourceType: isModule ? 'module' : 'script',
      strict,
      ranges: true,
      allowHashBang: true,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: allowAwait,
      onInsertedSemicolon: (offset) => omittedSemicolons.add(offset),
      ...more,
    });
    return { ast, omittedSemicolons, isModule };
  } catch (error) {
    const { message, pos, raisedAt } = error as { message: string; pos?: number; raisedAt: number };
    if (pos === undefined || message.includes('stack space')) return tooDeep();
    const ended = pos >= source.length && message.startsWith('Unexpected token');
    const text = ended
      ? 'Unexpected end of input'
      : withToken(message.replace(/ \(\d+:\d+\)$/, ''), source.slice(pos, raisedAt));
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
  throw result;
}

/** Reads code given to `eval`, leniently: what it may use depends on the place of the call. */
export function parseDynamic(source: string): Parsed {
  const result = attempt(source, false, false, false, {
    sourceType: 'commonjs',
    allowSuperOutsideMethod: true,
    checkPrivateFields: false,
  });
  if (result instanceof SourceFault) throw new SyntaxError(result.message);
  return result;
}
