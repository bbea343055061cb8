import { lintRule } from '../rule.ts';

export const straySemicolon = lintRule(
  'semicolon',
  'This semicolon is a statement that does nothing, and after an if or a loop it becomes the whole body.',
  ({ tree }) =>
    // In code without semicolons, one before an opening bracket is on purpose.
    tree.all('EmptyStatement').filter(({ end }) => !/[([`]/.test(tree.text.charAt(end))),
);
