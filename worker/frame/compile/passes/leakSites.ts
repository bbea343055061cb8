// Marks the writes that look like leaks, so that each is reported with its line the moment it
// happens. The realm's own scan finds the rest, but cannot run once a loop has hung.
import { hook } from '../../../wire/hooks.ts';
import type { AnyNode } from 'acorn';
import { CLASSES, FUNCTIONS, LOOPS, isA, keyName, namesIn } from '../../../analysis/nodes.ts';
import { STAND_IN, isReflective } from '../globalUse.ts';
import type { PassContext } from '../pass.ts';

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

/** Returns where the source assigns to each undeclared name. */
export function markLeakSites(
  context: PassContext,
  outerNames: Set<string>,
): { name: string; site: number }[] {
  const { tree, hooks, rewrite, site, strict } = context;
  const { declared, words } = tree.mentions;
  const isFree = (name: string, at: AnyNode): boolean =>
    !outerNames.has(name) && (!declared.has(name) || tree.usesFreely(name, at));
  const undeclared: { name: string; site: number }[] = [];

  /** The global that a chain such as `window.Array.prototype.last` starts from. */
  function rootOf(target: AnyNode | undefined): string | undefined {
    let node = target;
    let property: string | undefined;
    for (; node?.type === 'MemberExpression'; node = node.object) property = keyName(node);
    if (node?.type !== 'Identifier' || !isFree(node.name, node) || node.name === 'document') return undefined;
    return STAND_IN.includes(node.name) ? property : node.name;
  }

  function markWrite(write: AnyNode, target: AnyNode | undefined): void {
    const root = rootOf(target);
    if (root) rewrite.passThrough(write, hook(hooks, 'wrote'), site(write.start), root);
  }

  for (const node of tree.all('AssignmentExpression', 'ForInStatement', 'ForOfStatement')) {
    const { left } = node;
    const isPlain = node.type !== 'AssignmentExpression' || node.operator === '=';
    const names =
      isPlain && strict && left.type !== 'VariableDeclaration'
        ? namesIn(left).filter((name) => isFree(name, left))
        : [];
    // In `total = total + 1` the read fails first, and would in any mode.
    for (const name of names)
      if (!tree.usesFreely(name, node.right)) undeclared.push({ name, site: site(left.start) });
    if (node.type !== 'AssignmentExpression') continue;
    if (left.type === 'Identifier' && names.length > 0 && !STAND_IN.includes(left.name)) {
      // Wrapping a function or class would cost it the name that it takes from the assignment.
      if (isA(node.right, ...FUNCTIONS, ...CLASSES)) {
        rewrite.wrapExpression(
          node,
          `${hook(hooks, 'assigning')}(${site(left.start)},${JSON.stringify(left.name)},${hook(hooks, 'same')})(`,
          ')',
        );
      } else rewrite.passThrough(node.right, hook(hooks, 'assigning'), site(left.start), left.name);
    }
    markWrite(node, left);
  }
  for (const node of tree.all('UnaryExpression'))
    if (node.operator === 'delete') markWrite(node, node.argument);
  for (const node of tree.all('CallExpression')) {
    const isMutator =
      MUTATORS.has(keyName(node.callee) ?? '') && /^(Object|Reflect)$/.test(rootOf(node.callee) ?? '');
    if (isMutator && tree.parentOf(node).type === 'ExpressionStatement') markWrite(node, node.arguments[0]);
  }

  if (isReflective(context) || words.has('prototype')) {
    for (const statement of tree.ast.body.slice(1)) {
      if (isA(statement, ...LOOPS)) rewrite.wrapStatement(statement, `{${hook(hooks, 'checkpoint')}();`, '}');
    }
  }
  return undeclared;
}
