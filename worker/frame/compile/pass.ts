import type { NodeOf } from '../../analysis/nodes.ts';
import type { Tree } from '../../analysis/tree.ts';
import type { Rewrite } from './rewrite.ts';

/** The statements that go before and after the value of an arrow function without braces. */
type ArrowBodies = Map<NodeOf<'ArrowFunctionExpression'>, { before: string; after: string }>;

/** What a rewriting pass works with. */
export interface PassContext {
  tree: Tree;
  rewrite: Rewrite;
  /** The name under which compiled code sees the realm's hooks, and the prefix of all our names. */
  hooks: string;
  strict: boolean;
  isModule: boolean;
  /** Numbers a place in the source, for compiled code to report. */
  site(offset: number): number;
  /** Statements that run before the source does. */
  prologue: string[];
  /** The names that the prologue already shows to the global scope. */
  exposed: Set<string>;
  /** Names that are no variables once compiled, such as imports, with the expression that reads each. */
  aliases: Map<string, string>;
  arrowBodies: ArrowBodies;
  /** Whether the source awaits at its top level. */
  isAsync: boolean;
  /** A pass sets this to have the body made a generator, and handed to this function, which returns a promise. */
  driver?: string;
}

export type Pass = (context: PassContext) => void;
