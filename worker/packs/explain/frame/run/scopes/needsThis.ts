// A property that is used as if it were a variable.
import type { AnyNode, Identifier } from 'acorn';
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { MEMBERS_WITH_KEYS, isA, isFunction, keyName } from '../../../../../analysis/nodes.ts';
import { within } from '../../../../../analysis/range.ts';
import type { Tree } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import { type Unknown, expanded } from '../unknown.ts';

const found = withMessages({
  'needs-this': '`{name}` is a property, not a variable, so a method must reach it as `{to}`.',
});

/** The object literal or the class whose method a node is in. */
function ownerOfThis(tree: Tree, node: AnyNode): AnyNode | undefined {
  const method = tree
    .ancestorsOf(node)
    .find((outer) => isA(outer, 'FunctionExpression', 'FunctionDeclaration', 'PropertyDefinition'));
  const member = method && (method.type === 'PropertyDefinition' ? method : tree.parentOf(method));
  return isA(member, ...MEMBERS_WITH_KEYS)
    ? tree.parentOf(member)
    : method && tree.functionAround(node) && method;
}

export function needsThis({ tree, name, node, uses }: Unknown): Diagnostic | undefined {
  const owner = ownerOfThis(tree, node);
  if (!owner) return undefined;
  const isOnThis = (member: AnyNode): boolean =>
    member.type === 'MemberExpression' && member.object.type === 'ThisExpression';
  const everywhere = owner.type !== 'ObjectExpression';
  const members = tree.nodes.filter(
    (member) =>
      keyName(member)?.replace('#', '') === name &&
      (tree.parentOf(member) === owner ||
        ((isOnThis(member) || member.type === 'MethodDefinition') && (everywhere || within(owner, member))) ||
        (!isFunction(owner) && tree.isAssigned(member))),
  );
  const [member] = members.filter((one) => !('shorthand' in one && within(one, node) && one.shorthand));
  if (!member) return undefined;
  const holder =
    'static' in member && member.static
      ? (tree.parentOf(tree.parentOf(member)) as { id?: Identifier }).id?.name
      : undefined;
  const to = `${holder ?? 'this'}.${keyName(member)}`;
  const edits = uses.filter((use) => ownerOfThis(tree, use) === owner).map((use) => expanded(tree, use, to));
  // In `name = name` with no such parameter, `this.` mends nothing.
  const isSetFromItself =
    tree.parentOf(node).type === 'AssignmentExpression' && tree.source(tree.parentOf(node)).startsWith(to);
  return isSetFromItself
    ? undefined
    : found('needs-this', { name, to }, repair('change', { from: name, to }, ...edits));
}
