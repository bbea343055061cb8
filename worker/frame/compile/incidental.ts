import type { AnyNode } from 'acorn';
import { calleeName } from './traceSites.ts';

const SCHEDULERS = ['setTimeout', 'setInterval', 'requestAnimationFrame', 'requestIdleCallback'];

/** Whether an expression is written for its effect, and has a value only by the way: a timer's id, or a function that it has assigned. */
export function isIncidental(node: AnyNode): boolean {
  if (node.type === 'CallExpression') return SCHEDULERS.includes(calleeName(node.callee));
  if (node.type !== 'AssignmentExpression') return false;
  const { left, right } = node;
  const isHandler = left.type === 'MemberExpression' && /^on[a-z]+$/.test(calleeName(left));
  const isFunction = right.type === 'FunctionExpression' || right.type === 'ArrowFunctionExpression';
  return isHandler || isFunction || isIncidental(right);
}
