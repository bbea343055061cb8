// Turns a job, and each follow-up to it, into a step for the realm.
import type { Pass } from '../compile/pass.ts';
import { Program, type CompileOptions } from '../compile/program.ts';
import type { FollowUp, Job, LibraryName, PackName, SetupBlock } from '../../protocol.ts';
import type { Step, CompiledSource } from '../../wire/messages.ts';
import {
  type Build,
  type InstalledPacks,
  PHASES,
  type PackRun,
  type Phase,
  type Role,
  type SessionControls,
} from '../pack.ts';
import { giveWay } from '../turns.ts';

export class StepBuilder implements Build {
  readonly job: Job;
  readonly session: SessionControls;
  readonly program: Program;
  /** The limit for the next step. */
  busyMs: number;
  readonly report: Build['report'];
  readonly #packs: InstalledPacks;
  readonly #runs = new Map<PackName, PackRun<unknown>>();

  constructor(
    job: Job,
    packs: InstalledPacks,
    stackHasLines: boolean,
    { session, report }: Pick<Build, 'session' | 'report'>,
  ) {
    this.session = session;
    this.#packs = packs;
    this.report = report;
    this.job = job;
    this.busyMs = Math.min(job.busyMs, job.timeoutMs);
    this.program = new Program(stackHasLines, [...Object.keys(job.globalValues), ...job.globalFunctions]);
  }

  /** A follow-up may bring a pack that the run itself did not need. */
  get #packRuns(): PackRun<unknown>[] {
    return this.#packs.all.map(([name, pack]) => {
      const run = this.#runs.get(name) ?? pack.begin(this);
      this.#runs.set(name, run);
      return run;
    });
  }

  compile(source: string, role: Role, options: Partial<CompileOptions> = {}): Promise<CompiledSource> {
    const runs = this.#packRuns;
    const { job } = this;
    const passesOf = (phase: Phase): Pass[] =>
      runs.flatMap((run) => run.passes?.[phase]?.(role, options.file) ?? []);
    return this.program.compile(source, {
      strict: job.strict,
      keepsScope:
        role === 'setup' ||
        role === 'follow-up' ||
        (role === 'main' && (job.keepAlive || runs.some((run) => run.needsScope))),
      translate: this.translatorFor(role, options.file),
      giveWay,
      ...options,
      passes: [...PHASES.flatMap(passesOf), ...(options.passes ?? [])],
      outermostPasses: passesOf('outermost'),
      analyzeScopes: runs.find((run) => run.analyzeScopes)?.analyzeScopes,
    });
  }

  library(name: LibraryName): Promise<string> {
    return this.#packs.libraries.sourceOf(name, () => this.report({ type: 'wanted', library: name }));
  }

  translatorFor(role: Role, file: string | undefined): CompileOptions['translate'] {
    return this.#packRuns.map((run) => run.translatorFor?.(role, file)).find(Boolean);
  }

  /** The packs that have begun this run. */
  get begun(): ReadonlyMap<PackName, PackRun<unknown>> {
    return this.#runs;
  }

  async first(): Promise<Step> {
    const sources: CompiledSource[] = [];
    for (const run of this.#packRuns) await run.prepare?.();
    const { setup } = this.job;
    const firstLate = setup.findIndex(({ followsPage }) => followsPage);
    const early = firstLate < 0 ? setup : setup.slice(0, firstLate);
    for (const block of early) sources.push(...(await this.#compileSetup(block)));
    for (const run of this.#packRuns) sources.push(...((await run.preamble?.()) ?? []));
    for (const block of setup.slice(early.length))
      sources.push(...(await this.#compileSetup({ ...block, followsPage: true })));
    sources.push(await this.compile(this.job.code, 'main'));
    return this.#finish(sources, null, true);
  }

  async #compileSetup({
    name,
    code,
    mayFail,
    quiet,
    followsPage,
    strict = this.job.strict,
  }: SetupBlock): Promise<CompiledSource[]> {
    try {
      const compiled = await this.compile(code, 'setup', { file: name, strict });
      return [{ ...compiled, isHidden: true, mayFail, followsPage, isQuiet: quiet }];
    } catch (failure) {
      if (mayFail) return [];
      throw failure;
    }
  }

  async next(followUp: FollowUp): Promise<Step> {
    const compiled = await this.compile(
      followUp.type === 'call' ? followUp.name : followUp.code,
      'follow-up',
      {
        file: 'console',
      },
    );
    return this.#finish([compiled], followUp.type === 'call' ? followUp.args : null, false);
  }

  async #finish(sources: CompiledSource[], args: Step['args'], isFirst: boolean): Promise<Step> {
    const step: Step = {
      sources,
      args,
      busyMs: this.busyMs,
      reach: null,
      iterators: false,
      chains: false,
      evaluates: false,
      extensions: [],
    };
    for (const run of this.#packRuns) await run.extend?.(step, isFirst);
    for (const run of this.#packRuns) await run.finish?.(step);
    for (const run of this.#packRuns) run.seal?.(step, isFirst);
    const { words, isReflective } = this.program;
    if (!isReflective) step.reach = [...words].filter((word) => /^[A-Za-z]\w{1,50}$/.test(word));
    step.chains = this.program.mayChain || isReflective || this.job.html !== '';
    step.evaluates = this.program.evaluatesText;
    step.iterators =
      ['Map', 'Set'].some((word) => words.has(word)) &&
      ['keys', 'values', 'entries', 'iterator'].some((word) => words.has(word));
    return step;
  }
}
