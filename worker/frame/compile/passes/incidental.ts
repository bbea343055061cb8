import type { AnyNode } from 'acorn';
import { isFunction, keyName, lastName } from '../../../analysis/nodes.ts';

const SCHEDULERS = ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback'];

/** Whether an expression is written for its effect, and has a value only by the way: a timer's id, or a function that it has assigned. */
export function isIncidental(node: AnyNode): boolean {
  if (node.type === 'CallExpression') return SCHEDULERS.includes(lastName(node.callee) ?? '');
  if (node.type !== 'AssignmentExpression') return false;
  const { left, right } = node;
  const isHandler = /^on[a-z]+$/.test(keyName(left) ?? '');
  return isHandler || isFunction(right) || isIncidental(right);
}
