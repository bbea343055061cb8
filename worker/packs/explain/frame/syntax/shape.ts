import type { AnyNode } from 'acorn';
import type { Tree } from '../tree.ts';

/** Braces around one statement, and a semicolon by itself, mean nothing. */
const isIdle = (node: AnyNode): boolean =>
  node.type === 'EmptyStatement' || (node.type === 'BlockStatement' && node.body.length === 1);

/** The same for two texts that mean the same. */
export function shapeOf(tree: Tree): string {
  const depths = new Map<AnyNode, number>();
  return tree.nodes
    .map((node) => {
      const depth = (depths.get(tree.parentOf(node)) ?? 0) + (isIdle(node) ? 0 : 1);
      depths.set(node, depth);
      const { name, operator, kind } = node as unknown as Record<string, string | undefined>;
      const value =
        node.type === 'Literal' ? node.value : node.type === 'TemplateElement' ? node.value.cooked : '';
      return isIdle(node) ? '' : `${depth}${node.type} ${name ?? operator ?? kind ?? String(value)};`;
    })
    .join('');
}
