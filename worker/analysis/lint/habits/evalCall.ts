import { globalNameOf, lintRule } from '../rule.ts';

export const evalCall = lintRule(
  'eval',
  'eval runs any text as code, which is slow and unsafe; there is nearly always a plainer way.',
  ({ tree }) =>
    tree
      .all('CallExpression')
      .map(({ callee }) => callee)
      .filter((callee) => globalNameOf(tree, callee) === 'eval'),
);
