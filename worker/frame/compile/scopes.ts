// The one scope analysis of a source. It is made when first asked for, which most runs never do.
import type { Program } from 'acorn';
import { type ScopeManager, analyze } from 'eslint-scope';
import { scopeOptionsFor } from '../../protocol.ts';
import type { Range } from './rewrite.ts';

export class Scopes {
  readonly #ast: Program;
  #manager?: ScopeManager;
  #free?: Map<string, number[]>;

  constructor(ast: Program) {
    this.#ast = ast;
  }

  get manager(): ScopeManager {
    return (this.#manager ??= analyze(this.#ast as never, scopeOptionsFor(this.#ast.sourceType)));
  }

  /** Whether, within `range`, the name is used with no declaration of it in scope. */
  usesFreely(name: string, { start, end }: Range = this.#ast): boolean {
    if (!this.#free) {
      this.#free = new Map();
      for (const { identifier } of this.manager.globalScope?.through ?? []) {
        const uses = this.#free.get(identifier.name) ?? [];
        uses.push((identifier as unknown as Range).start);
        this.#free.set(identifier.name, uses);
      }
    }
    return this.#free.get(name)?.some((at) => start <= at && at < end) ?? false;
  }
}
