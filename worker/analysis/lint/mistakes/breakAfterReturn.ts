import type { AnyNode } from 'acorn';
import { childrenOf, isA } from '../../nodes.ts';
import type { Tree } from '../../tree.ts';
import { lintRule } from '../rule.ts';

function statementAfter(tree: Tree, node: AnyNode): AnyNode | undefined {
  const parent = tree.parentOf(node);
  return isA(parent, 'BlockStatement', 'SwitchCase')
    ? childrenOf(parent).find(({ start }) => start >= node.end)
    : undefined;
}

export const breakAfterReturn = lintRule(
  'return-break',
  'A line break ends a return, so this gives undefined. Start the value on the same line.',
  ({ tree }) =>
    tree
      .all('ReturnStatement')
      .filter(
        (node) =>
          !node.argument &&
          tree.text[node.end - 1] !== ';' &&
          isA(statementAfter(tree, node), 'ExpressionStatement', 'BlockStatement'),
      ),
);
