// Turns a job, and each follow-up to it, into a round for the realm.
import { type FollowUp, type Job, type SetupBlock, markupOf } from '../../protocol/job.ts';
import type { LibraryName, PackName } from '../../protocol/packs.ts';
import type { CompiledSource, PageContent, Round } from '../../wire/messages.ts';
import type { Pass } from '../compile/pass.ts';
import { type CompileOptions, Program } from '../compile/program.ts';
import type { InstalledPacks } from '../installedPacks.ts';
import { type Build, PHASES, type PackRun, type Phase, type Role, type SessionControls } from '../pack.ts';
import { giveWay } from '../turns.ts';

export class RoundBuilder implements Build {
  readonly job: Job;
  readonly session: SessionControls;
  readonly program: Program;
  /** The limit for the next round. */
  busyMs: number;
  readonly report: Build['report'];
  readonly #packs: InstalledPacks;
  readonly #runs = new Map<PackName, PackRun<unknown>>();
  /** A running snippet may ask for a module at any time, and a program takes one source at a time. */
  #lastCompile: Promise<unknown> = Promise.resolve();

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

  get page(): PageContent | undefined {
    return [...this.#runs.values()].find((run) => run.page)?.page;
  }

  compile(source: string, role: Role, options: Partial<CompileOptions> = {}): Promise<CompiledSource> {
    const compiling = this.#lastCompile.then(() => this.#compileNow(source, role, options));
    this.#lastCompile = compiling.catch(() => null);
    return compiling;
  }

  #compileNow(source: string, role: Role, options: Partial<CompileOptions>): Promise<CompiledSource> {
    const runs = this.#packRuns;
    const { job } = this;
    const passesOf = (phase: Phase): Pass[] =>
      runs.flatMap((run) => run.passes?.[phase]?.(role, options.file) ?? []);
    return this.program.compile(source, {
      strict: job.strict,
      keepsScope:
        role === 'setup' ||
        role === 'script' ||
        role === 'follow-up' ||
        (role === 'main' && (job.keepAlive || runs.some((run) => run.needsScope))),
      translate: this.translatorFor(role, options.file),
      giveWay,
      ...options,
      passes: [...PHASES.flatMap(passesOf), ...(options.passes ?? [])],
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

  async first(): Promise<Round> {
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
    for (const run of this.#packRuns) await run.compileOwn?.();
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

  async next(followUp: FollowUp): Promise<Round> {
    const compiled = await this.compile(
      followUp.type === 'call' ? followUp.name : followUp.code,
      'follow-up',
      {
        file: 'console',
      },
    );
    return this.#finish([compiled], followUp.type === 'call' ? followUp.args : null, false);
  }

  async #finish(sources: CompiledSource[], args: Round['args'], isFirst: boolean): Promise<Round> {
    for (const run of this.#packRuns) await run.compileImports?.();
    const parts = this.#packs.all.flatMap(([pack]) => {
      const part = this.#runs.get(pack)?.realmPart?.(isFirst);
      return part ? { ...part, pack } : [];
    });
    const { words, isReflective, mayChain, evaluatesText } = this.program;
    const mentions = (...some: string[]): boolean => some.some((word) => words.has(word));
    return {
      sources,
      args,
      parts,
      busyMs: this.busyMs,
      reach: isReflective ? null : [...words].filter((word) => /^[A-Za-z]\w{1,50}$/.test(word)),
      iterators: mentions('Map', 'Set') && mentions('keys', 'values', 'entries', 'iterator'),
      chains: mayChain || isReflective || markupOf(this.job) !== '',
      evaluates: evaluatesText,
    };
  }
}
