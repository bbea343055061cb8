import { type Diagnostic, putAt } from '../../../../../analysis/diagnostic.ts';
import { isFunction, keyName } from '../../../../../analysis/nodes.ts';
import { within } from '../../../../../analysis/range.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import type { Unknown } from '../unknown.ts';

const found = withMessages({
  'parameters-in-parentheses':
    'An arrow function with more than one parameter needs parentheses around them.',
});

const TAKES_ITEM = /^(map|filter|find|findIndex|some|every|forEach|reduce)$/;

/** `list.filter(n > 1)`. */
export function expressionAsCallback({ tree, name, node }: Unknown): Diagnostic | undefined {
  const call = tree
    .ancestorsOf(node)
    .find(
      (outer) =>
        isFunction(outer) ||
        (outer.type === 'CallExpression' && TAKES_ITEM.test(keyName(outer.callee) ?? '')),
    );
  const [given] = call?.type === 'CallExpression' ? call.arguments : [];
  if (call?.type !== 'CallExpression' || !given || !within(given, node)) return undefined;
  const method = keyName(call.callee) ?? '';
  const last = call.arguments.find((arg) => arg.type === 'ArrowFunctionExpression');
  if (given === node)
    return (
      last?.params[0] &&
      found(
        'parameters-in-parentheses',
        {},
        repair('wrap', {}, putAt(node.start, '('), putAt(last.params[0].end, ')')),
      )
    );
  return found(
    'needs-callback',
    { method },
    method !== 'reduce' && repair('add', { text: `(${name}) =>` }, putAt(given.start, `(${name}) => `)),
  );
}
