// A snippet's `eval` is the engine's own, so that a direct call stays one. Any other use gets the realm's.
import type { AnyNode } from 'acorn';
import type { SyntaxTree } from '../../../analysis/syntaxTree.ts';
import type { Rewrite } from '../rewrite.ts';

function isCalledDirectly(tree: SyntaxTree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  return parent.type === 'CallExpression' && parent.callee === node && !parent.optional;
}

/** `swap` names the function that is given the engine's `eval`. */
export function swapIndirectEvals(tree: SyntaxTree, rewrite: Rewrite, swap: string): void {
  const { words, declared } = tree.mentions;
  if (!words.has('eval') || declared.has('eval')) return;
  for (const node of tree.names) {
    if (node.name !== 'eval' || isCalledDirectly(tree, node) || tree.isWritten(node)) continue;
    const parent = tree.parentOf(node);
    const key = parent.type === 'Property' && parent.shorthand ? 'eval:' : '';
    rewrite.wrapExpression(node, `${key}${swap}(`, ')');
  }
}
