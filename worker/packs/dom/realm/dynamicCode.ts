// Guards code that the snippet makes while it runs: `eval`, `Function` and its relatives.
import { parseDynamic } from '../../../frame/compile/parse.ts';
import { Rewrite } from '../../../frame/compile/rewrite.ts';
import { survey } from '../../../frame/compile/survey.ts';
import {
  type Callable,
  Proxy,
  SafeMap,
  String,
  bare,
  construct,
  define,
  each,
  getPrototypeOf,
  realm,
  setPrototypeOf,
  sourceOf,
} from '../../../realm/intrinsics.ts';
import { patch } from '../../../realm/patch.ts';
import { rememberSource } from '../../../realm/globals/functionSources.ts';
import { guard } from './guard.ts';
import { LOOP_SLOTS, addGuards, guardName } from '../guardPass.ts';

const MAX_CACHED = 500;
const nativeEval = realm.eval as (code: unknown) => unknown;
const cache = new SafeMap<string, string>();
let hooks = '';
let slot = LOOP_SLOTS / 2;

function guarded(source: string): string {
  const known = cache.get(source);
  if (known !== undefined) return known;
  const { ast, omittedSemicolons } = parseDynamic(source);
  const rewrite = new Rewrite(source, omittedSemicolons);
  addGuards({ ...survey(ast), rewrite, hooks }, () => slot++);
  const { code, spans } = rewrite.finish('', '');
  if (cache.size < MAX_CACHED) {
    cache.set(source, code);
    rememberSource({ code, source, spans }, hooks);
  }
  return code;
}

export const evaluateGuarded = (source: string): unknown => nativeEval(guarded(String(source)));

export function guardDynamicCode(): void {
  guard.code = (source) => (typeof source === 'string' ? guarded(source) : source);
  patch(realm, 'eval', (_, __, args) => nativeEval(guard.code(args[0])));
  const guardedEval = realm.eval;
  guard.indirect = (evaluate) => (evaluate === nativeEval ? guardedEval : evaluate);

  each([function () {}, async function () {}, function* () {}, async function* () {}], (sample, index) => {
    const prototype = getPrototypeOf(sample) as { constructor: Callable };
    const native = prototype.constructor;
    // The engine checks the pieces and joins them into one function's text; that text is then guarded.
    const build = (args: unknown[], target: Callable): object => {
      const made = evaluateGuarded(`(${sourceOf(construct(native, args))})`) as object;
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

/** Code made at run time has only the global scope in which to find the guard. */
export function publishGuard(hooksName: string): void {
  hooks = hooksName;
  Object.defineProperty(realm, guardName(hooks), { value: guard });
}
