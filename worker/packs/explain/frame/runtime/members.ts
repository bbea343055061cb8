// A property that its owner does not have.
import type { AnyNode, MemberExpression } from 'acorn';
import { bareOf } from '../../../../frame/compile/accessPaths.ts';
import type { Fact } from '../../../../wire/evidence.ts';
import { ANY_MEMBER, MEMBERS, arityOf, pageMembers } from '../builtIns.ts';
import {
  type Finding,
  type Repair,
  addition,
  change,
  firstOf,
  found,
  put,
  putAt,
  quotable,
  repair,
} from '../finding.ts';
import { asyncRepair } from '../functionMarks.ts';
import { nearest } from '../nearness.ts';
import { type Tree, isFunction, keyName, lastName } from '../tree.ts';
import { twinOf } from './bindings.ts';
import { runTogether } from './runTogether.ts';
import { type Scene, factOf, typeOf } from './scene.ts';

const MAX_LISTED_KEYS = 6;

interface Lack extends Scene {
  member: MemberExpression;
  key: string;
  /** Of the owner. Unknown when that is the result of a call. */
  fact: Fact | undefined;
  values: { part: string; owner: string; key: string };
}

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

/** Puts `await` before the call that made a promise, and `async` on the function around it. */
export function awaiting({ tree }: Scene, promise: AnyNode): Repair | undefined {
  const origin = tree.originOf(promise);
  if (origin.type !== 'CallExpression' && origin.type !== 'NewExpression') return undefined;
  const owner = tree.functionAround(origin);
  const isCallback =
    owner &&
    /^(map|filter|reduce|find|some|every|sort|forEach)$/.test(
      keyName((tree.parentOf(owner) as { callee?: AnyNode }).callee) ?? '',
    );
  const marking = owner && !owner.async ? (isCallback ? undefined : asyncRepair(tree, owner)?.edits) : [];
  const isOwner = (tree.parentOf(origin) as { object?: AnyNode }).object === origin;
  const edits = isOwner
    ? [putAt(origin.start, '(await '), putAt(origin.end, ')')]
    : [putAt(origin.start, 'await ')];
  return (
    marking && repair(marking.length > 0 ? 'await-and-async' : 'add', { text: 'await' }, ...marking, ...edits)
  );
}

function notAwaited(lack: Lack): Finding | undefined {
  const { fact, key, member, values } = lack;
  return fact?.kind === 'Promise' && !nearest(key, ['then', 'catch', 'finally'])
    ? found('not-awaited', values, awaiting(lack, member.object))
    : undefined;
}

function noPromise({ tree, key, member, values }: Lack): Finding | undefined {
  const origin = tree.originOf(member.object);
  if (!/^(then|catch|finally)$/.test(key)) return undefined;
  if (origin.type === 'AwaitExpression') return found('already-awaited', values);
  const maker = origin.type === 'CallExpression' ? tree.functionFor(origin.callee) : undefined;
  return maker && !maker.async
    ? found('no-promise', { ...values, name: tree.nameOfFunction(maker) ?? '' }, asyncRepair(tree, maker))
    : undefined;
}

function pastTheEnd({ tree, member, key, fact, values }: Lack): Finding | undefined {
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

const definesKey = (tree: Tree, node: AnyNode): boolean =>
  node.type !== 'MemberExpression' ||
  ((tree.parentOf(node) as { left?: AnyNode; type: string }).left === node &&
    tree.parentOf(node).type === 'AssignmentExpression');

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

function nearKey(lack: Lack): Finding | undefined {
  const { tree, member, key, fact, values, job } = lack;
  const written = tree.nodes.flatMap((node) => (definesKey(tree, node) ? (keyName(node) ?? []) : []));
  const possible = fact
    ? [...fact.keys, ...fact.otherKeys]
    : [...written, ...ANY_MEMBER, ...(job.env === 'dom' ? pageMembers() : [])];
  if (!fact && possible.includes(key) && !written.includes(key)) return undefined;
  const isCalled = (tree.parentOf(member) as { callee?: AnyNode }).callee === member;
  const near = nearest(key, possible, (name) =>
    written.includes(name) || fact?.keys.includes(name) || (isCalled && arityOf(name)) ? 0 : 0.3,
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

function wrongOwner(lack: Lack): Finding | undefined {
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

/** `greet.call` without its dot. */
function lostDot({ member, key, fact, tree }: Lack): Finding | undefined {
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

/** What a list has, asked of a plain object; and what an item has, asked of a list. */
function wrongShape({ member, key, fact, values, tree }: Lack): Finding | undefined {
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

function plainLack({ fact, key, values, member, tree, job }: Lack): Finding | undefined {
  const mayHaveIt =
    ANY_MEMBER.has(key) ||
    tree.nodes.some((node) => keyName(node) === key && definesKey(tree, node)) ||
    (job.env === 'dom' && pageMembers().includes(key));
  if (!fact) return mayHaveIt ? undefined : found('no-member-unseen', values);
  const type = typeOf(fact);
  const isCalled = (tree.parentOf(member) as { callee?: AnyNode }).callee === member;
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

export function missingMember(scene: Scene, member: MemberExpression): Finding | undefined {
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
  const isExact = (it: Lack): Finding | undefined =>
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
