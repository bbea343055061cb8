// A name that is used before its declaration has run.
import type { AnyNode, Identifier } from 'acorn';
import type { Variable } from 'eslint-scope';
import { type Diagnostic, type Repair, put, putAt } from '../../../../../analysis/diagnostic.ts';
import { FUNCTIONS, isA } from '../../../../../analysis/nodes.ts';
import { within } from '../../../../../analysis/range.ts';
import { type Tree, declarationOf, nodeOf } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import { runTogether } from '../runTogether.ts';
import { type Scene, nearestTo } from '../scene.ts';
import { declaringStatement, twinOf } from '../twin.ts';

const found = withMessages({
  'too-early': '`{name}` is used too early: it is declared on line {line}, which has not run yet.',
  'needs-itself': '`{name}` is used in its own declaration, before it has a value.',
  'shadows-itself': 'Line {line} declares a new `{name}`, which hides the outer one and has no value yet.',
  'circular-import':
    '`{name}` comes from {file}, which has not run that far yet: the files import each other in a circle. Use it later, inside a function, or move it to a third file.',
});

/** Moves a declaration above the statement that uses it, if all that it needs is there already. */
function movedUp(tree: Tree, variable: Variable, use: AnyNode): Repair | undefined {
  const statement = tree.statementOf(declaringStatement(variable));
  const block = tree.parentOf(statement);
  const user = tree.ancestorsOf(use).find((node) => tree.parentOf(node) === block && node !== block);
  if (!user || user.start >= statement.start) return undefined;
  const between = { start: user.start, end: statement.start };
  const dependsOnBetween = [...tree.references.values()].some(
    (reference) =>
      within(statement, nodeOf(reference)) &&
      reference.resolved?.references.some((other) => other.isWrite() && within(between, nodeOf(other))),
  );
  if (dependsOnBetween) return undefined;
  const lead =
    /\r?\n[ \t]*$/.exec(tree.text.slice(Math.max(0, statement.start - 80), statement.start))?.[0] ?? '';
  const values = { name: variable.name, line: tree.lineOf(user) };
  return repair(
    'move-up',
    values,
    putAt(user.start, tree.source(statement) + (lead || '\n')),
    put({ start: statement.start - lead.length, end: statement.end }, ''),
  );
}

function isSurelyEarly(tree: Tree, use: Identifier): boolean {
  const variable = tree.variableOf(use) as Variable;
  const statement = declaringStatement(variable);
  const isHoisted =
    isA(statement, ...FUNCTIONS, 'ImportDeclaration') || ('kind' in statement && statement.kind === 'var');
  return (
    !isHoisted &&
    use.start < statement.end &&
    tree.references.get(use)?.from.variableScope === variable.scope.variableScope
  );
}

export function usedTooEarly(scene: Scene): Diagnostic | undefined {
  const { tree, error, callers } = scene;
  const match =
    /access (?:lexical declaration )?['"`](.+?)['"`] before init|access uninitialized variable/.exec(
      error.message,
    );
  if (!match) return undefined;
  const mayBeEarly = (use: Identifier): boolean => {
    const variable = tree.variableOf(use);
    const isImported = variable?.defs[0]?.type === 'ImportBinding';
    return (
      Boolean(variable) &&
      !tree.references.get(use)?.init &&
      (isImported ||
        (match[1] ? use.name === match[1] : use.start < declaringStatement(variable as Variable).end))
    );
  };
  const uses = tree.all('Identifier').filter(mayBeEarly);
  const node =
    nearestTo(
      scene,
      uses.filter((use) => use.name === match[1]),
    ) ??
    nearestTo(scene, uses) ??
    uses.find((use) => isSurelyEarly(tree, use));
  const variable = node && tree.variableOf(node);
  if (!node || !variable) return undefined;
  const joined = tree
    .ancestorsOf(node)
    .map((outer) => runTogether(tree, outer.type === 'AssignmentExpression' ? outer.left : outer))
    .find(Boolean);
  if (joined?.key === 'joined-lines') return joined;
  const statement = declaringStatement(variable);
  const values = { name: node.name, line: tree.lineOf(declarationOf(variable)) };
  if (statement.type === 'ImportDeclaration')
    return found('circular-import', { ...values, file: String(statement.source.value) });
  if (within(statement, node) && statement.type === 'VariableDeclaration') {
    const hasOuter = tree.visibleFrom(node).filter(({ name }) => name === node.name).length > 1;
    const dropped = repair(
      'remove',
      { text: statement.kind },
      put({ start: statement.start, end: statement.declarations[0]?.start ?? 0 }, ''),
    );
    return (
      twinOf(scene, node) ??
      found(
        hasOuter ? 'shadows-itself' : 'needs-itself',
        values,
        hasOuter && statement.declarations.length === 1 && dropped,
      )
    );
  }
  const caller = tree
    .all('CallExpression', 'NewExpression')
    .findLast(({ start, end }) => start <= (callers.at(-1) ?? -1) && (callers.at(-1) ?? -1) < end);
  const isDirect = tree.references.get(node)?.from.variableScope === variable.scope.variableScope;
  return (
    twinOf(scene, node) ??
    found('too-early', values, movedUp(tree, variable, isDirect ? node : (caller ?? node)))
  );
}
