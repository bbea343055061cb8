import { readSafely } from '../snapshot/reflect.ts';
import { Error, Function, indexOf, isSame, slice } from '../intrinsics.ts';
import { SNIPPET_URL, type Trace } from '../../wire/messages.ts';

const MAX_STACK_CHARS = 4000;

export const stackHasLines =
  indexOf(Function(`return new Error().stack\n//# sourceURL=${SNIPPET_URL}`)() as string, SNIPPET_URL) >= 0;

let markedSite: number | undefined;
let lastThrown: { value: unknown; site: number } | null = null;
let lastPlaced: { value: unknown; stack: string } | null = null;

/** Compiled code names the site of the console call that follows, where stacks cannot. */
export function markCall<T>(site: number, value: T): T {
  markedSite = site;
  return value;
}

/** Compiled code names the site of a thrown value that may have no stack of its own. */
export function markThrow<T>(site: number, value: T): T {
  lastThrown = { value, site };
  return value;
}

/** Where stacks have no lines, an error's own line could be one of any source. This names its place, as a stack would. */
export function placeThrown(value: unknown, place: string): void {
  lastPlaced = { value, stack: `@${place}` };
}

export function traceHere(): Trace {
  const site = markedSite;
  markedSite = undefined;
  return stackHasLines ? { stack: stackOf(new Error()) } : { site };
}

export function stackOf(error: object): string | undefined {
  const stack = readSafely(error, 'stack');
  if (typeof stack !== 'string') return undefined;
  // The frames come after the message, which may be long or hold another stack.
  const message = readSafely(error, 'message');
  const at = typeof message === 'string' && message !== '' ? indexOf(stack, `: ${message}\n`) : -1;
  const start = at < 0 ? 0 : at + (message as string).length + 2;
  return slice(stack, start, start + MAX_STACK_CHARS);
}

export function traceOfThrown(thrown: unknown, error: object | null): Trace {
  const site = lastThrown && isSame(lastThrown.value, thrown) ? lastThrown.site : undefined;
  if (!error) return { site };
  if (stackHasLines) return { site, stack: stackOf(error) };
  if (lastPlaced?.value === error && site === undefined) return { stack: lastPlaced.stack };
  const line = readSafely(error, 'line');
  const column = readSafely(error, 'column');
  const inSnippet = !readSafely(error, 'sourceURL');
  return inSnippet && typeof line === 'number' && typeof column === 'number'
    ? { site, line, column }
    : { site };
}
