// Builds compiled sources with the Function constructor and runs them.
import { hostFunction } from '../pending/errands.ts';
import {
  type Callable,
  Function,
  append,
  apply,
  bare,
  construct,
  defineProperty,
  each,
  enumerableKeys,
  repeat,
  when,
} from '../intrinsics.ts';
import { noteAssignment, noteWrite, scanForLeaks } from '../globals/leaks.ts';
import type { RealmSettings, CompiledSource } from '../../wire/messages.ts';
import { asIndirectEval, nativeEval } from '../globals/dynamicCode.ts';
import { rememberSource } from '../globals/functionSources.ts';
import { type Binding, asStandIn, publish, standIn } from '../globals/standIn.ts';
import { noteAwaited, noteEachAwaited } from '../snapshot/promises.ts';
import type { FailedStatement } from '../../wire/evidence.ts';
import type { RealmHooks } from '../../wire/hooks.ts';
import { noteFailure } from '../report/evidence.ts';
import { loopReports, noteLoop } from '../report/loops.ts';
import { markCall, markThrow } from '../report/trace.ts';

type Evaluator = (code: string) => unknown;

const MAX_CHECKPOINTS = 8;

// A direct eval needs the real function under its own name, whatever becomes of the global.
const names = ['window', 'self', 'globalThis', 'eval'];
const values: unknown[] = [standIn, standIn, standIn, nativeEval];
let hooksName = '';
let innermost: Evaluator | null = null;
let checkpoints = 0;
let awaitedSite: number | undefined;
let incidental: unknown;

/** What compiled code can call. A snippet could find these too, so none of them may hold any power. */
export const hooks: RealmHooks = {
  at: markCall,
  thrown: markThrow,
  set failure(failure: FailedStatement) {
    noteFailure(failure);
  },
  loop: noteLoop,
  loopReports,
  wrote: noteWrite,
  assigning: noteAssignment,
  same: <T>(value: T): T => value,
  incidental: <T>(value: T): T => (incidental = value),
  checkpoint(): void {
    if (++checkpoints <= MAX_CHECKPOINTS) scanForLeaks();
  },
  awaiting<T>(site: number, value: T): T {
    awaitedSite = site;
    return noteAwaited(value);
  },
  awaited: noteAwaited,
  eachAwaited: noteEachAwaited,
  detach(): void {},
  assignerOf: (name: string): unknown => currentScope()(`(${hooksName}new)=>${name}=${hooksName}new`),
  scope(evaluator: Evaluator): void {
    innermost = evaluator;
  },
  expose(name: string, get: Binding['get'], set: Binding['set']): void {
    publish(name, { get, set }, true);
  },
  lexical(name: string, get: Binding['get'], set: Binding['set']): void {
    publish(name, { get, set }, false);
  },
  indirect: asIndirectEval,
  this: asStandIn,
  nothing: undefined,
  get arguments(): never {
    throw new ReferenceError('arguments is not defined');
  },
};

/** Evaluates in the scope of the last source that kept its own. */
export const currentScope = (): Evaluator => innermost ?? buildWithFunction;

export const lastAwaitedSite = (): number | undefined => awaitedSite;

/** Whether a source's value is that of a statement which the compiler took to be there for its effect. */
export function wasIncidental(value: unknown): boolean {
  const was = value !== undefined && value === incidental;
  incidental = undefined;
  return was;
}

function shadow(name: string, value: unknown): void {
  append(names, name);
  append(values, value);
}

export function prepareExecution(settings: RealmSettings): void {
  hooksName = settings.hooksName;
  each(enumerableKeys(settings.globalValues), (name) => shadow(name, settings.globalValues[name]));
  each(settings.globalFunctions, (name) => shadow(name, hostFunction(name)));
}

function buildWithFunction(code: string, blankLines = ''): unknown {
  let parameters = '';
  each(names, (name) => (parameters += `${name},`));
  return apply(
    construct(Function, [parameters, `${blankLines}return ${code}`]) as Callable,
    undefined,
    values,
  );
}

/** Builds at the root, and reaches each name of the sources so far through an accessor. */
function buildSloppily({ code, strictNames = [] }: CompiledSource, blankLines: string): unknown {
  const evaluate = currentScope();
  const scope = bare({});
  each(strictNames, (name) => {
    const accessors = {
      get: evaluate(`()=>${name}`),
      set: (value: unknown) => (evaluate(`(${hooksName}new)=>${name}=${hooksName}new`) as Callable)(value),
    };
    defineProperty(scope, name, bare(accessors) as PropertyDescriptor);
  });
  const within = `function(${hooksName}outer){with(${hooksName}outer)return ${code}\n}`;
  return (buildWithFunction(within, blankLines) as Callable)(scope);
}

function build(compiled: CompiledSource, isIsolated = false): unknown {
  const blankLines = repeat('\n', compiled.linesAbove);
  if (!innermost || isIsolated) return buildWithFunction(compiled.code, blankLines);
  if (compiled.strictNames) return buildSloppily(compiled, blankLines);
  // Function puts two lines before its body; the same two keep eval's line numbers alike.
  return innermost(`\n\n${blankLines}${compiled.code}`);
}

export interface Execution {
  /** Build at the root, out of sight of the sources that ran before. */
  isolated?: boolean;
  /** Extra arguments for the outer function. */
  extras?: unknown[];
  /** Receives the completion value the moment that it is known. */
  onValue?: (value: unknown) => void;
  onEnd: () => void;
  onThrow: (thrown: unknown) => void;
}

export function execute(compiled: CompiledSource, run: Execution): void {
  if (hooksName) rememberSource(compiled, hooksName);
  const args: unknown[] = [hooks, (value: unknown): void => run.onValue?.(value)];
  each(run.extras ?? [], (extra) => append(args, extra));
  let result: unknown;
  try {
    const outer = build(compiled, run.isolated);
    result = apply(apply(outer as Callable, undefined, args) as Callable, standIn, []);
  } catch (thrown) {
    return run.onThrow(thrown);
  }
  if (compiled.isAsync) when(result as Promise<unknown>, run.onEnd, run.onThrow);
  else run.onEnd();
}
