// What has a frame of its own in the record, and what a stack calls it.
import type { AnyNode } from 'acorn';
import { MEMBERS_WITH_KEYS, isA, isFunction, keyName } from '../../../analysis/nodes.ts';
import type { Tree } from '../../../analysis/tree.ts';

/** The function, static block or source that evaluates a node. A class field has no frame unless it calls something. */
export const frameOwnerOf = (tree: Tree, node: AnyNode): AnyNode =>
  tree.ancestorsOf(node).find((outer) => isFunction(outer) || outer.type === 'StaticBlock') ?? tree.ast;

/** The name that the language gives to a function with none of its own. Null when it is only known at run time. */
export function givenName(tree: Tree, node: AnyNode): string | undefined | null {
  const parent = tree.parentOf(node);
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier' ? parent.id.name : undefined;
    case 'AssignmentExpression':
    case 'AssignmentPattern': {
      const names =
        parent.type === 'AssignmentPattern' || ['=', '&&=', '||=', '??='].includes(parent.operator);
      const isBare = parent.left.start === parent.start;
      return names && isBare && parent.left.type === 'Identifier' ? parent.left.name : undefined;
    }
    case 'Property':
    case 'PropertyDefinition':
    case 'MethodDefinition':
      return keyName(parent) === '__proto__' || parent.key === node ? null : (keyName(parent) ?? null);
    case 'ExportDefaultDeclaration':
      return 'default';
    default:
      return undefined;
  }
}

export function frameNameOf(tree: Tree, owner: AnyNode): string {
  if (owner.type === 'Program') return '';
  if (owner.type === 'StaticBlock') return 'static';
  if ('id' in owner && owner.id?.type === 'Identifier') return owner.id.name;
  const parent = tree.parentOf(owner);
  if (parent.type === 'MethodDefinition' && parent.kind === 'constructor')
    return frameNameOf(tree, tree.parentOf(tree.parentOf(parent)));
  if (isA(parent, ...MEMBERS_WITH_KEYS) && parent.computed) return `[${tree.source(parent.key)}]`;
  const assignedTo = parent.type === 'AssignmentExpression' ? keyName(parent.left) : undefined;
  return givenName(tree, owner) ?? assignedTo ?? '';
}
