// Errors that come of where the code runs, or whose message says all there is to know.
import type { Failure } from '../../../../frame/pack.ts';
import { undefinedName } from '../../../../frame/text/entries.ts';
import type { Job } from '../../../../protocol.ts';
import { type Finding, found } from '../finding.ts';

const MODULE_NAMES = /^(require|module|exports)$/;
const NODE_NAMES = /^(process|Buffer|__dirname|__filename|global|setImmediate)$/;
const PAGE_NAMES =
  /^(document|localStorage|sessionStorage|history|screen|getComputedStyle|customElements|Image|Node|Element|DOMParser|HTML\w*Element|\w+Observer)$/;

const SILENT_WHEN_SLOPPY =
  /read.?only|not extensible|non-configurable|(Cannot|Unable to) delete property|only a getter|getter-only|Cannot create property|can't assign to property|'caller', 'callee'/;

const REFUSED_WRITES: [RegExp, Finding['key']][] = [
  [/ of string |on string |^\d+ is read-only/, 'string-write'],
  [/only a getter|getter-only/, 'getter-write'],
  [/read only property|is read-only|not extensible/, 'frozen-write'],
];

const BY_MESSAGE: [RegExp, Finding['key']][] = [
  [/parse URL|not a valid URL|URL is not valid/, 'whole-address'],
  [/call stack size|too much recursion/, 'overflow'],
  [/access uninitialized variable|before initialization/, 'too-early-unseen'],
  [/is not a valid selector/, 'bad-selector'],
  [/(not of type '|implement interface |instance of )Node\b/, 'not-a-node'],
  [/mix BigInt|convert BigInt to number|mix of BigInt/, 'bigint-mix'],
  [/[Rr]educe of empty array/, 'empty-reduce'],
  [/[Ii]nvalid array length|Array (size|length) (is not|must be)/, 'array-length'],
  [/circular structure|cyclic (object value|structures)/, 'json-cycle'],
  [/[Mm]ust call super|'super\(\)' must be called/, 'super-first'],
];

export function nameOfSetting(name: string, job: Job): Finding | undefined {
  if (MODULE_NAMES.test(name)) return found('node-modules', { name });
  if (NODE_NAMES.test(name)) return found('node-name', { name });
  return PAGE_NAMES.test(name) && job.env === 'worker' ? found('no-page', { name }) : undefined;
}

/** Needs no sight of the code. */
export function fromMessage({ error, refusedOrigin }: Failure, job: Job): Finding | undefined {
  const { name, message } = error;
  if (refusedOrigin && /fetch|network|load|import|content security/i.test(`${name} ${message}`))
    return found('network-off', { origin: refusedOrigin });
  if (job.strict && name === 'TypeError' && SILENT_WHEN_SLOPPY.test(message))
    return found(REFUSED_WRITES.find(([pattern]) => pattern.test(message))?.[1] ?? 'strict-write');
  const key = BY_MESSAGE.find(([pattern]) => pattern.test(message))?.[1];
  return key ? found(key) : nameOfSetting(undefinedName(error) ?? '', job);
}
