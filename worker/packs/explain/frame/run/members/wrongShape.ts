import type { Diagnostic, Repair } from '../../../../../analysis/diagnostic.ts';
import { keyName } from '../../../../../analysis/nodes.ts';
import { MEMBERS } from '../../builtIns.ts';
import { withMessages } from '../../hints.ts';
import { change } from '../../repairs.ts';
import type { Lack } from './lack.ts';

const found = withMessages({
  'object-as-list':
    '`{owner}` is a plain object, and has no `{key}`. `Object.keys`, `Object.values` and `Object.entries` make an array of it.',
  'list-as-item':
    '`{owner}` is a list, and has no `{key}`, though its items may. Pick one by its index, or loop over them.',
});

/** What a list has, asked of a plain object; and what an item has, asked of a list. */
export function wrongShape({ member, key, fact, values, tree }: Lack): Diagnostic | undefined {
  const call = tree.parentOf(member);
  const whole = (to: string): Repair | false =>
    call.type === 'CallExpression' && call.arguments.length === 0 && change(tree.quote(call), to, call);
  const owner = tree.source(member.object);
  if (fact?.kind === 'Object' && /^(keys|values|entries)$/.test(key))
    return found('object-as-list', values, whole(`Object.${key}(${owner})`));
  if (fact?.kind === 'Object' && /^(forEach|map|filter|length)$/.test(key))
    return found('object-as-list', values);
  if (fact?.kind === 'Array' && /^(max|min)$/.test(key))
    return found('needs-owner', { name: key, owner: 'Math' }, whole(`Math.${key}(...${owner})`));
  const origin = tree.originOf(member.object);
  const isNodes =
    origin.type === 'CallExpression' &&
    /^(querySelectorAll|getElementsBy\w+)$/.test(keyName(origin.callee) ?? '');
  if (isNodes && !MEMBERS.Array?.includes(key)) return found('list-as-item', values);
  const isOfItems =
    fact?.kind === 'Array' && !member.computed && tree.all('Property').some((node) => keyName(node) === key);
  return isOfItems ? found('list-as-item', values) : undefined;
}
