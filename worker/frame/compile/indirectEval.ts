// A snippet's `eval` is the engine's own, so that a direct call stays one. Any other use gets the realm's.
import type { PassContext } from './pass.ts';
import type { Visited } from './survey.ts';

const isCalledDirectly = ({ node, parent }: Visited): boolean =>
  parent.type === 'CallExpression' && parent.callee === node && !parent.optional;

const WRITERS = ['UpdateExpression', 'ArrayPattern', 'ObjectPattern', 'RestElement'];

function isWritten({ node, parent }: Visited): boolean {
  if (parent.type === 'BinaryExpression' || parent.type === 'LogicalExpression') return false;
  return WRITERS.includes(parent.type) || ('left' in parent && parent.left === node);
}

/** `swap` names the function that is given the engine's `eval`. */
export function swapIndirectEvals(
  { all, declared, rewrite, words }: Pick<PassContext, 'all' | 'declared' | 'rewrite' | 'words'>,
  swap: string,
): void {
  if (!words.has('eval') || declared.has('eval')) return;
  for (const use of all('Identifier')) {
    const { node, parent } = use;
    if (node.name !== 'eval' || isCalledDirectly(use) || isWritten(use)) continue;
    const key = parent.type === 'Property' && parent.shorthand ? 'eval:' : '';
    rewrite.wrapExpression(node, `${key}${swap}(`, ')');
  }
}
