// Turns a job, and each follow-up to it, into a step for the realm.
import { Program, type CompileOptions } from '../compile/program.ts';
import type { FollowUp, FrameEvent, Job, PackName } from '../../protocol.ts';
import type { Step, CompiledSource } from '../../wire/messages.ts';
import { type Build, type InstalledPacks, PHASES, type PackRun, type Role } from '../pack.ts';

export class StepBuilder implements Build {
  readonly job: Job;
  readonly program: Program;
  /** The limit for the next step. */
  busyMs: number;
  readonly report: Build['report'];
  readonly #packs: InstalledPacks;
  readonly #runs = new Map<PackName, PackRun<unknown>>();

  constructor(job: Job, packs: InstalledPacks, stackHasLines: boolean, report: (event: FrameEvent) => void) {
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

  compile(source: string, role: Role, options: Partial<CompileOptions> = {}): CompiledSource {
    const runs = this.#packRuns;
    const { job } = this;
    return this.program.compile(source, {
      strict: job.strict,
      keepsScope:
        role === 'setup' ||
        role === 'follow-up' ||
        (role === 'main' && (job.keepAlive || runs.some((run) => run.needsScope))),
      translate: this.translatorFor(role, options.file),
      ...options,
      passes: [
        ...PHASES.flatMap((phase) => runs.flatMap((run) => run.passes?.[phase]?.(role, options.file) ?? [])),
        ...(options.passes ?? []),
      ],
    });
  }

  translatorFor(role: Role, file: string | undefined): CompileOptions['translate'] {
    return this.#packRuns.map((run) => run.translatorFor?.(role, file)).find(Boolean);
  }

  deliver(pack: PackName, message: unknown): void {
    this.#runs.get(pack)?.receive?.(message);
  }

  first(): Step {
    for (const run of this.#packRuns) run.prepare?.();
    const setup = this.#packRuns.flatMap((run) => run.hiddenSources?.() ?? []);
    setup.push(...this.job.setup.map(({ name, code }) => this.compile(code, 'setup', { file: name })));
    const preamble = this.#packRuns.flatMap((run) => run.preamble?.() ?? []);
    return this.#finish(
      [...setup, ...preamble, this.compile(this.job.code, 'main')],
      setup.length,
      null,
      true,
    );
  }

  next(followUp: FollowUp): Step {
    const compiled = this.compile(followUp.type === 'call' ? followUp.name : followUp.code, 'follow-up', {
      file: 'console',
    });
    return this.#finish([compiled], 0, followUp.type === 'call' ? followUp.args : null, false);
  }

  #finish(sources: CompiledSource[], hidden: number, args: Step['args'], isFirst: boolean): Step {
    const step: Step = {
      sources,
      hidden,
      args,
      busyMs: this.busyMs,
      reach: null,
      iterators: false,
      extensions: [],
    };
    for (const run of this.#packRuns) run.extend?.(step, isFirst);
    for (const run of this.#packRuns) run.finish?.(step);
    const { words, isReflective } = this.program;
    if (!isReflective) step.reach = [...words].filter((word) => /^[A-Za-z]\w{1,50}$/.test(word));
    step.iterators =
      ['Map', 'Set'].some((word) => words.has(word)) &&
      ['keys', 'values', 'entries', 'iterator'].some((word) => words.has(word));
    return step;
  }
}
