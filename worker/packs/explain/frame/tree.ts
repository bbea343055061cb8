// A parsed text, with the questions that explainers ask of it.
import type { AnyNode, Identifier } from 'acorn';
import type { Reference, Scope, Variable } from 'eslint-scope';
import { Lines } from '../../../frame/compile/positions.ts';
import { type Range, within } from '../../../frame/compile/rewrite.ts';
import { analyzeScopes } from '../../structure/frame/analyze.ts';
import { FUNCTIONS, type NodeOf } from '../../../frame/compile/survey.ts';
import { quotable } from './finding.ts';
import type { Parse } from './reader.ts';

export type FunctionNode = NodeOf<(typeof FUNCTIONS)[number]>;

export const isFunction = (node: AnyNode | null | undefined): node is FunctionNode =>
  FUNCTIONS.includes(node?.type as never);
export const nodeOf = ({ identifier }: Reference): Identifier => identifier as never;

/** The name after a dot, or of a key in an object or a class. */
export function keyName(node: AnyNode | undefined): string | undefined {
  const key =
    node && 'computed' in node && !node.computed
      ? 'property' in node
        ? node.property
        : node.key
      : undefined;
  return key?.type === 'Identifier'
    ? key.name
    : key?.type === 'PrivateIdentifier'
      ? `#${key.name}`
      : key?.type === 'Literal'
        ? String(key.value)
        : undefined;
}

/** `f` of both `f` and `a.f`. */
export const lastName = (node: AnyNode): string | undefined =>
  node.type === 'Identifier' ? node.name : keyName(node);

export class Tree {
  readonly parse: Parse;
  readonly text: string;
  /** Parents come before their children. */
  readonly nodes: AnyNode[] = [];
  readonly #parents = new Map<AnyNode, AnyNode>();
  #scopes?: Scope[];
  #references?: Map<AnyNode, Reference>;
  #lines?: Lines;

  constructor(parse: Parse) {
    this.parse = parse;
    this.text = parse.text;
    this.#visit(parse.ast);
  }

  /** acorn-walk knows none of TypeScript's nodes. */
  #visit(node: AnyNode): void {
    this.nodes.push(node);
    for (const value of Object.values(node) as unknown[]) {
      if (typeof value !== 'object') continue;
      for (const child of (Array.isArray(value) ? value : [value]) as (AnyNode | null)[]) {
        if (typeof child?.type !== 'string' || this.#parents.has(child)) continue;
        this.#parents.set(child, node);
        this.#visit(child);
      }
    }
  }

  all<Type extends AnyNode['type']>(...types: Type[]): NodeOf<Type>[] {
    return this.nodes.filter((node) => types.includes(node.type as Type)) as NodeOf<Type>[];
  }

  parentOf(node: AnyNode): AnyNode {
    return this.#parents.get(node) ?? this.parse.ast;
  }

  /** The nearest first. */
  ancestorsOf(node: AnyNode): AnyNode[] {
    const parent = this.#parents.get(node);
    return parent ? [parent, ...this.ancestorsOf(parent)] : [];
  }

  functionAround(node: AnyNode): FunctionNode | undefined {
    return this.ancestorsOf(node).find(isFunction);
  }

  /** The nodes that a function itself evaluates, and not the functions inside it. */
  ownNodes<Type extends AnyNode['type']>(owner: FunctionNode, ...types: Type[]): NodeOf<Type>[] {
    return this.all(...types).filter((node) => within(owner, node) && this.functionAround(node) === owner);
  }

  /** The statement, directly in a block, that holds a node. */
  statementOf(node: AnyNode): AnyNode {
    const isInBlock = (inner: AnyNode): boolean =>
      /^(Program|BlockStatement|SwitchCase|StaticBlock)$/.test(this.parentOf(inner).type);
    return [node, ...this.ancestorsOf(node)].find(isInBlock) ?? node;
  }

  get scopes(): Scope[] {
    return (this.#scopes ??= analyzeScopes(this.parse.ast).scopes);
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
    return this.references.get(node)?.resolved ?? undefined;
  }

  /** Whether it is a name that this text does not declare. */
  isFree(node: AnyNode): node is Identifier {
    return this.references.has(node) && !this.variableOf(node);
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
    const declaration = variable?.defs[0]?.node as AnyNode | undefined;
    if (variable?.defs[0]?.type === 'FunctionName' || variable?.defs[0]?.type === 'ClassName')
      return declaration as AnyNode;
    const [write, another] = variable?.references.filter((use) => use.isWrite()) ?? [];
    if (!write || another || variable?.defs[0]?.type !== 'Variable') return node;
    const parent = this.parentOf(nodeOf(write));
    return (
      (parent.type === 'VariableDeclarator'
        ? parent.init
        : parent.type === 'AssignmentExpression'
          ? parent.right
          : node) ?? node
    );
  }

  /** The function in this text that a callee names. A method counts if it is the only one of its name. */
  functionFor(callee: AnyNode): FunctionNode | undefined {
    const name = keyName(callee);
    const [only, another] = name
      ? this.all('Property', 'MethodDefinition', 'PropertyDefinition').filter(
          (member) => keyName(member) === name,
        )
      : [];
    const origin = only && !another ? only.value : this.originOf(callee);
    return isFunction(origin) ? origin : undefined;
  }

  nameOfFunction(node: FunctionNode): string | undefined {
    const parent = this.parentOf(node);
    const holder =
      parent.type === 'VariableDeclarator'
        ? parent.id
        : parent.type === 'AssignmentExpression'
          ? parent.left
          : parent;
    return node.id?.name ?? lastName(holder);
  }

  source({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  quote(range: Range): string {
    return quotable(this.source(range));
  }

  lineOf({ start }: Pick<Range, 'start'>): number {
    return (this.#lines ??= new Lines(this.text)).positionAt(start).line;
  }
}
