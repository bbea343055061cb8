import type { AnyNode } from 'acorn';
import { isText } from '../../nodes.ts';
import { globalNameOf, lintRule } from '../rule.ts';

function givesText(node: AnyNode): boolean {
  if (node.type === 'BinaryExpression') return givesText(node.left) || givesText(node.right);
  return node.type === 'TemplateLiteral' || isText(node);
}

export const timerString = lintRule(
  'timer-string',
  'A string given to a timer is run like eval; give it a function instead.',
  ({ tree }) =>
    tree
      .all('CallExpression')
      .filter(({ callee }) => ['setTimeout', 'setInterval'].includes(globalNameOf(tree, callee) ?? ''))
      .flatMap((call) => call.arguments.slice(0, 1))
      .filter(givesText),
);
