import type { AnyNode } from 'acorn';
import { MEMBERS_WITH_KEYS, isFunction, keyName } from '../../nodes.ts';
import type { Tree } from '../../tree.ts';
import { lintRule } from '../rule.ts';

const USES_RESULTS = [
  'map',
  'flatMap',
  'filter',
  'find',
  'findIndex',
  'findLast',
  'some',
  'every',
  'reduce',
  'sort',
];

const returnsNothing = (tree: Tree, callback: AnyNode | undefined): boolean =>
  isFunction(callback) &&
  !callback.expression &&
  !callback.async &&
  !callback.generator &&
  tree.ownNodes(callback, 'ReturnStatement', 'ThrowStatement').length === 0;

export const noReturn = lintRule(
  'no-return',
  'This function returns nothing, so {name} gets undefined for every item. Add a return.',
  ({ tree }) =>
    tree.all('CallExpression').flatMap(({ callee, arguments: [callback] }) => {
      const name = keyName(callee) ?? '';
      if (
        callee.type !== 'MemberExpression' ||
        !USES_RESULTS.includes(name) ||
        !returnsNothing(tree, callback)
      )
        return [];
      const isOwnMethod = tree.all(...MEMBERS_WITH_KEYS).some((member) => keyName(member) === name);
      return isOwnMethod ? [] : { start: callee.property.start, end: callee.end, values: { name } };
    }),
);
