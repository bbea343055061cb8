// The rules for a property that is not there, in order of priority.
import type { MemberExpression } from 'acorn';
import { type Diagnostic, firstOf } from '../../../../../analysis/diagnostic.ts';
import { nearest } from '../../../../../analysis/nearness.ts';
import { bareOf, keyName } from '../../../../../analysis/nodes.ts';
import { quotable } from '../../../../../analysis/words.ts';
import { ANY_MEMBER, MEMBERS, pageMembers } from '../../builtIns.ts';
import { withMessages } from '../../hints.ts';
import { runTogether } from '../runTogether.ts';
import { type Scene, factOf, typeOf } from '../scene.ts';
import { twinOf } from '../twin.ts';
import { type Lack, definesKey } from './lack.ts';
import { lostDot, nearKey } from './nearKey.ts';
import { pastTheEnd } from './pastTheEnd.ts';
import { noPromise, notAwaited } from './promises.ts';
import { wrongOwner } from './wrongOwner.ts';
import { wrongShape } from './wrongShape.ts';

const found = withMessages({
  'no-member': '`{part}` is undefined: `{owner}` has no `{key}`. It has {keys}.',
  'no-member-of-type': '`{part}` is undefined: `{owner}` is of type {type}, and has no `{key}`.',
  'no-member-unseen': '`{owner}` has no `{key}`.',
  'member-of-other-type':
    '`{owner}` is of type {type}, and has no `{key}`. That belongs to another type, such as {other}.',
});

const MAX_LISTED_KEYS = 6;

function plainLack({ fact, key, values, member, tree, job }: Lack): Diagnostic | undefined {
  const mayHaveIt =
    ANY_MEMBER.has(key) ||
    tree.nodes.some((node) => keyName(node) === key && definesKey(tree, node)) ||
    (job.env === 'dom' && pageMembers().includes(key));
  if (!fact) return mayHaveIt ? undefined : found('no-member-unseen', values);
  const type = typeOf(fact);
  const isCalled = tree.isCallee(member);
  const rightType = isCalled
    ? ['Array', 'String', 'Number', 'Map', 'Set', 'Promise', 'Date'].find((name) =>
        MEMBERS[name]?.includes(key),
      )
    : undefined;
  if (rightType && fact.kind) return found('member-of-other-type', { ...values, type, other: rightType });
  const listed = fact.keys.slice(0, MAX_LISTED_KEYS).map((name) => `\`${quotable(name)}\``);
  const keys = listed.join(', ') + (fact.keys.length > MAX_LISTED_KEYS ? ', …' : '');
  if (keys && fact.kind) return found('no-member', { ...values, keys });
  return found(fact.kind ? 'no-member-of-type' : 'no-member-unseen', { ...values, type });
}

export function missingMember(scene: Scene, member: MemberExpression): Diagnostic | undefined {
  const { tree } = scene;
  const fact = factOf(scene, member.object);
  const key =
    keyName(member) ??
    factOf(scene, member)?.key ??
    (member.property.type === 'UnaryExpression' ? tree.source(member.property) : '');
  const values = { part: tree.quote(member), owner: tree.quote(member.object), key: quotable(key) };
  const together = runTogether(tree, member);
  if (together || !key || fact?.keys.includes(key) || fact?.otherKeys.includes(key)) return together;
  const lack = { ...scene, member, key, fact, values };
  const isExact = (it: Lack): Diagnostic | undefined =>
    twinOf(it, bareOf(member.object), (variable) => variable !== undefined) &&
    !nearest(key, [...(fact?.keys ?? []), ...(fact?.otherKeys ?? [])])
      ? wrongOwner(it)
      : undefined;
  return firstOf(
    lack,
    pastTheEnd,
    notAwaited,
    noPromise,
    isExact,
    wrongShape,
    nearKey,
    wrongOwner,
    lostDot,
    plainLack,
  );
}
