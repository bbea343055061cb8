// A name that exists, where another that looks like it was meant.
import type { AnyNode } from 'acorn';
import type { Variable } from 'eslint-scope';
import type { Diagnostic } from '../../../../analysis/diagnostic.ts';
import { UNLIKENESS, unlikeness } from '../../../../analysis/nearness.ts';
import { within } from '../../../../analysis/range.ts';
import { isA } from '../../../../analysis/nodes.ts';
import { type Tree, isRead } from '../../../../analysis/tree.ts';
import { COMMON_GLOBALS } from '../builtIns.ts';
import { withMessages } from '../hints.ts';
import { change } from '../repairs.ts';
import type { Scene } from './scene.ts';

const found = withMessages({
  'other-of-two': '`{name}` and `{near}` are two different things here. Did you mean `{near}`?',
});

/** A twin that is used may differ only in its first letter's case; one that is never used, by a whole letter. */
const isTwin = (name: string, other: string, isUnused = false): boolean =>
  unlikeness(name, other) <= (isUnused ? UNLIKENESS.oneLetter : UNLIKENESS.capital);

export const declaringStatement = (variable: Variable): AnyNode =>
  (variable.defs[0]?.parent ?? variable.defs[0]?.node) as AnyNode;

/** Whether `node` is part of what gives the variable its first value, where the variable cannot be read yet. */
function isDeclaredFrom(tree: Tree, variable: Variable, node: AnyNode): boolean {
  const statement = declaringStatement(variable);
  if (statement.type !== 'VariableDeclaration') return false;
  const loop = tree.parentOf(statement);
  const source =
    isA(loop, 'ForInStatement', 'ForOfStatement') && loop.left === statement ? loop.right : statement;
  return (
    within(source, node) && variable.scope.variableScope === tree.references.get(node)?.from.variableScope
  );
}

/** `user` for `User`: another name in scope that differs in case alone, or is near and never used. */
export function twinOf(
  { tree }: Scene,
  node: AnyNode,
  isWanted: (variable: Variable | undefined) => boolean = () => true,
): Diagnostic | undefined {
  if (node.type !== 'Identifier') return undefined;
  const { name } = node;
  const own = tree.variableOf(node);
  const visible = tree.visibleFrom(node);
  const twin = visible.find(
    (other) =>
      isTwin(name, other.name, !isRead(other)) && isWanted(other) && !isDeclaredFrom(tree, other, node),
  );
  const near =
    twin?.name ??
    (own && isWanted(undefined) ? [...COMMON_GLOBALS].find((other) => isTwin(name, other)) : undefined);
  if (!near) return undefined;
  const uses =
    twin && !isRead(twin) && !own
      ? tree
          .all('Identifier')
          .filter(
            (use) =>
              use.name === name &&
              tree.isFree(use) &&
              tree.visibleFrom(use).includes(twin) &&
              tree.parentOf(use).type !== 'NewExpression',
          )
      : [node];
  return found('other-of-two', { name, near }, change(name, near, ...new Set([node, ...uses])));
}
