// A recursion that used up the stack.
import type { AnyNode } from 'acorn';
import { type Diagnostic, pointingAt } from '../../../../../analysis/diagnostic.ts';
import { type FunctionNode, LOOPS, isA, isFunction, keyName } from '../../../../../analysis/nodes.ts';
import { within } from '../../../../../analysis/range.ts';
import type { Tree } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import type { Scene } from '../scene.ts';

const found = withMessages({
  'no-base-case':
    '`{name}` calls itself on line {line} every time, so the recursion never ends. It needs a case in which it returns without that call.',
  'same-arguments':
    '`{name}` calls itself on line {line} with the same arguments, so the recursion gets no nearer to its end.',
  'base-case-missed':
    '`{name}` kept calling itself on line {line} until there was no room for more calls. Check that `{call}` reaches the case that ends the recursion.',
  'mutual-recursion':
    '`{name}` and `{other}` kept calling each other. Check that the recursion has a case that ends it.',
  'accessor-loop':
    '`{part}` on line {line} runs this same getter or setter again, without end. Keep the value under another name, such as `_{name}`.',
});

const BRANCHES = [
  ...LOOPS,
  'IfStatement',
  'SwitchStatement',
  'TryStatement',
  'ConditionalExpression',
  'LogicalExpression',
] as const;

function accessorLoop(tree: Tree, owner: FunctionNode): Diagnostic | undefined {
  const member = tree.parentOf(owner);
  if (!('kind' in member) || !/^[gs]et$/.test(member.kind)) return undefined;
  const use = tree
    .ownNodes(owner, 'MemberExpression')
    .find((node) => node.object.type === 'ThisExpression' && keyName(node) === keyName(member));
  if (!use) return undefined;
  const values = { part: tree.quote(use), name: keyName(member) ?? '', line: tree.lineOf(use) };
  return pointingAt(use.start, found('accessor-loop', values));
}

export function overflow({ tree, error, offset, callers }: Scene): Diagnostic | undefined {
  if (!/call stack size|too much recursion/.test(error.message)) return undefined;
  const ownerAt = (start: number): AnyNode | undefined =>
    tree.nodes.findLast((node) => isFunction(node) && within(node, { start, end: start }));
  const owners = [offset, ...callers].map(ownerAt).filter(isFunction);
  // The topmost may be a helper that only happened to be running.
  const [owner, partner] = new Set(
    owners.length > 3 ? owners.filter((one) => owners.indexOf(one) < owners.lastIndexOf(one)) : owners,
  );
  if (!owner) return undefined;
  const [name, other] = [owner, partner].map((one) => one && tree.nameOfFunction(one));
  const call = tree
    .ownNodes(owner, 'CallExpression', 'NewExpression')
    .find(({ callee }) => tree.functionFor(callee) === owner);
  if (!call || !name)
    return (
      accessorLoop(tree, owner) ?? (name && other ? found('mutual-recursion', { name, other }) : undefined)
    );
  const values = { name, call: tree.quote(call), line: tree.lineOf(call) };
  const hasWayOut = tree.nodes.some(
    (node) => isA(node, ...BRANCHES) && within(owner, node) && node.start <= call.start,
  );
  const isWritten = tree.ownNodes(owner, 'AssignmentExpression', 'UpdateExpression').length > 0;
  const isSame =
    !isWritten &&
    owner.params.length > 0 &&
    owner.params.map((param) => tree.source(param)).join() ===
      call.arguments.map((arg) => tree.source(arg)).join();
  if (!hasWayOut) return pointingAt(call.start, found('no-base-case', values));
  return pointingAt(call.start, found(isSame ? 'same-arguments' : 'base-case-missed', values));
}
