import { type Fault, type Parse, isFault, parse, parseAs } from '../../analysis/parse.ts';
import { SourceFault, tooDeep } from './fault.ts';

/** Names the token, as an engine does. */
function withToken(message: string, token: string): string {
  if (message !== 'Unexpected token' || !token) return message;
  if (/^['"`]/.test(token)) return 'Unexpected string';
  if (/^\.?\d/.test(token)) return 'Unexpected number';
  return `${message} '${/^[\p{ID_Continue}$]+|^\S{1,4}/u.exec(token)?.[0] ?? ''}'`;
}

function inEngineWords({ message, offset, end }: Fault, source: string): SourceFault {
  if (offset === undefined) return tooDeep();
  if (offset >= source.length && message.startsWith('Unexpected token'))
    return new SourceFault('SyntaxError', 'Unexpected end of input', source.trimEnd().length);
  return new SourceFault('SyntaxError', withToken(message, source.slice(offset, end)), offset);
}

export function parseSnippet(source: string, strict: boolean, asModule = false): Parse {
  const result = parse(source, { strict, sourceType: asModule ? 'module' : 'script' });
  if (isFault(result)) throw inEngineWords(result, source);
  return result;
}

/** Reads code given to `eval`, leniently: what it may use depends on the place of the call. */
export function parseDynamic(source: string): Parse {
  const result = parseAs(source, {
    sourceType: 'commonjs',
    allowAwaitOutsideFunction: false,
    allowSuperOutsideMethod: true,
    checkPrivateFields: false,
  });
  if (isFault(result)) throw new SyntaxError(inEngineWords(result, source).message);
  return result;
}
