import type { AnyNode } from 'acorn';
import { keywordOf, lintRule } from '../rule.ts';

function isGuarded(body: AnyNode): boolean {
  const first = body.type === 'BlockStatement' ? body.body[0] : body;
  return first === undefined || first.type === 'IfStatement';
}

export const forIn = lintRule(
  'for-in',
  'for...in also visits inherited keys; check Object.hasOwn, or loop over Object.keys.',
  ({ tree }) =>
    tree
      .all('ForInStatement')
      .filter(({ body }) => !isGuarded(body))
      .map((loop) => keywordOf(loop, 'for')),
);
