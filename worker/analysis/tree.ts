// The one model of a program: its syntax, and what its names refer to.
import type { AnyNode, Identifier } from 'acorn';
import { type Reference, type Scope, type Variable, analyze } from 'eslint-scope';
import { type FunctionNode, MEMBERS_WITH_KEYS, isFunction, keyName, lastName } from './nodes.ts';
import { type Range, within } from './range.ts';
import { SyntaxTree } from './syntaxTree.ts';

export const nodeOf = ({ identifier }: Reference): Identifier => identifier as never;

/** Where a variable is first declared. */
export const declarationOf = (variable: Variable): Identifier => variable.identifiers[0] as never;

export const isRead = ({ references }: Variable): boolean => references.some((use) => use.isRead());

/** Whether it keeps the value that it was declared with. */
export const isNeverReassigned = ({ references }: Variable): boolean =>
  references.every((use) => !use.isWrite() || use.init);

/** What follows the `=` in its declaration. */
export const initialValueOf = ({ defs }: Variable): AnyNode | undefined =>
  (defs[0]?.node as { init?: AnyNode | null } | undefined)?.init ?? undefined;

/** The scopes are analysed when first asked for, which most runs never do. */
export class Tree extends SyntaxTree {
  #scopes?: Scope[];
  #references?: Map<AnyNode, Reference>;
  #freeUses?: Map<string, Identifier[]>;

  get scopes(): Scope[] {
    return (this.#scopes ??= analyze(this.ast as never, {
      ecmaVersion: 2022,
      // A snippet is a function's body, as a CommonJS file is.
      sourceType: this.ast.sourceType === 'module' ? 'module' : 'commonjs',
      optimistic: true,
      ignoreEval: true,
      fallback: 'iteration',
    }).scopes);
  }

  get variables(): Variable[] {
    return this.scopes.flatMap((scope) => scope.variables).filter(({ defs }) => defs.length > 0);
  }

  get references(): Map<AnyNode, Reference> {
    return (this.#references ??= new Map(
      this.scopes.flatMap((scope) => scope.references).map((reference) => [nodeOf(reference), reference]),
    ));
  }

  variableOf(node: AnyNode): Variable | undefined {
    const variable = this.references.get(node)?.resolved ?? undefined;
    // The function that a snippet is the body of hides its `arguments`.
    const isHidden = variable?.defs.length === 0 && variable.scope.block.type === 'Program';
    return isHidden ? undefined : variable;
  }

  /** Whether it is a name that this text does not declare. */
  isFree(node: AnyNode): node is Identifier {
    return this.references.has(node) && !this.variableOf(node);
  }

  /** Whether, within `range`, the name is used with no declaration of it in scope. */
  usesFreely(name: string, range: Range): boolean {
    if (!this.#freeUses) {
      this.#freeUses = new Map();
      for (const use of this.scopes[0]?.through.map(nodeOf) ?? []) {
        const uses = this.#freeUses.get(use.name) ?? [];
        uses.push(use);
        this.#freeUses.set(use.name, uses);
      }
    }
    return this.#freeUses.get(name)?.some((use) => within(range, use)) ?? false;
  }

  /** The variables that a name could refer to from its place, the innermost first. */
  visibleFrom(node: AnyNode): Variable[] {
    const variables: Variable[] = [];
    for (let scope = this.references.get(node)?.from ?? null; scope; scope = scope.upper)
      variables.push(...scope.variables.filter(({ defs }) => defs.length > 0));
    return variables;
  }

  /** What a name stands for, if it is given a value just once; any other node stands for itself. */
  originOf(node: AnyNode): AnyNode {
    const variable = this.variableOf(node);
    const [definition] = variable?.defs ?? [];
    if (definition?.type === 'FunctionName' || definition?.type === 'ClassName')
      return definition.node as AnyNode;
    const [write, another] = variable?.references.filter((use) => use.isWrite()) ?? [];
    if (!write || another || definition?.type !== 'Variable') return node;
    const parent = this.parentOf(nodeOf(write));
    if (parent.type === 'VariableDeclarator') return parent.init ?? node;
    return parent.type === 'AssignmentExpression' ? parent.right : node;
  }

  /** The function in this text that a callee names. A method counts if it is the only one of its name. */
  functionFor(callee: AnyNode): FunctionNode | undefined {
    const name = keyName(callee);
    const [only, another] = name
      ? this.all(...MEMBERS_WITH_KEYS).filter((member) => keyName(member) === name)
      : [];
    const origin = only && !another ? only.value : this.originOf(callee);
    return isFunction(origin) ? origin : undefined;
  }

  nameOfFunction(node: FunctionNode): string | undefined {
    const parent = this.parentOf(node);
    if (node.id) return node.id.name;
    if (parent.type === 'VariableDeclarator') return lastName(parent.id);
    return lastName(parent.type === 'AssignmentExpression' ? parent.left : parent);
  }
}
