import type { AnyNode } from 'acorn';
import { type Loop, isA, keyName, targetOf } from '../../../analysis/nodes.ts';
import { within } from '../../../analysis/range.ts';
import type { Tree } from '../../../analysis/tree.ts';
import { wordsIn } from '../../../analysis/words.ts';

const GROWING_METHODS = ['push', 'unshift', 'splice', 'add', 'set'];

/** Whether a loop counts towards a bound that it leaves alone, or goes through a collection that it does not add to. */
export function isCounted(tree: Tree, loop: Loop): boolean {
  if (isA(loop, 'WhileStatement', 'DoWhileStatement')) return false;
  const { body } = loop;
  const headWords = wordsIn(tree.source({ start: loop.start, end: body.start }));
  const isInHead = (node: AnyNode): boolean => headWords.includes(wordsIn(tree.source(node))[0] ?? '');
  const grows = tree
    .all('MemberExpression')
    .some(
      (node) => within(body, node) && GROWING_METHODS.includes(keyName(node) ?? '') && isInHead(node.object),
    );
  if (grows) return false;
  if (loop.type !== 'ForStatement')
    return isA(loop.right, 'Identifier', 'MemberExpression', 'ArrayExpression');
  const { test, update } = loop;
  if (test?.type !== 'BinaryExpression' || update?.type !== 'UpdateExpression') return false;
  const isTowards =
    test.operator[0] === (update.operator === '++' ? '<' : '>') &&
    tree.source(test.left) === tree.source(update.argument);
  const targets = tree
    .all('AssignmentExpression', 'UpdateExpression')
    .filter((node) => within(body, node))
    .map(targetOf);
  return isTowards && !targets.some((target) => target.type === 'Identifier' && isInHead(target));
}
