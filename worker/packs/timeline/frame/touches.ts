// Which objects a step could change, so that the recorder need not look at the others again.
import type { AnyNode } from 'acorn';
import { base, recursive } from 'acorn-walk';
import type { Reference } from 'eslint-scope';
import type { Touches } from '../wire.ts';

const MAX_HOPS = 2;
const CHANGES_NOTHING = /^(console|Math|JSON|Number|String|Date|Symbol|performance)$/;
const CHANGES_ARGUMENTS = /^(Object|Reflect|call|apply)$/;
const FRESH = /Literal$|^(Array|Object|Function|ArrowFunction|Binary|Unary|New)Expression$/;

export interface Names {
  references: Map<AnyNode, Reference>;
  /** Names from code that is not recorded, and may do anything. */
  outerNames: Set<string>;
  /** A proxy or a bound method changes an object that it does not name. */
  hasIndirection: boolean;
}

export function touchesOf(
  nodes: (AnyNode | null | undefined)[],
  { references, outerNames, hasIndirection }: Names,
): Touches {
  const touched: Exclude<Touches, 'all'> = [];
  let isAll = false;
  const globalName = (node: AnyNode): string =>
    node.type === 'Identifier' && !references.get(node)?.resolved && !outerNames.has(node.name)
      ? node.name
      : '';

  function touch(node: AnyNode, hops = 0): void {
    if (node.type === 'MemberExpression') touch(node.object, hops + 1);
    else if (hops > MAX_HOPS || hasIndirection) isAll = true;
    else if (node.type === 'ThisExpression') touched.push({ name: 'this', hops });
    else if (node.type === 'Identifier') touched.push({ name: node.name, hops });
    else if (hops > 0 || !FRESH.test(node.type)) isAll = true;
  }

  /** A recorded function answers for what it does itself. */
  function isRecorded(callee: AnyNode): boolean {
    const variable = references.get(callee)?.resolved;
    const definition = variable?.defs[0];
    const isDeclared =
      /^(Function|Class)Name$/.test(definition?.type ?? '') ||
      /Function/.test((definition?.node as { init?: AnyNode } | undefined)?.init?.type ?? '');
    return isDeclared && variable?.references.every((use) => !use.isWrite() || use.init) === true;
  }

  function call(callee: AnyNode, args: AnyNode[]): void {
    if (callee.type !== 'MemberExpression')
      return void (isAll ||= !isRecorded(callee) && !globalName(callee));
    const owner = globalName(callee.object);
    if (CHANGES_NOTHING.test(owner)) return;
    const mayChangeArguments =
      CHANGES_ARGUMENTS.test(owner) ||
      CHANGES_ARGUMENTS.test('name' in callee.property ? callee.property.name : '');
    if (!CHANGES_ARGUMENTS.test(owner)) touch(callee.object);
    // As in `list.forEach(seen.add, seen)`.
    for (const arg of mayChangeArguments ? args : args.slice(1).filter(({ type }) => type === 'Identifier'))
      touch(arg);
  }

  const visitors = {
    Function() {},
    MemberPattern(
      node: AnyNode & { type: 'MemberExpression' },
      state: null,
      visit: (node: AnyNode, state: null) => void,
    ) {
      touch(node.object);
      visit(node, state);
    },
    Expression(node: AnyNode, state: null, visit: (node: AnyNode, state: null) => void) {
      const target =
        node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete')
          ? node.argument
          : undefined;
      if (target && target.type !== 'Identifier')
        touch(target.type === 'MemberExpression' ? target.object : target);
      if (node.type === 'CallExpression' || node.type === 'NewExpression') call(node.callee, node.arguments);
      if (node.type === 'TaggedTemplateExpression') call(node.tag, []);
      visit(node, state);
    },
  };
  for (const node of nodes) {
    if (node?.type === 'MemberExpression' && isLoopTarget(node, nodes)) touch(node.object);
    if (node)
      (recursive as (...args: unknown[]) => void)(
        node,
        null,
        visitors,
        base,
        /Statement|Declaration/.test(node.type)
          ? undefined
          : /Pattern$/.test(node.type)
            ? 'Pattern'
            : 'Expression',
      );
  }
  return isAll ? 'all' : touched;
}

/** A `for…of` gives its target first, and then its list. */
const isLoopTarget = (node: AnyNode, nodes: unknown[]): boolean => nodes.length === 2 && nodes[0] === node;
