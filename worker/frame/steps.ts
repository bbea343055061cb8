// Turns a job, and each follow-up to it, into a step for the realm.
import { Program, type UnitOptions } from '../compile/program.ts';
import type { FollowUp, Job } from '../protocol.ts';
import type { Step, Unit } from '../realm/messages.ts';
import { type Build, type PackRun, type Role, packs } from './packs.ts';

export class StepBuilder implements Build {
  readonly job: Job;
  readonly program: Program;
  /** The limit for the next step. */
  busyMs: number;
  readonly #runs = new Map<string, PackRun>();

  constructor(job: Job, stackHasLines: boolean) {
    this.job = job;
    this.busyMs = Math.min(job.busyMs, job.timeoutMs);
    this.program = new Program(stackHasLines, [...Object.keys(job.globalValues), ...job.globalFunctions]);
  }

  /** A follow-up may bring a pack that the run itself did not need. */
  get #packRuns(): PackRun[] {
    for (const [name, pack] of packs) if (!this.#runs.has(name)) this.#runs.set(name, pack.begin(this));
    return [...this.#runs.values()];
  }

  compile(source: string, role: Role, options: Partial<UnitOptions> = {}): Unit {
    const runs = this.#packRuns;
    const { job } = this;
    return this.program.compile(source, {
      strict: job.strict,
      keepsScope:
        role === 'setup' ||
        role === 'follow-up' ||
        (role === 'main' && (job.keepAlive || job.checks !== null)),
      translate: this.translatorFor(options.file),
      ...options,
      passes: [...runs.flatMap((run) => run.pass?.(role, options.file) ?? []), ...(options.passes ?? [])],
    });
  }

  translatorFor(file: string | undefined): UnitOptions['translate'] {
    const isTypeScript = this.job.language === 'typescript' || file?.endsWith('.ts');
    return isTypeScript ? this.#packRuns.find((run) => run.translate)?.translate : undefined;
  }

  plannedChecks(): string[] {
    return this.#packRuns.flatMap((run) => run.plan?.() ?? []);
  }

  first(): Step {
    const setup = this.#packRuns.flatMap((run) => run.hiddenUnits?.() ?? []);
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
    const unit = this.compile(followUp.type === 'call' ? followUp.name : followUp.code, 'follow-up', {
      file: 'console',
    });
    return this.#finish([unit], 0, followUp.type === 'call' ? followUp.args : null, false);
  }

  #finish(units: Unit[], hidden: number, args: Step['args'], isFirst: boolean): Step {
    const step: Step = {
      units,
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
