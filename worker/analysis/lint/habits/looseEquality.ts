import { lintRule, operatorOf } from '../rule.ts';

export const looseEquality = lintRule(
  'equality',
  '== and != convert types before they compare, so 0 == "" is true; === and !== do not.',
  ({ tree }) =>
    tree
      .all('BinaryExpression')
      .filter(({ operator }) => operator === '==' || operator === '!=')
      .map((comparison) => operatorOf(tree, comparison)),
);
