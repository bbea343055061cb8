// One sentence of help for the traps that learners fall into most. Patterns cover all three engines.
import type { CompileFailure } from '../compile/program.ts';
import type { Job, RunError } from '../../protocol.ts';

const SWITCH_OFF = 'To allow it, switch strict mode off (strict: false).';

const NODE_NAMES = /^(require|module|exports|process|Buffer|__dirname|__filename|global|setImmediate)$/;
const PAGE_NAMES =
  /^(document|localStorage|sessionStorage|history|screen|getComputedStyle|customElements|Image|Node|Element|DOMParser|HTML\w*Element|\w+Observer)$/;

export const undefinedName = ({ name, message }: RunError): string | undefined =>
  name === 'ReferenceError'
    ? /^(\S+) is not defined$|undeclared variable (\S+)$|find variable: (\S+)$/
        .exec(message)
        ?.slice(1)
        .find(Boolean)
    : undefined;

export function syntaxHint({ fault, place, sourceLine }: CompileFailure): string | undefined {
  const char = sourceLine[(place.column ?? 0) - 1] ?? '';
  const code = `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (
    /[\u2018-\u201F\u00B4\u00AB\u00BB]/.test(char) ||
    (fault.message.startsWith('Unterminated string') && /[\u2018-\u201F]/.test(sourceLine))
  ) {
    return `Curly quotes usually come from a paste. JavaScript needs straight ones: ' or ".`;
  }
  if (/[\p{Cf}\p{Cc}]/u.test(char) && !/\s/.test(char))
    return `There is an invisible character (${code}) here, probably from a paste. Delete it, or retype the line.`;
  if (fault.message.startsWith('Unexpected character') && char > '~')
    return `"${char}" (${code}) only looks like code, and probably came from a paste. Retype it.`;
  if (char === '<' && /^\s*<[a-z!/]/i.test(sourceLine))
    return 'This looks like HTML. Only JavaScript goes here, without <script> tags.';
  if (fault.onlyWhenStrict) return `Strict mode forbids this. ${SWITCH_OFF}`;
  if (fault.message === 'Unexpected end of input')
    return 'The code ends too soon: its last statement is unfinished, or a bracket, brace or parenthesis was opened and never closed.';
  if (
    /^\s*await\b|\bawait\s+$/.test(sourceLine.slice(0, (place.column ?? 1) - 1)) ||
    fault.message.includes("'await'")
  ) {
    return 'Inside a function, await needs that function to be marked async.';
  }
  return undefined;
}

export function runtimeHint(
  error: RunError,
  job: Job,
  context: { wasBlocked: boolean; refusedOrigin?: string },
): string | undefined {
  const { message } = error;
  const name = undefinedName(error) ?? '';
  if (context.wasBlocked)
    return `Strict mode stopped this from creating a global. Declare ${name} with let or const${job.strict ? ', or switch strict mode off (strict: false)' : ''}.`;
  if (NODE_NAMES.test(name))
    return `${name} belongs to Node.js, and this code runs in a browser.${/^(require|module|exports)$/.test(name) ? ' Use import and export instead.' : ''}`;
  if (PAGE_NAMES.test(name) && job.env === 'worker')
    return `This code runs in a worker, which has no page and so no ${name}. Run it in the DOM environment (env: 'dom').`;
  if (/\p{Cf}/u.test(name))
    return 'This name holds an invisible character, probably from a paste. Retype it.';
  if (
    context.refusedOrigin &&
    /fetch|network|load|import|content security/i.test(`${error.name} ${message}`)
  ) {
    return `The network is off here, so the request to ${context.refusedOrigin} was blocked. The author can allow it by listing that origin in "allow".`;
  }
  if (/parse URL|not a valid URL|URL is not valid/.test(message))
    return 'This code has no site of its own, so an address must be whole, as in https://example.com/data.json.';
  if (/call stack size|too much recursion/.test(message))
    return 'A function keeps calling itself. Check that the recursion has a case that ends it.';
  const isSilentWhenSloppy =
    /read.?only|not extensible|non-configurable|(Cannot|Unable to) delete property|only a getter|getter-only|Cannot create property|can't assign to property|'caller', 'callee'/;
  if (job.strict && error.name === 'TypeError' && isSilentWhenSloppy.test(message)) {
    return 'Strict mode makes this an error. With strict mode off (strict: false), JavaScript would let it pass.';
  }
  return undefined;
}
