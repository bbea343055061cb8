// Guards code that the snippet makes while it runs: for `eval`, `Function` and its relatives, or as a script.
import { Lines } from '../../../analysis/lines.ts';
import { hasDirective } from '../../../analysis/nodes.ts';
import type { Parse } from '../../../analysis/parse.ts';
import { SyntaxTree } from '../../../analysis/syntaxTree.ts';
import type { SourceFault } from '../../../frame/compile/fault.ts';
import { parseDynamic, parseSnippet } from '../../../frame/compile/parse.ts';
import { swapIndirectEvals } from '../../../frame/compile/passes/indirectEval.ts';
import { accessorsFor, scriptNames, topLevelNamesOf } from '../../../frame/compile/passes/topLevel.ts';
import { Rewrite } from '../../../frame/compile/rewrite.ts';
import {
  asIndirectEval,
  evaluatePrepared,
  nativeEval,
  takeOverDynamicCode,
} from '../../../realm/globals/dynamicCode.ts';
import { rememberSource } from '../../../realm/globals/functionSources.ts';
import { noteDeclared } from '../../../realm/globals/standIn.ts';
import { SafeMap, each, realm, when } from '../../../realm/intrinsics.ts';
import { reportProblem, reportUncaught } from '../../../realm/report/errors.ts';
import { hooks as realmHooks } from '../../../realm/run/execute.ts';
import { fileUrlOf } from '../../../wire/messages.ts';
import { LOOP_SLOTS, addGuards, guardName } from '../guardPass.ts';
import { swapLocationOwners } from '../locationPass.ts';
import { guard } from './limits/guard.ts';

const MAX_REMEMBERED = 500;
const cache = new SafeMap<string, string>();
let hooks = '';
let slot = LOOP_SLOTS / 2;
let remembered = 0;

function withGuards(tree: SyntaxTree, header = ''): string {
  const rewrite = new Rewrite(tree.parse);
  addGuards({ tree, rewrite, hooks }, () => slot++);
  swapIndirectEvals(tree, rewrite, `${guardName(hooks)}.indirect`);
  swapLocationOwners({ tree, rewrite }, `${guardName(hooks)}.locationOwner`);
  const { code, spans } = rewrite.finish(header, '');
  if (remembered++ < MAX_REMEMBERED) rememberSource({ code, source: tree.text, spans }, hooks);
  return code;
}

function guarded(source: string): string {
  const known = cache.get(source);
  if (known !== undefined) return known;
  const code = withGuards(new SyntaxTree(parseDynamic(source)));
  if (cache.size < MAX_REMEMBERED) cache.set(source, code);
  return code;
}

/** A file's syntax error is reported at its own line. */
function treeOf(source: string, file: string | undefined): SyntaxTree | undefined {
  if (file === undefined) return new SyntaxTree(parseDynamic(source));
  try {
    return new SyntaxTree(parseSnippet(source, false));
  } catch (fault) {
    const { name, message, offset = 0 } = fault as SourceFault;
    const { line, column } = new Lines(source).positionAt(offset);
    return void reportProblem(name, message, { stack: `@${fileUrlOf(file)}:${line + 1}:${column}` });
  }
}

/** A sloppy `eval` makes its functions and `var`s global by itself. A script's other names are shown here. */
export function evaluateScript(source: string, file?: string): void {
  const tree = treeOf(source, file);
  if (!tree) return;
  const { functions, variables } = scriptNames(tree);
  const isStrict = hasDirective(tree.ast, 'use strict');
  let header = isStrict ? `'use strict';` : '';
  each(topLevelNamesOf(tree), (name) => {
    const isOnWindow = functions.includes(name) || variables.includes(name);
    if (isOnWindow && !isStrict) noteDeclared(name);
    else header += `${guardName(hooks)}.${isOnWindow ? 'expose' : 'lexical'}(${accessorsFor(name, hooks)});`;
  });
  if (file === undefined) evaluatePrepared(withGuards(tree, header));
  else evaluatePrepared(`${withGuards(tree, `${header}\n`)}\n//# sourceURL=${fileUrlOf(file)}`);
}

export function evaluateModule(source: string): void {
  let parsed: Parse;
  try {
    parsed = parseSnippet(source, true);
  } catch (fault) {
    throw new SyntaxError((fault as Error).message, { cause: fault });
  }
  if (parsed.ast.sourceType === 'module')
    throw new TypeError(
      'In a preview, a module script that code has made cannot import or export. Put it in the HTML, or call import().',
    );
  const body = withGuards(new SyntaxTree(parsed));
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
