// Which objects a step could change, so that the recorder need not look at the others again.
import type { AnyNode } from 'acorn';
import { CALLS, FUNCTIONS, childrenOf, isA, isFunction, keyName } from '../../../analysis/nodes.ts';
import { type Tree, initialValueOf, isNeverReassigned } from '../../../analysis/tree.ts';
import type { Touches } from '../wire.ts';

const MAX_HOPS = 2;
const CHANGES_NOTHING = ['console', 'Math', 'JSON', 'Number', 'String', 'Date', 'Symbol', 'performance'];
const CHANGES_ARGUMENTS = ['Object', 'Reflect', 'call', 'apply'];
/** Each gives a primitive, or an object that nothing else holds. */
const FRESH = [
  'Literal',
  'TemplateLiteral',
  'ArrayExpression',
  'ObjectExpression',
  'BinaryExpression',
  'UnaryExpression',
  'NewExpression',
  ...FUNCTIONS,
] as const;

export interface Names {
  tree: Tree;
  /** Names from code that is not recorded, and may do anything. */
  outerNames: Set<string>;
  /** A proxy or a bound method changes an object that it does not name. */
  hasIndirection: boolean;
}

export function touchesOf(
  nodes: (AnyNode | null | undefined)[],
  { tree, outerNames, hasIndirection }: Names,
): Touches {
  const touched: Exclude<Touches, 'all'> = [];
  let isAll = false;
  const globalName = (node: AnyNode): string =>
    node.type === 'Identifier' && !tree.variableOf(node) && !outerNames.has(node.name) ? node.name : '';

  function touch(node: AnyNode, hops = 0): void {
    if (node.type === 'MemberExpression') touch(node.object, hops + 1);
    else if (hops > MAX_HOPS || hasIndirection) isAll = true;
    else if (node.type === 'ThisExpression') touched.push({ name: 'this', hops });
    else if (node.type === 'Identifier') touched.push({ name: node.name, hops });
    else if (hops > 0 || !isA(node, ...FRESH)) isAll = true;
  }

  /** A recorded function answers for what it does itself. */
  function isRecorded(callee: AnyNode): boolean {
    const variable = tree.variableOf(callee);
    if (!variable || !isNeverReassigned(variable)) return false;
    const kind = variable.defs[0]?.type;
    return kind === 'FunctionName' || kind === 'ClassName' || isFunction(initialValueOf(variable));
  }

  function call(callee: AnyNode, args: AnyNode[]): void {
    if (callee.type !== 'MemberExpression') {
      isAll ||= !isRecorded(callee) && !globalName(callee);
      return;
    }
    const owner = globalName(callee.object);
    if (CHANGES_NOTHING.includes(owner)) return;
    const mayChangeArguments =
      CHANGES_ARGUMENTS.includes(owner) || CHANGES_ARGUMENTS.includes(keyName(callee) ?? '');
    if (!CHANGES_ARGUMENTS.includes(owner)) touch(callee.object);
    // As in `list.forEach(seen.add, seen)`.
    for (const arg of mayChangeArguments ? args : args.slice(1).filter(({ type }) => type === 'Identifier'))
      touch(arg);
  }

  function visit(node: AnyNode): void {
    if (isFunction(node)) return;
    const isDeletion = node.type === 'UnaryExpression' && node.operator === 'delete';
    if (node.type === 'MemberExpression' && tree.isWritten(node)) touch(node.object);
    else if (isDeletion && node.argument.type !== 'Identifier')
      touch(node.argument.type === 'MemberExpression' ? node.argument.object : node.argument);
    else if (isA(node, ...CALLS)) call(node.callee, node.arguments);
    else if (node.type === 'TaggedTemplateExpression') call(node.tag, []);
    childrenOf(node).forEach(visit);
  }

  for (const node of nodes) if (node) visit(node);
  return isAll ? 'all' : touched;
}
