// Guards code that the snippet makes while it runs: for `eval`, `Function` and its relatives, or as a script.
import { swapIndirectEvals } from '../../../frame/compile/indirectEval.ts';
import { type Parsed, parseDynamic, parseSnippet } from '../../../frame/compile/parse.ts';
import { Rewrite } from '../../../frame/compile/rewrite.ts';
import { type Survey, hasDirective, survey } from '../../../frame/compile/survey.ts';
import { accessorsFor, scriptNames, topLevelNamesOf } from '../../../frame/compile/topLevel.ts';
import {
  asIndirectEval,
  evaluatePrepared,
  nativeEval,
  takeOverDynamicCode,
} from '../../../realm/globals/dynamicCode.ts';
import { rememberSource } from '../../../realm/globals/functionSources.ts';
import { noteDeclared } from '../../../realm/globals/standIn.ts';
import { SafeMap, each, realm, when } from '../../../realm/intrinsics.ts';
import { reportUncaught } from '../../../realm/report/errors.ts';
import { hooks as realmHooks } from '../../../realm/run/execute.ts';
import { LOOP_SLOTS, addGuards, guardName } from '../guardPass.ts';
import { guard } from './guard.ts';

const MAX_REMEMBERED = 500;
const cache = new SafeMap<string, string>();
let hooks = '';
let slot = LOOP_SLOTS / 2;
let remembered = 0;

function withGuards(source: string, { omittedSemicolons }: Parsed, found: Survey, header = ''): string {
  const rewrite = new Rewrite(source, omittedSemicolons);
  const context = { ...found, rewrite, hooks };
  addGuards(context, () => slot++);
  swapIndirectEvals(context, `${guardName(hooks)}.indirect`);
  const { code, spans } = rewrite.finish(header, '');
  if (remembered++ < MAX_REMEMBERED) rememberSource({ code, source, spans }, hooks);
  return code;
}

function guarded(source: string): string {
  const known = cache.get(source);
  if (known !== undefined) return known;
  const parsed = parseDynamic(source);
  const code = withGuards(source, parsed, survey(parsed.ast));
  if (cache.size < MAX_REMEMBERED) cache.set(source, code);
  return code;
}

/** A sloppy `eval` makes its functions and `var`s global by itself. A script's other names are shown here. */
export function evaluateScript(source: string): void {
  const parsed = parseDynamic(source);
  const found = { ...survey(parsed.ast), ast: parsed.ast };
  const { functions, variables } = scriptNames(found);
  const isStrict = hasDirective(parsed.ast, 'use strict');
  let header = isStrict ? `'use strict';` : '';
  each(topLevelNamesOf(found), (name) => {
    const isOnWindow = functions.includes(name) || variables.includes(name);
    if (isOnWindow && !isStrict) noteDeclared(name);
    else header += `${guardName(hooks)}.${isOnWindow ? 'expose' : 'lexical'}(${accessorsFor(name, hooks)});`;
  });
  evaluatePrepared(withGuards(source, parsed, found, header));
}

export function evaluateModule(source: string): void {
  let parsed: Parsed;
  try {
    parsed = parseSnippet(source, true);
  } catch (fault) {
    throw new SyntaxError((fault as Error).message, { cause: fault });
  }
  if (parsed.isModule)
    throw new TypeError(
      'In a preview, a module script that code has made cannot import or export. Put it in the HTML, or call import().',
    );
  const body = withGuards(source, parsed, survey(parsed.ast));
  when(
    evaluatePrepared(`(async function(){'use strict';${body}\n})()`) as Promise<void>,
    () => {},
    reportUncaught,
  );
}

/** A function that is merely named `eval` is handed its argument as it is. */
const codeFor = (callee: unknown, source: unknown): unknown =>
  callee === nativeEval && typeof source === 'string' ? guarded(source) : source;

export function guardDynamicCode(): void {
  takeOverDynamicCode(guarded);
  Object.assign(guard, {
    code: codeFor,
    codes: (callee: unknown, sources: unknown[]) =>
      callee === nativeEval ? [codeFor(callee, sources[0])] : sources,
    indirect: asIndirectEval,
    expose: realmHooks.expose,
    lexical: realmHooks.lexical,
  });
}

/** Code made at run time has only the global scope in which to find the guard. */
export function publishGuard(hooksName: string): void {
  hooks = hooksName;
  Object.defineProperty(realm, guardName(hooks), { value: guard });
}
