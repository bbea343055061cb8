// Whether the text alone shows that nothing in a loop can end it. In doubt, it does not.
import type { AnyNode } from 'acorn';
import type { Reference } from 'eslint-scope';
import type { PassContext } from '../../../frame/compile/pass.ts';
import { type Range, within } from '../../../frame/compile/rewrite.ts';

const HARMLESS_CALL = /^(console|Math)\./;

export function isEndless({ all, scopes, source }: PassContext, loop: AnyNode): boolean {
  const nodesIn = (range: Range, ...types: AnyNode['type'][]): AnyNode[] =>
    all(...types).flatMap(({ node }) => (within(range, node) ? node : []));
  const has = (range: Range, ...types: AnyNode['type'][]): boolean => nodesIn(range, ...types).length > 0;
  if (
    !('test' in loop) ||
    has(loop, 'BreakStatement', 'ReturnStatement', 'ThrowStatement', 'YieldExpression')
  )
    return false;
  const { test } = loop;
  if (!test || test.type === 'Literal') return true;
  if (has(test, 'CallExpression', 'NewExpression', 'ThisExpression') || has(loop, 'AwaitExpression'))
    return false;

  const laps = { start: 'init' in loop && loop.init ? loop.init.end : loop.start, end: loop.end };
  const runsOtherCode = nodesIn(laps, 'CallExpression', 'NewExpression').some(
    ({ start, end }) => !HARMLESS_CALL.test(source.slice(start, end)),
  );
  const changesMember = nodesIn(laps, 'AssignmentExpression', 'UpdateExpression', 'UnaryExpression').some(
    (node) =>
      /Member|Pattern/.test(('left' in node ? node.left : (node as { argument: AnyNode }).argument).type),
  );
  if (has(test, 'MemberExpression') && (runsOtherCode || changesMember)) return false;

  const isIn = (range: Range, use: Reference): boolean => within(range, use.identifier as never);
  const mayChange = ({ resolved }: Reference): boolean =>
    !resolved ||
    resolved.references.some(
      (use) =>
        use.isWrite() &&
        (isIn(laps, use) ||
          (runsOtherCode && !use.init && use.from.variableScope !== resolved.scope.variableScope)),
    );
  return !scopes.manager.scopes.some(({ references }) =>
    references.some((use) => isIn(test, use) && mayChange(use)),
  );
}
