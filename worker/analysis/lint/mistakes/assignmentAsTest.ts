import { LOOPS, type NodeOf, isA } from '../../nodes.ts';
import type { Tree } from '../../tree.ts';
import { isCondition, lintRule, operatorOf } from '../rule.ts';

/** Doubled parentheses say that it is meant, and so does a loop that takes the next of something. */
function isMeant(tree: Tree, node: NodeOf<'AssignmentExpression'>): boolean {
  const parent = tree.parentOf(node);
  return (
    /\(\s*\(\s*$/.test(tree.text.slice(parent.start, node.start)) ||
    (isA(parent, ...LOOPS) && isA(node.right, 'CallExpression', 'MemberExpression', 'AwaitExpression')) ||
    (parent.type === 'LogicalExpression' && node.right.type === 'CallExpression')
  );
}

export const assignmentAsTest = lintRule(
  'assignment',
  'A single = stores a value, so this condition does not compare anything. To compare, use ===.',
  ({ tree }) =>
    tree
      .all('AssignmentExpression')
      .filter((node) => node.operator === '=' && isCondition(tree, node) && !isMeant(tree, node))
      .map((node) => operatorOf(tree, node)),
);
