import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { keyName } from '../../../../../analysis/nodes.ts';
import { withMessages } from '../../hints.ts';
import { change } from '../../repairs.ts';
import type { Unknown } from '../unknown.ts';

const found = withMessages({
  'bare-key':
    'Between brackets, `{name}` is read as a variable, and there is none. For the property of that name, write `{to}`.',
});

/** `user[name]`, where the key was meant and not a variable. */
export function bareKey({ tree, name, node }: Unknown): Diagnostic | undefined {
  const member = tree.parentOf(node);
  if (
    member.type !== 'MemberExpression' ||
    member.property !== node ||
    member.optional ||
    !tree.nodes.some((other) => keyName(other) === name)
  )
    return undefined;
  const to = `${tree.source(member.object)}.${name}`;
  return found('bare-key', { name, to }, change(tree.quote(member), to, member));
}
