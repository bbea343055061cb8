// A parsed text, indexed. `Tree` adds its scopes.
import type { AnyNode, Identifier, Program } from 'acorn';
import { Lines } from './lines.ts';
import {
  BLOCKS,
  CALLS,
  FUNCTIONS,
  type FunctionNode,
  type NodeOf,
  childrenOf,
  declaredBy,
  isA,
  isFunction,
  isText,
  keyName,
  namesIn,
} from './nodes.ts';
import type { Parse } from './parse.ts';
import { type Range, within } from './range.ts';
import { quotable, wordsIn } from './words.ts';

export interface Mentions {
  /** Every name declared anywhere, in any scope. */
  declared: Set<string>;
  /** Every variable's and property's name, and every word in a string. */
  words: Set<string>;
  /** Property names and words in strings: the ways to mention a global without naming it. */
  indirectWords: Set<string>;
}

const NAMES_OF_NO_VARIABLE = [
  'MetaProperty',
  'ImportSpecifier',
  'ImportDefaultSpecifier',
  'ImportNamespaceSpecifier',
  'ImportAttribute',
  'ExportSpecifier',
  'ExportAllDeclaration',
] as const;

function mentionedBy(node: AnyNode): string[] {
  if (isText(node)) return wordsIn(node.value);
  if (node.type === 'TemplateElement') return wordsIn(node.value.raw);
  if (node.type === 'MemberExpression') return [keyName(node) ?? []].flat();
  return node.type === 'ObjectPattern' ? node.properties.flatMap((member) => keyName(member) ?? []) : [];
}

export class SyntaxTree {
  readonly parse: Parse;
  readonly text: string;
  readonly ast: Program;
  /** Parents come before their children. */
  readonly nodes: AnyNode[] = [];
  readonly #parents = new Map<AnyNode, AnyNode>();
  readonly #byTypes = new Map<string, AnyNode[]>();
  #names?: Identifier[];
  #mentions?: Mentions;
  #lines?: Lines;

  constructor(parse: Parse) {
    this.parse = parse;
    this.text = parse.text;
    this.ast = parse.ast;
    this.#add(parse.ast);
  }

  #add(node: AnyNode): void {
    this.nodes.push(node);
    const sameType = this.#byTypes.get(node.type);
    if (sameType) sameType.push(node);
    else this.#byTypes.set(node.type, [node]);
    for (const child of childrenOf(node)) {
      // In `import { a }`, one node is both names.
      if (this.#parents.has(child)) continue;
      this.#parents.set(child, node);
      this.#add(child);
    }
  }

  /** In the order of `nodes`. */
  all<Type extends AnyNode['type']>(...types: Type[]): readonly NodeOf<Type>[] {
    const present = types.filter((type) => this.#byTypes.has(type));
    const key = present.join();
    if (present.length > 1 && !this.#byTypes.has(key))
      this.#byTypes.set(
        key,
        this.nodes.filter((node) => present.includes(node.type as Type)),
      );
    return (this.#byTypes.get(key) ?? []) as NodeOf<Type>[];
  }

  /** The program is its own parent. */
  parentOf(node: AnyNode): AnyNode {
    return this.#parents.get(node) ?? this.ast;
  }

  /** The nearest first. */
  ancestorsOf(node: AnyNode): AnyNode[] {
    const ancestors: AnyNode[] = [];
    for (let next = this.#parents.get(node); next; next = this.#parents.get(next)) ancestors.push(next);
    return ancestors;
  }

  functionAround(node: AnyNode): FunctionNode | undefined {
    return this.ancestorsOf(node).find(isFunction);
  }

  /** The function, static block or class field that evaluates a node. Undefined at the top level. */
  ownerOf(node: AnyNode): AnyNode | undefined {
    let inner = node;
    for (const outer of this.ancestorsOf(node)) {
      const isFieldValue = outer.type === 'PropertyDefinition' && outer.value === inner;
      if (isFunction(outer) || outer.type === 'StaticBlock' || isFieldValue) return outer;
      inner = outer;
    }
    return undefined;
  }

  isAtTopLevel(node: AnyNode): boolean {
    return this.ownerOf(node) === undefined;
  }

  /** The nodes that a function itself evaluates, and not the functions inside it. */
  ownNodes<Type extends AnyNode['type']>(owner: FunctionNode, ...types: Type[]): NodeOf<Type>[] {
    return this.all(...types).filter((node) => within(owner, node) && this.functionAround(node) === owner);
  }

  /** The statement, directly in a block, that holds a node. */
  statementOf(node: AnyNode): AnyNode {
    return [node, ...this.ancestorsOf(node)].find((inner) => isA(this.parentOf(inner), ...BLOCKS)) ?? node;
  }

  /** A statement with the labels before it, which must stay directly before a loop. */
  withLabels(node: AnyNode): AnyNode {
    const parent = this.parentOf(node);
    return parent.type === 'LabeledStatement' ? this.withLabels(parent) : node;
  }

  /** Whether it is what a call or a `new` calls. */
  isCallee(node: AnyNode): boolean {
    const parent = this.parentOf(node);
    return isA(parent, ...CALLS) && parent.callee === node;
  }

  /** Whether it stands on the left of an assignment. */
  isAssigned(node: AnyNode): boolean {
    const parent = this.parentOf(node);
    return parent.type === 'AssignmentExpression' && parent.left === node;
  }

  /** Whether it is given a value in any way: by an assignment, a `++`, a pattern or a loop's head. */
  isWritten(node: AnyNode): boolean {
    const parent = this.parentOf(node);
    if (parent.type === 'Property')
      return parent.value === node && this.parentOf(parent).type === 'ObjectPattern';
    if (isA(parent, 'AssignmentExpression', 'AssignmentPattern', 'ForInStatement', 'ForOfStatement'))
      return parent.left === node;
    return isA(parent, 'UpdateExpression', 'ArrayPattern', 'RestElement');
  }

  /** The identifiers that use or declare a variable, as against keys and labels. */
  get names(): Identifier[] {
    return (this.#names ??= this.all('Identifier').filter((node) => {
      const parent = this.parentOf(node);
      if ('computed' in parent)
        return parent.computed || node !== ('property' in parent ? parent.property : parent.key);
      return !('label' in parent) && !isA(parent, ...NAMES_OF_NO_VARIABLE);
    }));
  }

  get mentions(): Mentions {
    if (this.#mentions) return this.#mentions;
    const parameters = this.all(...FUNCTIONS).flatMap(({ params }) => params.flatMap(namesIn));
    const indirectWords = new Set(this.nodes.flatMap(mentionedBy));
    return (this.#mentions = {
      declared: new Set([...this.nodes.flatMap(declaredBy), ...parameters]),
      words: new Set([...this.names.map(({ name }) => name), ...indirectWords]),
      indirectWords,
    });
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
