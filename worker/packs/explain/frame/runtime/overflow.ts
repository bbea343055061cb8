// A recursion that used up the stack.
import type { AnyNode } from 'acorn';
import { within } from '../../../../frame/compile/rewrite.ts';
import { type Finding, found } from '../finding.ts';
import { type FunctionNode, type Tree, isFunction, keyName } from '../tree.ts';
import type { Scene } from './scene.ts';

const BRANCHES = /^(If|Switch|For\w*|While|Try)Statement$|^(Conditional|Logical)Expression$/;

function accessorLoop(tree: Tree, owner: FunctionNode): Finding | undefined {
  const member = tree.parentOf(owner);
  if (!('kind' in member) || !/^[gs]et$/.test(member.kind)) return undefined;
  const use = tree
    .ownNodes(owner, 'MemberExpression')
    .find((node) => node.object.type === 'ThisExpression' && keyName(node) === keyName(member));
  return (
    use && {
      ...found('accessor-loop', {
        part: tree.quote(use),
        name: keyName(member) ?? '',
        line: tree.lineOf(use),
      }),
      at: use.start,
    }
  );
}

export function overflow({ tree, error, offset, callers }: Scene): Finding | undefined {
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
    (node) => BRANCHES.test(node.type) && within(owner, node) && node.start <= call.start,
  );
  const isWritten = tree.ownNodes(owner, 'AssignmentExpression', 'UpdateExpression').length > 0;
  const isSame =
    !isWritten &&
    owner.params.length > 0 &&
    owner.params.map((param) => tree.source(param)).join() ===
      call.arguments.map((arg) => tree.source(arg)).join();
  return {
    ...found(!hasWayOut ? 'no-base-case' : isSame ? 'same-arguments' : 'base-case-missed', values),
    at: call.start,
  };
}
