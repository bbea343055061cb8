// Marks the writes that look like leaks, so that each is reported with its line the moment it
// happens. The realm's own scan finds the rest, but cannot run once a loop has hung.
import type { AnyNode } from 'acorn';
import { STAND_IN, isReflective } from './globalUse.ts';
import type { PassContext } from './pass.ts';
import { LOOPS, namesIn } from './survey.ts';

const MUTATORS = new Set([
  'assign',
  'defineProperty',
  'defineProperties',
  'deleteProperty',
  'set',
  'freeze',
  'seal',
  'setPrototypeOf',
]);

const propertyName = (node: AnyNode): string | undefined =>
  node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier'
    ? node.property.name
    : undefined;

/** Returns where the source assigns to each undeclared name. */
export function markLeakSites(
  context: PassContext,
  outerNames: Set<string>,
): { name: string; site: number }[] {
  const { all, ast, declared, hooks, rewrite, scopes, site, strict } = context;
  const isFree = (name: string, at: AnyNode): boolean =>
    !outerNames.has(name) && (!declared.has(name) || scopes.usesFreely(name, at));
  const undeclared: { name: string; site: number }[] = [];

  /** The global that a chain such as `window.Array.prototype.last` starts from. */
  function rootOf(target: AnyNode | undefined): string | undefined {
    let node = target;
    let property: string | undefined;
    for (; node?.type === 'MemberExpression'; node = node.object) property = propertyName(node);
    if (node?.type !== 'Identifier' || !isFree(node.name, node) || node.name === 'document') return undefined;
    return STAND_IN.includes(node.name) ? property : node.name;
  }

  function markWrite(write: AnyNode, target: AnyNode | undefined): void {
    const root = rootOf(target);
    if (root) rewrite.passThrough(write, `${hooks}.wrote`, site(write.start), root);
  }

  for (const { node } of all('AssignmentExpression', 'ForInStatement', 'ForOfStatement')) {
    const { left } = node;
    const isPlain = node.type !== 'AssignmentExpression' || node.operator === '=';
    const names =
      isPlain && strict && left.type !== 'VariableDeclaration'
        ? namesIn(left).filter((name) => isFree(name, left))
        : [];
    // In `total = total + 1` the read fails first, and would in any mode.
    for (const name of names)
      if (!scopes.usesFreely(name, node.right)) undeclared.push({ name, site: site(left.start) });
    if (node.type !== 'AssignmentExpression') continue;
    if (left.type === 'Identifier' && names.length > 0 && !STAND_IN.includes(left.name)) {
      // Wrapping a function or class would cost it the name that it takes from the assignment.
      if (/Function|Class/.test(node.right.type)) {
        rewrite.wrapExpression(
          node,
          `${hooks}.assigning(${site(left.start)},${JSON.stringify(left.name)},${hooks}.same)(`,
          ')',
        );
      } else rewrite.passThrough(node.right, `${hooks}.assigning`, site(left.start), left.name);
    }
    markWrite(node, left);
  }
  for (const { node } of all('UnaryExpression'))
    if (node.operator === 'delete') markWrite(node, node.argument);
  for (const { node, parent } of all('CallExpression')) {
    const isMutator =
      MUTATORS.has(propertyName(node.callee) ?? '') && /^(Object|Reflect)$/.test(rootOf(node.callee) ?? '');
    if (isMutator && parent.type === 'ExpressionStatement') markWrite(node, node.arguments[0]);
  }

  if (isReflective(context) || context.words.has('prototype')) {
    for (const statement of ast.body.slice(1)) {
      if (LOOPS.some((type) => type === statement.type))
        rewrite.wrapStatement(statement, `{${hooks}.checkpoint();`, '}');
    }
  }
  return undeclared;
}
