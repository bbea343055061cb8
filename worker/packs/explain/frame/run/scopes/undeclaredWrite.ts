// An assignment to a name that was never declared.
import type { AnyNode, Identifier } from 'acorn';
import { type Diagnostic, type Repair, putAt } from '../../../../../analysis/diagnostic.ts';
import { isA } from '../../../../../analysis/nodes.ts';
import { within } from '../../../../../analysis/range.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import type { Unknown } from '../unknown.ts';
import { declaredAbove } from './otherScope.ts';

const found = withMessages({
  'undeclared-strict':
    '`{name}` is given a value, but was never declared. Declare {name} with `let` or `const`. (With strict mode off, by strict: false, it would become a global.)',
  'undeclared-write':
    '`{name}` is given a value, but was never declared. Declare {name} with `let` or `const`.',
});

export function undeclaredWrite({ tree, name, node, uses, job }: Unknown): Diagnostic | undefined {
  if (!tree.references.get(node)?.isWriteOnly()) return undefined;
  const holder = tree
    .ancestorsOf(node)
    .find((outer) => isA(outer, 'AssignmentExpression', 'ForInStatement', 'ForOfStatement')) as AnyNode;
  const around = holder.type === 'AssignmentExpression' ? tree.parentOf(holder) : holder;
  const isList =
    around.type === 'SequenceExpression' &&
    around.expressions.every((one) => one.type === 'AssignmentExpression' && tree.isFree(one.left));
  const parent = isList ? tree.parentOf(around) : around;
  const isStatement =
    parent.type === 'ExpressionStatement' &&
    tree.statementOf(parent) === parent &&
    parent.start === holder.start;
  const isHead = parent.type === 'ForStatement' ? parent.init?.start === holder.start : parent === holder;
  const reach = isHead ? parent : tree.parentOf(parent);
  const start = 'left' in holder ? holder.left.start : holder.start;
  const outside = uses.filter((use) => !within(reach, use) || use.start < start);
  // Another loop or function with its own first assignment needs its own declaration.
  const isOwnAffair =
    outside.length === 0 ||
    ((outside[0] as Identifier).start > start &&
      tree.references.get(outside[0] as Identifier)?.isWriteOnly() &&
      isHead);
  const mend: Repair = repair(
    'declare',
    { name },
    (isStatement || isHead) && isOwnAffair ? putAt(start, 'let ') : declaredAbove(tree, name, uses),
  );
  return found(job.strict ? 'undeclared-strict' : 'undeclared-write', { name }, mend);
}
