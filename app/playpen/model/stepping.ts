import type { ShownStep, StepRequest } from '../../stepper/types.ts';
import { Store } from '../../ui/store.ts';

interface SteppingState {
  /** Null while the step view is shut. */
  request: StepRequest | null;
  /** Null until the view has come to the moment that was asked for. */
  step: ShownStep | null;
}

/** What the rest of a playpen needs to know of the step view, which loads only when it is opened. */
export class Stepping extends Store<SteppingState> {
  constructor() {
    super({ request: null, step: null });
  }

  /** The view may report a moment just after it was shut. */
  show(step: ShownStep): void {
    if (this.get().request) this.set({ step });
  }

  stop(): void {
    this.set({ request: null, step: null });
  }
}
