// An assignment to a constant.
import type { AnyNode, Identifier } from 'acorn';
import type { Variable } from 'eslint-scope';
import { type Diagnostic, pointingAt, put } from '../../../../../analysis/diagnostic.ts';
import { targetOf } from '../../../../../analysis/nodes.ts';
import { within } from '../../../../../analysis/range.ts';
import { nodeOf } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import { change, repair } from '../../repairs.ts';
import { type Scene, nearestTo } from '../scene.ts';
import { declaringStatement } from '../twin.ts';

const found = withMessages({
  constant:
    '`{name}` is declared with `const` on line {line}, so it cannot be given another value. Declare it with `let` if it has to change.',
  'constant-elsewhere': 'This name was declared with `const`, so it cannot be given another value.',
});

export function constantChanged(scene: Scene): Diagnostic | undefined {
  const { tree, error } = scene;
  if (!/Assignment to constant|assignment to const|Attempted to assign to readonly/.test(error.message))
    return undefined;
  const writes = [...tree.references.values()].filter(
    (use) =>
      use.isWrite() &&
      !use.init &&
      use.resolved &&
      (declaringStatement(use.resolved) as { kind?: string }).kind === 'const',
  );
  const isOwnHead = (use: Identifier): boolean =>
    within(declaringStatement(tree.variableOf(use) as Variable), use) && !tree.functionAround(use);
  const targets = writes
    .map(nodeOf)
    .filter((use) => !isOwnHead(use) && tree.parentOf(use).type !== 'VariableDeclarator');
  // WebKit has the same words for a frozen property, and may put the error at the statement after it.
  const isOfProperty = nearestTo(
    scene,
    tree
      .all('AssignmentExpression', 'UpdateExpression')
      .filter((one) => targetOf(one).type === 'MemberExpression'),
  );
  const node =
    nearestTo(scene, targets) ??
    (isOfProperty ? undefined : (targets.findLast(({ start }) => start < scene.offset) ?? targets[0]));
  if (!node) return /readonly/.test(error.message) ? undefined : found('constant-elsewhere');
  const statement = declaringStatement(tree.variableOf(node) as Variable);
  const assignment = tree.parentOf(node);
  if (
    assignment.type === 'AssignmentExpression' &&
    assignment.operator === '=' &&
    (tree.parentOf(assignment) as { test?: AnyNode }).test === assignment
  ) {
    const start = tree.text.indexOf('=', node.end);
    return found('compare-not-assign', {}, change('=', '===', { start, end: start + 1 }));
  }
  const values = { name: node.name, line: tree.lineOf(statement), from: 'const', to: 'let' };
  const mend = repair(
    'change-on-line',
    values,
    put({ start: statement.start, end: statement.start + 'const'.length }, 'let'),
  );
  return pointingAt(
    tree.lineOf(node) === error.line ? undefined : node.start,
    found('constant', values, mend),
  );
}
