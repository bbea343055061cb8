// What the recording pass needs to know of each node: its parent, its function, and its function's name.
import type { AnyNode } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type { PassContext } from '../../../frame/compile/pass.ts';
import { FUNCTIONS, type NodeOf } from '../../../frame/compile/survey.ts';

export type FunctionNode = NodeOf<(typeof FUNCTIONS)[number]>;

export const isFunction = (node: AnyNode): node is FunctionNode => FUNCTIONS.includes(node.type as never);

const keyOf = ({
  key,
  computed,
}: NodeOf<'Property' | 'PropertyDefinition' | 'MethodDefinition'>): string | undefined =>
  computed
    ? undefined
    : key.type === 'Literal'
      ? String(key.value)
      : `${key.type === 'PrivateIdentifier' ? '#' : ''}${(key as { name: string }).name}`;

export class Outline {
  /** Outer ones first. Code inside `with` is left out, since its object would be asked for our names. */
  readonly nodes: AnyNode[] = [];
  readonly #parents = new Map<AnyNode, AnyNode>();
  readonly #source: string;

  constructor({ ast, source }: PassContext) {
    this.#source = source;
    fullAncestor(ast, (node: AnyNode, _, ancestors: AnyNode[]) => {
      if (node !== ast) this.#parents.set(node, ancestors.at(-2) as AnyNode);
      if (!ancestors.some((outer) => outer !== node && outer.type === 'WithStatement')) this.nodes.push(node);
    });
    this.nodes.reverse();
  }

  parentOf(node: AnyNode): AnyNode | undefined {
    return this.#parents.get(node);
  }

  /** The function, static block or source that evaluates a node. */
  ownerOf(node: AnyNode): AnyNode {
    const parent = this.parentOf(node);
    return !parent
      ? node
      : isFunction(parent) || parent.type === 'StaticBlock'
        ? parent
        : this.ownerOf(parent);
  }

  /** The name that the language gives to a function with none of its own. Null when it is only known at run time. */
  givenName(node: AnyNode): string | undefined | null {
    const parent = this.parentOf(node) as AnyNode;
    switch (parent.type) {
      case 'VariableDeclarator':
        return parent.id.type === 'Identifier' ? parent.id.name : undefined;
      case 'AssignmentExpression':
      case 'AssignmentPattern': {
        const names = parent.type === 'AssignmentPattern' || /^(&&|\|\||\?\?)?=$/.test(parent.operator);
        return names && parent.left.type === 'Identifier' && parent.left.start === parent.start
          ? parent.left.name
          : undefined;
      }
      case 'Property':
      case 'PropertyDefinition':
      case 'MethodDefinition':
        return keyOf(parent) === '__proto__' || parent.key === node ? null : (keyOf(parent) ?? null);
      case 'ExportDefaultDeclaration':
        return 'default';
      default:
        return undefined;
    }
  }

  /** As a stack shows it. */
  nameOf(owner: AnyNode): string {
    const parent = this.parentOf(owner);
    if (!parent) return '';
    if (owner.type === 'StaticBlock') return 'static';
    if ('id' in owner && owner.id?.type === 'Identifier') return owner.id.name;
    if (parent.type === 'MethodDefinition' && parent.kind === 'constructor')
      return this.nameOf(this.parentOf(this.parentOf(parent) as AnyNode) as AnyNode);
    if ('computed' in parent && 'key' in parent && parent.computed)
      return `[${this.#source.slice(parent.key.start, parent.key.end)}]`;
    const target = parent.type === 'AssignmentExpression' ? parent.left : undefined;
    return (
      this.givenName(owner) ??
      (target?.type === 'MemberExpression' && !target.computed && 'name' in target.property
        ? target.property.name
        : '')
    );
  }
}
