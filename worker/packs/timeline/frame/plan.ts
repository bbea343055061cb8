// The numbered steps and scopes of a run: for the realm, how to record each; for the host, what to call it.
import type { Place, RecordPlan } from '../../../protocol.ts';
import type { ScopePlan, StepPlan } from '../wire.ts';

type Placed<Described> = Omit<Described, keyof Place | 'owner'> & { site: number };

export class Plan {
  readonly steps: StepPlan[] = [];
  readonly scopes: ScopePlan[] = [];
  hasJobs = false;
  hasGenerators = false;
  isIncomplete = false;
  readonly #steps: (Placed<RecordPlan['steps'][number]> & { owner: number })[] = [];
  readonly #scopes: (Placed<RecordPlan['scopes'][number]> & { owner: number })[] = [];
  #owners = 0;

  nextOwner(): number {
    return this.#owners++;
  }

  addStep(step: StepPlan, described: Placed<RecordPlan['steps'][number]>): number {
    this.#steps.push({ ...described, owner: step.owner });
    return this.steps.push(step) - 1;
  }

  addScope(scope: ScopePlan, described: Placed<RecordPlan['scopes'][number]>): number {
    this.#scopes.push({ ...described, owner: scope.owner });
    return this.scopes.push(scope) - 1;
  }

  describe(placeOf: (site: number) => Place | undefined): RecordPlan {
    const placed = <Rest>({
      site,
      ...rest
    }: Rest & { site: number }): Omit<Rest & { site: number }, 'site'> & { line: number; file?: string } => {
      const { line = 1, file } = placeOf(site) ?? {};
      return { ...rest, line, ...(file !== undefined && { file }) };
    };
    return { steps: this.#steps.map(placed), scopes: this.#scopes.map(placed) };
  }
}
