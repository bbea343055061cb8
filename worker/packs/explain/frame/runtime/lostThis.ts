// A function that was called with no `this`, or with another than it wants.
import type { AnyNode } from 'acorn';
import { type Finding, addition, found, put, putAt, repair } from '../finding.ts';
import { type FunctionNode, type Tree, isFunction, keyName, lastName } from '../tree.ts';
import type { Scene } from './scene.ts';

function callWithoutNew({ tree, callers }: Scene, name: string): Finding | undefined {
  const calls = tree
    .all('CallExpression')
    .filter(({ callee }) => callee.type === 'Identifier' && callee.name === name);
  const call = calls.find(({ start, end }) => callers.some((at) => start <= at && at < end)) ?? calls[0];
  return call && found('needs-new', { name, line: tree.lineOf(call) }, addition(call.start, 'new '));
}

function asArrow(tree: Tree, callback: FunctionNode): Finding {
  const open = tree.text.indexOf('(', callback.start);
  const head = { start: callback.start, end: open };
  const close = tree.text.lastIndexOf(')', callback.body.start) + 1;
  const canBe = !callback.generator && !callback.id;
  return found(
    'callback-this',
    { line: tree.lineOf(callback) },
    canBe && repair('use-arrow', {}, put(head, callback.async ? 'async ' : ''), putAt(close, ' =>')),
  );
}

/** Where a method is taken from its object without being called. */
function detachedMethod(tree: Tree, name: string): Finding | undefined {
  const [use, another] = tree.all('MemberExpression').filter((member) => {
    const parent = tree.parentOf(member);
    const isKept =
      ('callee' in parent && parent.callee === member) ||
      /Member|Binary|Unary/.test(parent.type) ||
      ('left' in parent && parent.left === member);
    return keyName(member) === name && !isKept;
  });
  if (!use) return undefined;
  const to = `.bind(${tree.source(use.object)})`;
  return found(
    'detached-method',
    { part: tree.quote(use), line: tree.lineOf(use) },
    !another && /Identifier|This|Member/.test(use.object.type) && addition(use.end, to),
  );
}

export function lostThis(scene: Scene, node: AnyNode): Finding | undefined {
  const { tree } = scene;
  const around = tree.ancestorsOf(node).filter(isFunction);
  const owner = around.find(({ type }) => type !== 'ArrowFunctionExpression');
  if (tree.ancestorsOf(node).some(({ type }) => type === 'PropertyDefinition') && !owner) return undefined;
  if (!owner) {
    const method = around.find((arrow) => tree.parentOf(arrow).type === 'Property');
    return (
      method && found('arrow-this', { name: tree.nameOfFunction(method) ?? '', line: tree.lineOf(method) })
    );
  }
  const name = tree.nameOfFunction(owner);
  const parent = tree.parentOf(owner);
  if (parent.type === 'CallExpression' || parent.type === 'NewExpression')
    return around.at(-1) === owner ? found('plain-call-this') : asArrow(tree, owner);
  if (!name) return undefined;
  const isMethod =
    /Property|MethodDefinition/.test(parent.type) ||
    (parent.type === 'AssignmentExpression' && lastName(parent.left) === keyName(parent.left));
  if (isMethod) return detachedMethod(tree, name);
  return (
    (/^[A-Z]/.test(name) || tree.all('NewExpression').some(({ callee }) => lastName(callee) === name)
      ? callWithoutNew(scene, name)
      : undefined) ?? found('plain-call-this')
  );
}
