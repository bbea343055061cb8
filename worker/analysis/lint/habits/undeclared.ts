import { nodeOf } from '../../tree.ts';
import { lintRule } from '../rule.ts';

const SETTABLE_GLOBALS = /^(on[a-z]+|location)$/;

export const undeclared = lintRule(
  'undeclared',
  'This name is not declared, so assigning to it leaks a global, or throws in strict mode.',
  ({ tree, isKnown }) =>
    [...tree.references.values()]
      .filter((use) => use.isWrite() && !use.resolved)
      .map(nodeOf)
      .filter(({ name }) => !isKnown(name) && !SETTABLE_GLOBALS.test(name)),
);
