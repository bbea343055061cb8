import { keywordOf, lintRule } from '../rule.ts';

export const withStatement = lintRule(
  'with',
  'with hides which object a name belongs to, and strict mode forbids it.',
  ({ tree }) => tree.all('WithStatement').map((statement) => keywordOf(statement, 'with')),
);
