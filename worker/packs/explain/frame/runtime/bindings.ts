// A name that exists, but not yet, or not for writing, or not as the one that was meant.
import type { AnyNode, Identifier } from 'acorn';
import type { Variable } from 'eslint-scope';
import { within } from '../../../../frame/compile/rewrite.ts';
import { COMMON_GLOBALS } from '../builtIns.ts';
import { type Finding, type Repair, change, found, put, putAt, repair } from '../finding.ts';
import { unlikeness } from '../nearness.ts';
import { type Tree, nodeOf } from '../tree.ts';
import { runTogether } from './runTogether.ts';
import { type Scene, nearestTo } from './scene.ts';

const statementOf = (variable: Variable): AnyNode =>
  (variable.defs[0]?.parent ?? variable.defs[0]?.node) as AnyNode;

/** `user` for `User`: another name in scope that differs in case alone, or is near and never used. */
export function twinOf(
  { tree }: Scene,
  node: AnyNode,
  isWanted: (variable: Variable | undefined) => boolean = () => true,
): Finding | undefined {
  if (node.type !== 'Identifier') return undefined;
  const { name } = node;
  const own = tree.variableOf(node);
  const isUnused = (variable: Variable): boolean => !variable.references.some((use) => use.isRead());
  const visible = tree.visibleFrom(node);
  const twin = visible.find(
    (other) =>
      unlikeness(name, other.name) < (isUnused(other) ? 1.1 : 0.3) &&
      isWanted(other) &&
      !(
        statementOf(other).type === 'VariableDeclaration' &&
        within(statementOf(other), node) &&
        other.scope.variableScope === tree.references.get(node)?.from.variableScope
      ),
  );
  const near =
    twin?.name ??
    (own && isWanted(undefined)
      ? [...COMMON_GLOBALS].find((other) => unlikeness(name, other) < 0.3)
      : undefined);
  if (!near) return undefined;
  const uses =
    twin && isUnused(twin) && !own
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

/** Moves a declaration above the statement that uses it, if all that it needs is there already. */
function movedUp(tree: Tree, variable: Variable, use: AnyNode): Repair | undefined {
  const statement = tree.statementOf(statementOf(variable));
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
  const statement = statementOf(variable);
  const isHoisted =
    /Function|Import/.test(statement.type) || ('kind' in statement && statement.kind === 'var');
  return (
    !isHoisted &&
    use.start < statement.end &&
    tree.references.get(use)?.from.variableScope === variable.scope.variableScope
  );
}

export function usedTooEarly(scene: Scene): Finding | undefined {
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
      (isImported || (match[1] ? use.name === match[1] : use.start < statementOf(variable as Variable).end))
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
  const statement = statementOf(variable);
  const values = { name: node.name, line: tree.lineOf(variable.identifiers[0] as never) };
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

export function constantChanged(scene: Scene): Finding | undefined {
  const { tree, error } = scene;
  if (!/Assignment to constant|assignment to const|Attempted to assign to readonly/.test(error.message))
    return undefined;
  const writes = [...tree.references.values()].filter(
    (use) =>
      use.isWrite() &&
      !use.init &&
      use.resolved &&
      (statementOf(use.resolved) as { kind?: string }).kind === 'const',
  );
  const isOwnHead = (use: Identifier): boolean =>
    within(statementOf(tree.variableOf(use) as Variable), use) && !tree.functionAround(use);
  const targets = writes
    .map(nodeOf)
    .filter((use) => !isOwnHead(use) && tree.parentOf(use).type !== 'VariableDeclarator');
  // WebKit has the same words for a frozen property, and may put the error at the statement after it.
  const isOfProperty = nearestTo(
    scene,
    tree
      .all('AssignmentExpression', 'UpdateExpression')
      .filter((one) => ('left' in one ? one.left : one.argument).type === 'MemberExpression'),
  );
  const node =
    nearestTo(scene, targets) ??
    (isOfProperty ? undefined : (targets.findLast(({ start }) => start < scene.offset) ?? targets[0]));
  if (!node) return /readonly/.test(error.message) ? undefined : found('constant-elsewhere');
  const statement = statementOf(tree.variableOf(node) as Variable);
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
  return {
    ...found('constant', values, mend),
    at: tree.lineOf(node) === error.line ? undefined : node.start,
  };
}
