import type { AnyNode } from 'acorn';
import type { Tree } from '../../../../../analysis/tree.ts';

/** Braces around one statement, and a semicolon by itself, mean nothing. */
const isIdle = (node: AnyNode): boolean =>
  node.type === 'EmptyStatement' || (node.type === 'BlockStatement' && node.body.length === 1);

function valueOf(node: AnyNode): string {
  if (node.type === 'Literal') return String(node.value);
  return node.type === 'TemplateElement' ? String(node.value.cooked) : '';
}

/** The same for two texts that mean the same. */
export function shapeOf(tree: Tree): string {
  const depths = new Map<AnyNode, number>();
  return tree.nodes
    .map((node) => {
      const depth = (depths.get(tree.parentOf(node)) ?? 0) + (isIdle(node) ? 0 : 1);
      depths.set(node, depth);
      const { name, operator, kind } = node as unknown as Record<string, string | undefined>;
      return isIdle(node) ? '' : `${depth}${node.type} ${name ?? operator ?? kind ?? valueOf(node)};`;
    })
    .join('');
}
