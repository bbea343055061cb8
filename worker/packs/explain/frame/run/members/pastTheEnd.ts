// An index at which a list has no item.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { withMessages } from '../../hints.ts';
import { addition, change } from '../../repairs.ts';
import type { Lack } from './lack.ts';

const found = withMessages({
  'past-the-end':
    '`{part}` is undefined: the index is {key}, but the last index of `{owner}` is {last}. Counting starts at 0.',
  'empty-list': '`{part}` is undefined, because `{owner}` is empty.',
  'negative-index':
    '`{part}` is undefined: the index is {key}, and indexes start at 0. To count from the end, use `.at(…)`.',
  'broken-index': '`{part}` is undefined: the index is {key}, which is not a whole number.',
});

export function pastTheEnd({ tree, member, key, fact, values }: Lack): Diagnostic | undefined {
  if (!member.computed || fact?.length == null || Number.isNaN(Number(key))) return undefined;
  const facts = { ...values, last: fact.length - 1, length: fact.length };
  const [index, size] = [tree.source(member.property), `${tree.source(member.object)}.length`];
  const isLiteral = member.property.type === 'UnaryExpression' && member.property.argument.type === 'Literal';
  if (Number(key) < 0)
    return found(
      'negative-index',
      facts,
      isLiteral && change(tree.quote(member), `${tree.source(member.object)}.at(${key})`, member),
    );
  if (!Number.isInteger(Number(key))) return found('broken-index', facts);
  if (fact.length === 0) return found('empty-list', facts);
  if (Number(key) < fact.length) return undefined;
  if (index === size) return found('past-the-end', facts, addition(member.property.end, ' - 1'));
  const loop = tree
    .ancestorsOf(member)
    .find((node) => node.type === 'ForStatement' || node.type === 'WhileStatement');
  const { test, init } = { test: undefined, init: undefined, ...loop };
  const start =
    init?.type === 'VariableDeclaration'
      ? init.declarations.find(({ id }) => tree.source(id) === index)?.init
      : undefined;
  if (start && tree.source(start) === size) return found('past-the-end', facts, addition(start.end, ' - 1'));
  const isOneTooFar =
    Number(key) === fact.length &&
    test?.type === 'BinaryExpression' &&
    test.operator === '<=' &&
    tree.source(test.left) === index;
  const sign = isOneTooFar ? tree.text.indexOf('<=', test.left.end) : 0;
  return found('past-the-end', facts, isOneTooFar && change('<=', '<', { start: sign, end: sign + 2 }));
}
