import { hooks } from '../../../realm/run/execute.ts';
import type { guard } from './guard.ts';

/** What the code of this pack's pass calls, beyond the hooks of every realm. */
interface PageHooks {
  guard: typeof guard;
  /** The snippet itself is about to run. */
  began(): void;
}

export const pageHooks = hooks as typeof hooks & PageHooks;
