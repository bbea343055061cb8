// A key that is asked of the wrong thing: the class for its object, or the function for its result.
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { bareOf, isFunction, keyName, lastName } from '../../../../../analysis/nodes.ts';
import { MEMBERS, arityOf } from '../../builtIns.ts';
import { withMessages } from '../../hints.ts';
import { addition, change } from '../../repairs.ts';
import { twinOf } from '../twin.ts';
import type { Lack } from './lack.ts';

const found = withMessages({
  'static-member': '`{key}` is `static`, so it belongs to the class and not to its objects: `{to}`.',
  'instance-member': '`{key}` belongs to the objects that `new {owner}` makes, not to the class itself.',
  'map-entry': '`{owner}` is a Map, whose entries are no properties. Read one with `{owner}.get(…)`.',
  'not-called':
    '`{owner}` is a function, and has no `{key}`. To use what it returns, call it, with parentheses.',
});

export function wrongOwner(lack: Lack): Diagnostic | undefined {
  const { tree, member, key, fact, values } = lack;
  const owner = bareOf(member.object);
  const origin = tree.originOf(owner);
  const method = tree.all('MethodDefinition', 'PropertyDefinition').find((node) => keyName(node) === key);
  const className = method && (tree.parentOf(tree.parentOf(method)) as { id?: { name: string } }).id?.name;
  const twin = twinOf(lack, owner, (variable) => variable !== undefined || key in Object);
  if (twin) return twin;
  if (className && method.static && fact?.kind === className)
    return found(
      'static-member',
      { ...values, to: `${className}.${key}` },
      change(values.part, `${className}.${key}`, member),
    );
  if (className && !method.static && origin.type === 'ClassDeclaration')
    return found('instance-member', values);
  if (
    origin.type === 'CallExpression' &&
    /^[A-Z]/.test(lastName(origin.callee) ?? '') &&
    MEMBERS[tree.source(origin.callee)]?.includes(key)
  )
    return found(
      'needs-new',
      { name: tree.quote(origin.callee), line: tree.lineOf(origin) },
      addition(origin.start, 'new '),
    );
  if (fact?.kind === 'Map' && !MEMBERS.Array?.includes(key)) return found('map-entry', values);
  if (fact?.type !== 'function' && !(!fact && arityOf(keyName(owner) ?? ''))) return undefined;
  if (/^[A-Z]/.test(lastName(owner) ?? '')) return undefined;
  const reference = isFunction(origin) ? owner : origin;
  const needsNone =
    tree.functionFor(reference)?.params.length === 0 || arityOf(keyName(reference) ?? '')?.[0] === 0;
  return found('not-called', values, needsNone && addition(reference.end, '()'));
}
