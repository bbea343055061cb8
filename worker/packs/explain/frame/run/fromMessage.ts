// Errors whose message says all there is to know.
import type { Diagnostic } from '../../../../analysis/diagnostic.ts';
import type { Failure } from '../../../../frame/pack.ts';
import { undefinedName } from '../../../../frame/text/entries.ts';
import type { Job } from '../../../../protocol/job.ts';
import { withMessages } from '../hints.ts';
import { nameOfSetting } from './otherSetting.ts';

const MESSAGES = {
  'too-early-unseen':
    'A name is used before the line that declares it has run. That also happens when files import each other in a circle.',
  'super-first':
    'In a class that `extends` another, the `constructor` must call `super(…)`, and do so before it uses `this`.',
  'bad-selector':
    'This is not a valid CSS selector. Check its brackets and quotes; an id or a class in one cannot start with a digit.',
  'not-a-node':
    'This needs an element, and was given something else. Make one with `document.createElement`, or check that the search for it found one.',
  'json-cycle': 'This object contains itself, so its JSON would never end.',
  'bigint-mix':
    'A BigInt and a number cannot be mixed in arithmetic. Convert one, with `BigInt(…)` or `Number(…)`.',
  'empty-reduce':
    'The array is empty, so `reduce` has nothing to start from. Give it a first value, after the function.',
  'array-length': 'The length of an array must be a whole number, from 0 to about four billion.',
  overflow: 'A function keeps calling itself. Check that the recursion has a case that ends it.',
  'network-off':
    'The network is off here, so the request to {origin} was blocked. The author can allow it by listing that origin in "allow".',
  'whole-address':
    'This needs a whole address, as in https://example.com/data.json, or a second one to start from.',
  'string-write':
    'A string cannot be changed; make a new one instead. Strict mode makes this an error, and otherwise it would do nothing.',
  'getter-write':
    'This property has a getter and no setter, so it can only be read. Strict mode makes this an error, and otherwise it would do nothing.',
  'frozen-write':
    'This property is read-only, or its object is frozen. Strict mode makes this an error, and otherwise it would do nothing.',
  'strict-write':
    'This cannot be changed. Strict mode makes trying an error; with it off (strict: false), nothing would happen.',
};
const found = withMessages(MESSAGES);

type HintKey = keyof typeof MESSAGES;

const SILENT_WHEN_SLOPPY =
  /read.?only|not extensible|non-configurable|(Cannot|Unable to) delete property|only a getter|getter-only|Cannot create property|can't assign to property|'caller', 'callee'/;

const REFUSED_WRITES: [RegExp, HintKey][] = [
  [/ of string |on string |^\d+ is read-only/, 'string-write'],
  [/only a getter|getter-only/, 'getter-write'],
  [/read only property|is read-only|not extensible/, 'frozen-write'],
];

const BY_MESSAGE: [RegExp, HintKey][] = [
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

/** Needs no sight of the code. */
export function fromMessage({ error, refusedOrigin }: Failure, job: Job): Diagnostic | undefined {
  const { name, message } = error;
  if (refusedOrigin && /fetch|network|load|import|content security/i.test(`${name} ${message}`))
    return found('network-off', { origin: refusedOrigin });
  if (job.strict && name === 'TypeError' && SILENT_WHEN_SLOPPY.test(message))
    return found(REFUSED_WRITES.find(([pattern]) => pattern.test(message))?.[1] ?? 'strict-write');
  const key = BY_MESSAGE.find(([pattern]) => pattern.test(message))?.[1];
  return key ? found(key) : nameOfSetting(undefinedName(error) ?? '', job);
}
