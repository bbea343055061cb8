import { hooks } from '../../../realm/run/execute.ts';
import type { guard } from './guard.ts';

/** What the code of this pack's pass calls, beyond the hooks of every realm. */
interface PageHooks {
  guard: typeof guard;
  /** Shows a `let`, `const` or class to inline handlers. */
  lexical: typeof hooks.expose;
  /** The script at this index of the page's is about to run; or, with none, code that needs the whole page. */
  inScript(index?: number): void;
  load(index: number): Promise<void>;
  /** The snippet itself is about to run. */
  began(): void;
}

export const pageHooks = hooks as typeof hooks & PageHooks;
