// Whether the text alone shows that nothing in a loop can end it. In doubt, it does not.
import type { AnyNode } from 'acorn';
import type { Reference } from 'eslint-scope';
import { CALLS, type Loop, type NodeOf, isA, targetOf } from '../../../analysis/nodes.ts';
import { type Range, within } from '../../../analysis/range.ts';
import { type Tree, nodeOf } from '../../../analysis/tree.ts';

const HARMLESS_CALL = /^(console|Math)\./;

export function isEndless(tree: Tree, loop: Loop): boolean {
  const nodesIn = <Type extends AnyNode['type']>(range: Range, ...types: Type[]): NodeOf<Type>[] =>
    tree.all(...types).filter((node) => within(range, node));
  const has = (range: Range, ...types: AnyNode['type'][]): boolean => nodesIn(range, ...types).length > 0;
  if (
    !('test' in loop) ||
    has(loop, 'BreakStatement', 'ReturnStatement', 'ThrowStatement', 'YieldExpression')
  )
    return false;
  const { test } = loop;
  if (!test || test.type === 'Literal') return true;
  if (has(test, ...CALLS, 'ThisExpression') || has(loop, 'AwaitExpression')) return false;

  const laps = { start: 'init' in loop && loop.init ? loop.init.end : loop.start, end: loop.end };
  const runsOtherCode = nodesIn(laps, ...CALLS).some((call) => !HARMLESS_CALL.test(tree.source(call)));
  const changesMember = nodesIn(laps, 'AssignmentExpression', 'UpdateExpression', 'UnaryExpression').some(
    (node) => isA(targetOf(node), 'MemberExpression', 'ObjectPattern', 'ArrayPattern'),
  );
  if (has(test, 'MemberExpression') && (runsOtherCode || changesMember)) return false;

  const mayChange = ({ resolved }: Reference): boolean =>
    !resolved ||
    resolved.references.some((use) => {
      const isInOtherFunction = !use.init && use.from.variableScope !== resolved.scope.variableScope;
      return use.isWrite() && (within(laps, nodeOf(use)) || (runsOtherCode && isInOtherFunction));
    });
  return ![...tree.references].some(([node, use]) => within(test, node) && mayChange(use));
}
