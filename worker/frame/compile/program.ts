// Compiles the pieces of source in one run, and maps what the engine reports back to them.
import { ENGINE_BREAKS, Lines } from '../../analysis/lines.ts';
import { hasDirective } from '../../analysis/nodes.ts';
import { Tree } from '../../analysis/tree.ts';
import type { Place } from '../../protocol/results.ts';
import { hook } from '../../wire/hooks.ts';
import { type CompiledSource, SNIPPET_URL } from '../../wire/messages.ts';
import { toSourceOffset } from '../../wire/spans.ts';
import { finishArrowBodies } from './arrowBodies.ts';
import { type SourceFault, tooDeep } from './fault.ts';
import { evaluatesText, isReflective } from './globalUse.ts';
import { LoopWatch } from './loops/loopWatch.ts';
import { parseSnippet } from './parse.ts';
import type { Pass, PassContext } from './pass.ts';
import { awaitsAtTopLevel, markAwaitSites, mayChain } from './passes/awaitSites.ts';
import { captureCompletion, completionFooter } from './passes/completion.ts';
import { markFailureSites } from './passes/failureSites.ts';
import { swapIndirectEvals } from './passes/indirectEval.ts';
import { markLeakSites } from './passes/leakSites.ts';
import { imitateScript } from './passes/scriptLike.ts';
import { exposeGlobally, exposeOnWindow, keepScope, topLevelNamesOf } from './passes/topLevel.ts';
import { markTraceSites } from './passes/traceSites.ts';
import { Rewrite } from './rewrite.ts';

/** The lines that `Function` puts before a body, by the language's specification. */
const FUNCTION_HEADER_LINES = 2;

/** Source turned into JavaScript, with the way back to the reader's text. */
export interface Translation {
  code: string;
  original(position: { line: number; column: number }): { line: number; column: number };
}

export interface CompileOptions {
  file?: string;
  strict: boolean;
  asModule?: boolean;
  /** Later sources will run in this one's scope. */
  keepsScope?: boolean;
  translate?: (source: string) => Promise<Translation>;
  /** Run before the built-in passes, so their wraps end up innermost. */
  passes?: Pass[];
  /** Awaited between the stages of the work. */
  giveWay?(): Promise<void>;
  /** Further parameters of the outer function. */
  parameters?: string[];
}

/** A fault in the source, located in the reader's text. */
export interface CompileFailure {
  fault: SourceFault;
  place: Place;
}

export const isCompileFailure = (thrown: unknown): thrown is CompileFailure =>
  typeof thrown === 'object' && thrown !== null && 'fault' in thrown;

interface Located {
  compiled: CompiledSource;
  codeLines: Lines;
  placeOf(offset: number): Place;
}

export class Program {
  readonly hooksName = `$${Math.random().toString(36).slice(2, 7)}$`;
  /** Assignments that strict mode will refuse unless the name exists by then. */
  readonly undeclared: { name: string; site: number }[] = [];
  /** Every word in the source so far. */
  readonly words = new Set<string>();
  /** The names that earlier sources, and the host, have left in scope. */
  readonly outerNames: Set<string>;
  /** The latest text of each file, as the reader wrote it. */
  readonly texts = new Map<string | undefined, string>();
  /** Whether each was read as strict code. */
  readonly strictness = new Map<string | undefined, boolean>();
  readonly loops = new LoopWatch((site) => this.placeOfSite(site));
  /** Variables of ours that later sources read. */
  readonly ownNames = new Set<string>();
  isReflective = false;
  mayChain = false;
  /** Whether any source so far may run a string as code. */
  evaluatesText = false;

  /** Those of the outer names that stand at a top level. */
  readonly #outerTopLevel: Set<string>;
  readonly #stackHasLines: boolean;
  readonly #compiled: Located[] = [];
  #linesTaken = 0;
  #hasStrictScope = false;
  readonly #sites: (() => Place)[] = [];

  constructor(stackHasLines: boolean, globalNames: string[]) {
    this.#stackHasLines = stackHasLines;
    this.outerNames = new Set(globalNames);
    this.#outerTopLevel = new Set(globalNames);
  }

  /** Rejects with a CompileFailure for source that cannot be run. One call must end before the next begins. */
  async compile(text: string, options: CompileOptions): Promise<CompiledSource> {
    const written = text.startsWith('\uFEFF') ? text.slice(1) : text;
    this.texts.set(options.file, written);
    this.strictness.set(options.file, options.strict);
    let translation: Translation | undefined;
    let lines: Lines | undefined;
    const placeOf = (offset: number): Place => {
      lines ??= new Lines(translation?.code ?? written);
      const position = lines.positionAt(offset);
      return {
        ...(translation?.original(position) ?? position),
        ...(options.file !== undefined && { file: options.file }),
      };
    };
    try {
      await options.giveWay?.();
      translation = await options.translate?.(written);
      const compiled = await this.#build(translation?.code ?? written, options, placeOf);
      const codeLines = new Lines(compiled.code, ENGINE_BREAKS);
      this.#compiled.push({ compiled, codeLines, placeOf });
      this.#linesTaken += codeLines.count;
      return compiled;
    } catch (thrown) {
      const fault =
        thrown instanceof RangeError || (thrown as Error).name === 'InternalError'
          ? tooDeep()
          : (thrown as SourceFault);
      const place = fault.offset === undefined ? { file: options.file } : placeOf(fault.offset);
      throw { fault, place } satisfies CompileFailure;
    }
  }

  async #build(
    source: string,
    options: CompileOptions,
    placeOf: Located['placeOf'],
  ): Promise<CompiledSource> {
    const parse = parseSnippet(source, options.strict, options.asModule);
    await options.giveWay?.();
    const tree = new Tree(parse);
    await options.giveWay?.();
    const { declared, words } = tree.mentions;
    await options.giveWay?.();
    const hooks = this.hooksName;
    const isModule = tree.ast.sourceType === 'module';
    const context: PassContext = {
      tree,
      hooks,
      isModule,
      exposed: new Set(),
      aliases: new Map(),
      arrowBodies: new Map(),
      rewrite: new Rewrite(parse),
      strict: options.strict || isModule || hasDirective(tree.ast, 'use strict'),
      site: (offset) => this.#sites.push(() => placeOf(offset)) - 1,
      prologue: [],
      isAsync: awaitsAtTopLevel(tree),
    };

    if (source.startsWith('#!')) context.rewrite.replace({ start: 0, end: 2 }, '//');
    if (options.keepsScope) keepScope(context);
    const finishFailureSites = markFailureSites(context, this.outerNames);
    for (const pass of options.passes ?? []) {
      pass(context);
      await options.giveWay?.();
    }
    this.undeclared.push(...markLeakSites(context, this.outerNames).slice(0, 1000));
    await options.giveWay?.();
    markTraceSites(context, this.#stackHasLines);
    markAwaitSites(context);
    const topLevel = topLevelNamesOf(tree);
    imitateScript(context, new Set([...this.#outerTopLevel, ...topLevel]));
    swapIndirectEvals(tree, context.rewrite, hook(hooks, 'indirect'));
    captureCompletion(context);
    await options.giveWay?.();
    this.loops.watch(context);
    finishFailureSites();
    finishArrowBodies(context);
    const reachesGlobals = isReflective(context);
    this.isReflective ||= reachesGlobals;
    this.mayChain ||= mayChain(tree);
    if (reachesGlobals && !isModule) exposeOnWindow(context);
    this.evaluatesText ||= evaluatesText(context);
    if (this.evaluatesText && !options.asModule)
      exposeGlobally(context, [...this.#outerTopLevel, ...(isModule ? [] : topLevel)]);
    for (const word of words) this.words.add(word);
    const isShielded = this.#hasStrictScope && !context.strict;
    const strictNames = isShielded ? [...this.#outerTopLevel, ...this.ownNames] : undefined;
    if (options.keepsScope) {
      this.#hasStrictScope ||= context.strict;
      for (const name of declared) this.outerNames.add(name);
      for (const name of topLevel) this.#outerTopLevel.add(name);
    }

    await options.giveWay?.();
    const parameters = [hooks, `${hooks}result`, ...(options.parameters ?? [])].join();
    const { driver, isAsync } = context;
    const opening = `${isAsync ? 'async ' : ''}function${driver ? '*' : ''}(){${context.strict ? "'use strict';" : ''}`;
    const [drive, driven] = driver ? [`()=>${driver}(`, ')'] : ['', ''];
    const header = `(function(${parameters}){return ${drive}${opening}${context.prologue.join('')}\n`;
    const footer = `\n${completionFooter(hooks)}}${driven}})\n//# sourceURL=${SNIPPET_URL}`;
    return {
      ...context.rewrite.finish(header, footer),
      source,
      strictNames,
      linesAbove: this.#linesTaken,
      isAsync: isAsync || driver !== undefined,
    };
  }

  /** For an error that the realm is to raise at a place where nothing was compiled. */
  siteAt(place: Place): number {
    return this.#sites.push(() => place) - 1;
  }

  placeOfSite(site: number | undefined): Place | undefined {
    return site === undefined ? undefined : this.#sites[site]?.();
  }

  /** Where a position that the engine reported lies in the reader's text, if anywhere. */
  locate(engineLine: number, column: number): Place | undefined {
    const line = engineLine - FUNCTION_HEADER_LINES;
    const found = this.#compiled.findLast(({ compiled }) => compiled.linesAbove < line);
    if (!found) return undefined;
    const { compiled, codeLines, placeOf } = found;
    const ownLine = line - compiled.linesAbove;
    // The first line is all ours.
    if (ownLine === 1 || ownLine > codeLines.count) return undefined;
    return placeOf(
      Math.min(compiled.source.length, toSourceOffset(compiled.spans, codeLines.offsetAt(ownLine, column))),
    );
  }
}
