import type { AnyNode } from 'acorn';
import type { Key, Path } from '../../wire/evidence.ts';

/** Past `?.` chains, and TypeScript's `!` and `as`. */
export const bareOf = (node: AnyNode): AnyNode =>
  /^(Chain|TSNonNull|TSAs)Expression$/.test(node.type)
    ? bareOf((node as { expression: AnyNode }).expression)
    : node;

function keyOf(key: AnyNode, isComputed: boolean): Key | undefined {
  if (!isComputed) return key.type === 'Identifier' ? key.name : undefined;
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'UnaryExpression' && key.operator === '-' && key.argument.type === 'Literal')
    return `-${String(key.argument.value)}`;
  const isShifted =
    key.type === 'BinaryExpression' &&
    /^[-+]$/.test(key.operator) &&
    key.right.type === 'Literal' &&
    typeof key.right.value === 'number';
  const path = pathOf(isShifted ? key.left : key);
  return (
    path && [path, isShifted ? Number(key.operator + String((key.right as { value: number }).value)) : 0]
  );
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
