import type { AnyNode } from 'acorn';
import type { PassContext } from '../../../frame/compile/pass.ts';
import { within } from '../../../frame/compile/rewrite.ts';

const GROWS = /^(push|unshift|splice|add|set)$/;

/** Whether a loop counts towards a bound that it leaves alone, or goes through a collection that it does not add to. */
export function isCounted({ all, source }: PassContext, loop: AnyNode): boolean {
  if (!('body' in loop) || !loop.type.startsWith('For')) return false;
  const body = loop.body as AnyNode;
  const textOf = ({ start, end }: AnyNode): string => source.slice(start, end);
  const head = source.slice(loop.start, body.start);
  const isInHead = (node: AnyNode): boolean =>
    head.split(/[^\w$]+/).includes(/^[\w$]*/.exec(textOf(node))?.[0] ?? '');
  const grows = all('MemberExpression').some(
    ({ node }) => within(body, node) && GROWS.test(textOf(node.property)) && isInHead(node.object),
  );
  if (loop.type !== 'ForStatement')
    return !grows && 'right' in loop && /Identifier|Member|Array/.test(loop.right.type);
  const { test, update } = loop;
  if (grows || test?.type !== 'BinaryExpression' || update?.type !== 'UpdateExpression') return false;
  const isTowards =
    test.operator[0] === (update.operator === '++' ? '<' : '>') &&
    textOf(test.left) === textOf(update.argument);
  const targets = all('AssignmentExpression', 'UpdateExpression').flatMap(({ node }) =>
    within(body, node) ? ('left' in node ? node.left : node.argument) : [],
  );
  return isTowards && !targets.some((target) => target.type === 'Identifier' && isInHead(target));
}
