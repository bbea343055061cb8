// A function that was called with no `this`, or with another than it wants.
import type { AnyNode } from 'acorn';
import { type Diagnostic, put, putAt } from '../../../../../analysis/diagnostic.ts';
import {
  type FunctionNode,
  MEMBERS_WITH_KEYS,
  isA,
  isFunction,
  keyName,
  lastName,
} from '../../../../../analysis/nodes.ts';
import type { Tree } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import { addition, repair } from '../../repairs.ts';
import type { Scene } from '../scene.ts';

const found = withMessages({
  'detached-method':
    '`{part}` on line {line} takes the method away from its object, so `this` is lost when it is called.',
  'callback-this':
    'The `function` on line {line} has its own `this`, which is not the object of the method around it. An arrow function would share that one.',
  'arrow-this':
    '`{name}` on line {line} is an arrow function, so its `this` is not the object. Write it as a method: `{name}() { … }`.',
  'plain-call-this':
    'This function was not called on an object, as in `object.method()`, so it has no `this`.',
});

function callWithoutNew({ tree, callers }: Scene, name: string): Diagnostic | undefined {
  const calls = tree
    .all('CallExpression')
    .filter(({ callee }) => callee.type === 'Identifier' && callee.name === name);
  const call = calls.find(({ start, end }) => callers.some((at) => start <= at && at < end)) ?? calls[0];
  return call && found('needs-new', { name, line: tree.lineOf(call) }, addition(call.start, 'new '));
}

function asArrow(tree: Tree, callback: FunctionNode): Diagnostic {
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
function detachedMethod(tree: Tree, name: string): Diagnostic | undefined {
  const [use, another] = tree.all('MemberExpression').filter((member) => {
    const parent = tree.parentOf(member);
    const isKept =
      tree.isCallee(member) ||
      isA(parent, 'MemberExpression', 'BinaryExpression', 'UnaryExpression') ||
      ('left' in parent && parent.left === member);
    return keyName(member) === name && !isKept;
  });
  if (!use) return undefined;
  const to = `.bind(${tree.source(use.object)})`;
  return found(
    'detached-method',
    { part: tree.quote(use), line: tree.lineOf(use) },
    !another && isA(use.object, 'Identifier', 'ThisExpression', 'MemberExpression') && addition(use.end, to),
  );
}

export function lostThis(scene: Scene, node: AnyNode): Diagnostic | undefined {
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
    isA(parent, ...MEMBERS_WITH_KEYS) ||
    (parent.type === 'AssignmentExpression' && lastName(parent.left) === keyName(parent.left));
  if (isMethod) return detachedMethod(tree, name);
  return (
    (/^[A-Z]/.test(name) || tree.all('NewExpression').some(({ callee }) => lastName(callee) === name)
      ? callWithoutNew(scene, name)
      : undefined) ?? found('plain-call-this')
  );
}
