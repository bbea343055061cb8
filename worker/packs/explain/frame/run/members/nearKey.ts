// A key that is misspelt, lacks its dot, or is another language's word.
import type { AnyNode, MemberExpression } from 'acorn';
import { type Diagnostic, type Repair, put } from '../../../../../analysis/diagnostic.ts';
import { nearest } from '../../../../../analysis/nearness.ts';
import { keyName } from '../../../../../analysis/nodes.ts';
import { ANY_MEMBER, arityOf, pageMembers } from '../../builtIns.ts';
import { withMessages } from '../../hints.ts';
import { change, repair } from '../../repairs.ts';
import { typeOf } from '../scene.ts';
import { type Lack, definesKey } from './lack.ts';

const found = withMessages({
  'near-key': '`{part}` is undefined: `{owner}` has no `{key}`, but it does have `{near}`.',
  'near-key-unseen': '`{owner}` has no `{key}`. Did you mean `{near}`?',
  'other-word': '`{owner}` is of type {type}, which has `{near}` rather than `{key}`.',
});

/** Against a key that neither the text nor the object itself has. */
const UNSEEN_KEY_BIAS = 0.3;

/** What other languages, and other classes, call a method. */
const SYNONYMS: Record<string, string[]> = {
  append: ['push'],
  add: ['push'],
  push: ['add'],
  contains: ['includes', 'has'],
  includes: ['has', 'contains'],
  has: ['includes'],
  size: ['length'],
  length: ['size'],
  len: ['length'],
  put: ['set'],
  remove: ['delete'],
  upper: ['toUpperCase'],
  lower: ['toLowerCase'],
  strip: ['trim'],
  each: ['forEach'],
  print: ['log'],
  println: ['log'],
  containsKey: ['has'],
};

/** Mends whichever spelling is the odd one out: this use, or the one place that defines the key. */
function respelling({ tree, member, key }: Lack, near: string): Repair {
  const nameIn = (node: AnyNode): AnyNode =>
    (node as MemberExpression).property ?? (node as { key: AnyNode }).key;
  const [typed, meant] = [key, near].map((name) => tree.nodes.filter((node) => keyName(node) === name)) as [
    AnyNode[],
    AnyNode[],
  ];
  const [definition] = meant;
  const isOutvoted =
    definition &&
    meant.length === 1 &&
    definesKey(tree, definition) &&
    !('shorthand' in definition && definition.shorthand) &&
    ((typed.length > 1 && key.length >= near.length) || ANY_MEMBER.has(key));
  if (isOutvoted)
    return repair(
      'change-on-line',
      { from: near, to: key, line: tree.lineOf(definition) },
      put(nameIn(definition), key),
    );
  const isUsedElsewhere = ANY_MEMBER.has(key) || typed.some((node) => definesKey(tree, node));
  return change(key, near, ...(isUsedElsewhere ? [member] : typed).map(nameIn));
}

export function nearKey(lack: Lack): Diagnostic | undefined {
  const { tree, member, key, fact, values, job } = lack;
  const written = tree.nodes.flatMap((node) => (definesKey(tree, node) ? (keyName(node) ?? []) : []));
  const possible = fact
    ? [...fact.keys, ...fact.otherKeys]
    : [...written, ...ANY_MEMBER, ...(job.env === 'dom' ? pageMembers() : [])];
  if (!fact && possible.includes(key) && !written.includes(key)) return undefined;
  const isCalled = tree.isCallee(member);
  const near = nearest(key, possible, (name) =>
    written.includes(name) || fact?.keys.includes(name) || (isCalled && arityOf(name)) ? 0 : UNSEEN_KEY_BIAS,
  );
  if (near && member.computed)
    return found(
      'near-key',
      { ...values, near },
      member.property.type === 'Literal' &&
        change(key, near, { start: member.property.start + 1, end: member.property.end - 1 }),
    );
  if (near) return found(fact ? 'near-key' : 'near-key-unseen', { ...values, near }, respelling(lack, near));
  const other =
    fact && Object.hasOwn(SYNONYMS, key) ? SYNONYMS[key]?.find((name) => possible.includes(name)) : undefined;
  if (!fact || !other || member.computed) return undefined;
  const end = isCalled && /^(length|size)$/.test(other) ? tree.parentOf(member).end : member.end;
  return found(
    'other-word',
    { ...values, type: typeOf(fact), near: other },
    change(key, other, { start: member.property.start, end }),
  );
}

/** `greet.call` without its dot. */
export function lostDot({ member, key, fact, tree }: Lack): Diagnostic | undefined {
  const isKey = (name: string): boolean =>
    ANY_MEMBER.has(name) || tree.nodes.some((node) => keyName(node) === name);
  const left = (fact ? [...fact.keys, ...fact.otherKeys] : [...ANY_MEMBER]).find(
    (name) => key.startsWith(name) && isKey(key.slice(name.length)),
  );
  const to = `${left}.${key.slice(left?.length)}`;
  return left && !member.computed
    ? found('needs-dot', { from: key, to }, change(key, to, member.property))
    : undefined;
}
