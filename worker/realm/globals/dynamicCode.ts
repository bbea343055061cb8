// Code that a snippet builds as it runs: by `eval`, by `Function` and its relatives, or for a timer.
// It sees the snippet's top level, as it would a script's.
import {
  type Callable,
  Proxy,
  bare,
  construct,
  define,
  each,
  getPrototypeOf,
  hasProperty,
  realm,
  setPrototypeOf,
  sourceOf,
} from '../intrinsics.ts';
import { patch } from '../patch.ts';
import { shadowingNames } from './standIn.ts';

/** Code in the global scope has no other way to be handed anything. */
const HANDOVER = '$playpen$dynamic';

export const nativeEval = realm.eval as (code: unknown) => unknown;

let handedCode = '';
let prepare = (code: string): string => code;
let ownEval: unknown;

/** An indirect `eval` of code that is ready to run. */
export function evaluatePrepared(code: string): unknown {
  handedCode = code;
  return nativeEval(`with(${HANDOVER}.names)eval(${HANDOVER}.code())`);
}

export const evaluateGlobally = (code: string): unknown => evaluatePrepared(prepare(code));

export const asIndirectEval = (value: unknown): unknown =>
  value === nativeEval ? (ownEval ?? value) : value;

function patchFunctionConstructors(): void {
  each([function () {}, async function () {}, function* () {}, async function* () {}], (sample, index) => {
    const prototype = getPrototypeOf(sample) as { constructor: Callable };
    const native = prototype.constructor;
    // The engine checks the pieces and joins them into one function's text.
    const build = (args: unknown[], target: Callable): object => {
      const made = evaluateGlobally(`(${sourceOf(construct(native, args))})`) as object;
      return setPrototypeOf(made, target.prototype as object) as object;
    };
    const wrapped = new Proxy(
      native,
      bare<ProxyHandler<Callable>>({
        apply: (_, __, args) => build(args, native),
        construct: (_, args, target) => build(args, target as Callable),
      }),
    );
    define(prototype, 'constructor', wrapped);
    if (index === 0) define(realm, 'Function', wrapped);
    else setPrototypeOf(native, realm.Function as object);
  });
}

/** Returns whether it was new. A page passes all such code through `prepareCode`. */
export function takeOverDynamicCode(prepareCode = prepare): boolean {
  if (ownEval) return false;
  prepare = prepareCode;
  patch(realm, 'eval', (_, __, args) => (typeof args[0] === 'string' ? evaluateGlobally(args[0]) : args[0]));
  ownEval = realm.eval;
  patchFunctionConstructors();
  return true;
}

define(realm, HANDOVER, bare({ names: shadowingNames, code: () => handedCode }));
shadowingNames.eval = nativeEval;
if (!hasProperty(realm, 'window')) shadowingNames.window = realm;
