// The one scope analysis of a source. It is made when first asked for, which most runs never do.
import type { Program } from 'acorn';
import type { ScopeManager } from 'eslint-scope';
import { type Range, within } from './rewrite.ts';
import type { Survey } from './survey.ts';

export type ScopeAnalyzer = (ast: Program) => ScopeManager;

export class Scopes {
  readonly #ast: Program;
  readonly #survey: Survey;
  readonly #analyze: ScopeAnalyzer | undefined;
  #manager?: ScopeManager;
  #free?: Map<string, Range[]>;

  /** The host sends an analyzer with every source that could have a scope below its top level. */
  constructor(ast: Program, survey: Survey, analyze: ScopeAnalyzer | undefined) {
    this.#ast = ast;
    this.#survey = survey;
    this.#analyze = analyze;
  }

  get manager(): ScopeManager {
    return (this.#manager ??= (this.#analyze as ScopeAnalyzer)(this.#ast));
  }

  #freeIdentifiers(): (Range & { name: string })[] {
    const { all, declared } = this.#survey;
    return this.#analyze
      ? (this.manager.globalScope?.through.map(({ identifier }) => identifier as never) ?? [])
      : all('Identifier').flatMap(({ node }) => (declared.has(node.name) ? [] : node));
  }

  /** Whether, within `range`, the name is used with no declaration of it in scope. */
  usesFreely(name: string, range: Range = this.#ast): boolean {
    if (!this.#free) {
      this.#free = new Map();
      for (const identifier of this.#freeIdentifiers()) {
        const uses = this.#free.get(identifier.name) ?? [];
        uses.push(identifier);
        this.#free.set(identifier.name, uses);
      }
    }
    return this.#free.get(name)?.some((use) => within(range, use)) ?? false;
  }
}
