import type { AnyNode } from 'acorn';
import { type NodeOf, bareOf } from '../../analysis/nodes.ts';
import type { Key, Path } from '../../wire/evidence.ts';

/** The number in `i + 1` or `i - 1`. */
function shiftOf({ operator, right }: NodeOf<'BinaryExpression'>): number | undefined {
  if (right.type !== 'Literal' || typeof right.value !== 'number') return undefined;
  return { '+': right.value, '-': -right.value }[operator as string];
}

function keyOf(key: AnyNode, isComputed: boolean): Key | undefined {
  if (!isComputed) return key.type === 'Identifier' ? key.name : undefined;
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'UnaryExpression' && key.operator === '-' && key.argument.type === 'Literal')
    return `-${String(key.argument.value)}`;
  const shift = key.type === 'BinaryExpression' ? shiftOf(key) : undefined;
  const path = pathOf(key.type === 'BinaryExpression' && shift !== undefined ? key.left : key);
  return path && [path, shift ?? 0];
}

/** Undefined for an expression that would take a call or a sum to follow. */
export function pathOf(expression: AnyNode): Path | undefined {
  const node = bareOf(expression);
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'ThisExpression') return ['this'];
  if (node.type !== 'MemberExpression') return undefined;
  const [object, key] = [pathOf(node.object), keyOf(node.property, node.computed)];
  return object && key !== undefined ? [...object, key] : undefined;
}

export const rootsOf = ([root, ...keys]: Path): string[] => [
  root,
  ...keys.flatMap((key) => (typeof key === 'string' ? [] : rootsOf(key[0]))),
];
