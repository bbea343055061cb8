// The numbered steps and scopes of a run: for the realm, how to record each; for the host, what to call it.
import type { RecordPlan } from '../../../protocol/record.ts';
import type { Place } from '../../../protocol/results.ts';
import type { ScopePlan, StepPlan } from '../wire.ts';

type Placed<Described> = Omit<Described, keyof Place | 'end' | 'owner'> & { site: number };
type PlacedStep = Placed<RecordPlan['steps'][number]> & { endSite: number };

export class Plan {
  readonly steps: StepPlan[] = [];
  readonly scopes: ScopePlan[] = [];
  hasJobs = false;
  hasGenerators = false;
  isIncomplete = false;
  readonly #steps: (PlacedStep & { owner: number })[] = [];
  readonly #scopes: (Placed<RecordPlan['scopes'][number]> & { owner: number })[] = [];
  #owners = 0;

  nextOwner(): number {
    return this.#owners++;
  }

  addStep(step: StepPlan, described: PlacedStep): number {
    this.#steps.push({ ...described, owner: step.owner });
    return this.steps.push(step) - 1;
  }

  addScope(scope: ScopePlan, described: Placed<RecordPlan['scopes'][number]>): number {
    this.#scopes.push({ ...described, owner: scope.owner });
    return this.scopes.push(scope) - 1;
  }

  describe(placeOf: (site: number) => Place | undefined): RecordPlan {
    function placed(site: number): { line: number; column: number; file?: string } {
      const { line = 1, column = 1, file } = placeOf(site) ?? {};
      return { line, column, ...(file !== undefined && { file }) };
    }
    return {
      steps: this.#steps.map(({ site, endSite, ...rest }) => ({
        ...rest,
        ...placed(site),
        end: placed(endSite),
      })),
      scopes: this.#scopes.map(({ site, ...rest }) => ({ ...rest, ...placed(site) })),
    };
  }
}
