// Hides two signs that a snippet is a function's body and not a script.
import type { AnyNode } from 'acorn';
import type { PassContext } from './pass.ts';
import type { Visited } from './survey.ts';

/** Methods and constructors are left as written, since an engine quotes their code in its messages. */
function mayBeCalledPlainly({ node, parent }: Visited): boolean {
  if (node.type === 'FunctionDeclaration') return !/^[A-Z]/.test(node.id?.name ?? '');
  return /^(CallExpression|VariableDeclarator|ReturnStatement)$/.test(parent.type);
}

export function imitateScript({ all, declared, hooks, rewrite, strict, words }: PassContext): void {
  const functions = all('FunctionDeclaration', 'FunctionExpression');
  const ownerOf = ({ start, end }: AnyNode): Visited | undefined =>
    functions.reduce<Visited | undefined>(
      (best, next) =>
        next.node.start <= start && end <= next.node.end && (!best || next.node.start > best.node.start)
          ? next
          : best,
      undefined,
    );
  // Finding owners this way is quadratic, and a source this large is no lesson.
  if (functions.length > 1000) return;

  if (words.has('arguments') && !declared.has('arguments')) {
    for (const { node, parent } of all('Identifier')) {
      if (node.name !== 'arguments' || ownerOf(node) || parent.type === 'Property') continue;
      const isTested = parent.type === 'UnaryExpression' && parent.operator === 'typeof';
      rewrite.replace(node, isTested ? `${hooks}.nothing` : `${hooks}.arguments`);
    }
  }

  // A plain call in sloppy mode gets the real global object, which the snippet knows as its stand-in.
  const constructed = new Set(all('NewExpression').map(({ node }) => node.callee.start));
  for (const { node } of strict ? [] : all('ThisExpression')) {
    const owner = ownerOf(node);
    if (owner && mayBeCalledPlainly(owner) && !constructed.has(node.start))
      rewrite.passThrough(node, `${hooks}.this`);
  }
}
