import { lintRule } from '../rule.ts';

const COMPARISONS = ['==', '===', '!=', '!==', '<', '<=', '>', '>='];

export const comparedWithNaN = lintRule(
  'nan',
  'NaN is not equal to anything, not even to itself. To test for it, use Number.isNaN.',
  ({ tree }) =>
    tree
      .all('BinaryExpression')
      .filter(({ operator }) => COMPARISONS.includes(operator))
      .flatMap(
        ({ left, right }) =>
          [right, left].find((side) => ['NaN', 'Number.NaN'].includes(tree.source(side))) ?? [],
      ),
);
