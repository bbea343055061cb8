// Follows an `undefined` or a `null` back to where it came from.
import type { AnyNode, CallExpression, Identifier, MemberExpression } from 'acorn';
import { within } from '../../../../frame/compile/rewrite.ts';
import { bareOf } from '../../../../frame/compile/accessPaths.ts';
import { namesIn } from '../../../../frame/compile/survey.ts';
import { ANY_MEMBER } from '../builtIns.ts';
import { type Finding, type Repair, addition, change, found, put, repair } from '../finding.ts';
import { nearest } from '../nearness.ts';
import { type FunctionNode, type Tree, isFunction, keyName, lastName, nodeOf } from '../tree.ts';
import { twinOf } from './bindings.ts';
import { lostThis } from './lostThis.ts';
import { missingMember } from './members.ts';
import { runTogether } from './runTogether.ts';
import { type Scene, factOf, isNothing, nearestTo } from './scene.ts';
import { emptySearch } from './selectors.ts';

const MAX_HOPS = 4;

const EMPTY_RESULTS: [RegExp, Finding['key']][] = [
  [/^(find|findLast)$/, 'found-none'],
  [/^(match|exec)$/, 'matched-none'],
  [/^(get|getItem|getAttribute)$/, 'got-none'],
  [/^(pop|shift)$/, 'took-none'],
];

function returnRepair(tree: Tree, maker: FunctionNode, wanted: string): Repair | undefined {
  const last = maker.body.type === 'BlockStatement' ? maker.body.body.at(-1) : undefined;
  if (!last) return undefined;
  const indent = /[ \t]*$/.exec(tree.text.slice(Math.max(0, last.start - 80), last.start))?.[0] ?? '';
  const ending = (name: string): Repair =>
    addition(
      last.end,
      `${tree.lineOf(last) === tree.lineOf(maker.body) ? ' ' : `\n${indent}`}return ${name};`,
    );
  const value = last.type === 'ExpressionStatement' ? last.expression : undefined;
  const isMethod = /Property|MethodDefinition/.test(tree.parentOf(maker).type);
  if (
    isMethod &&
    tree
      .all('MethodDefinition', 'Property')
      .some(
        (member) =>
          keyName(member) === wanted && tree.parentOf(member) === tree.parentOf(tree.parentOf(maker)),
      ) &&
    value?.type !== 'ThisExpression'
  )
    return ending('this');
  const isEffect =
    !value ||
    /Assignment|Update/.test(value.type) ||
    (value.type === 'CallExpression' &&
      /^(log|alert|push|forEach|set|add)$/.test(lastName(value.callee) ?? ''));
  if (!isEffect) return addition(last.start, 'return ');
  const [only, another] = tree.variables.filter(
    ({ scope, defs }) => scope.block === maker && defs[0]?.type !== 'Parameter',
  );
  return only && !another ? ending(only.name) : undefined;
}

function returnedNothing(
  tree: Tree,
  maker: FunctionNode,
  call: CallExpression,
  wanted: string,
): Finding | undefined {
  const returns = tree.ownNodes(maker, 'ReturnStatement');
  const values = { call: tree.quote(call), name: tree.quote(call.callee), line: tree.lineOf(maker) };
  if (maker.async || maker.generator || maker.body.type !== 'BlockStatement') return undefined;
  for (const statement of returns.filter(({ argument, end }) => !argument && tree.text[end - 1] !== ';')) {
    const next = tree.parse.tokens.find(({ start }) => start >= statement.end);
    if (next && next.text !== '}' && tree.statementOf(statement) === statement)
      return found(
        'break-after-return',
        { ...values, line: tree.lineOf(statement) },
        repair('join-lines', {}, put({ start: statement.end, end: next.start }, ' ')),
      );
  }
  if (returns.some(({ argument }) => argument))
    return maker.body.body.at(-1)?.type === 'ReturnStatement'
      ? undefined
      : found('not-always-returned', values);
  if (maker.type === 'ArrowFunctionExpression' && maker.body.body[0]?.type === 'LabeledStatement')
    return found('arrow-object', {}, repair('wrap', {}, put(maker.body, `(${tree.source(maker.body)})`)));
  if (/^[A-Z]/.test(values.name) && tree.ownNodes(maker, 'ThisExpression').length > 0)
    return found('needs-new', { ...values, line: tree.lineOf(call) }, addition(call.start, 'new '));
  return found('no-return', values, returnRepair(tree, maker, wanted));
}

function fromCall(scene: Scene, call: CallExpression, wanted: string): Finding | undefined {
  const { tree } = scene;
  const maker = tree.functionFor(call.callee);
  if (maker) return returnedNothing(tree, maker, call, wanted);
  const method = keyName(call.callee) ?? '';
  const values = { call: tree.quote(call), method, line: tree.lineOf({ start: call.callee.end }) };
  if (method === 'forEach')
    return found(
      'for-each-result',
      values,
      change(method, 'map', (call.callee as MemberExpression).property),
    );
  if (lastName(call.callee) === 'prompt') return found('prompt-cancelled', values);
  if (
    method === 'parse' &&
    call.arguments[0] &&
    keyName((call.arguments[0] as { callee?: AnyNode }).callee) === 'getItem'
  )
    return fromCall(scene, call.arguments[0] as CallExpression, wanted);
  const key = EMPTY_RESULTS.find(([pattern]) => pattern.test(method))?.[1];
  return emptySearch(scene, call) ?? (key && found(key, values));
}

function fromParameter({ tree, callers }: Scene, node: Identifier, owner: FunctionNode): Finding | undefined {
  const position = owner.params.findIndex((param) => namesIn(param).includes(node.name));
  const calls = tree
    .all('CallExpression', 'NewExpression')
    .filter(({ callee }) => tree.functionFor(callee) === owner);
  const call =
    calls.find(({ start, end }) => callers.some((at) => start <= at && at < end)) ??
    (calls.length === 1 ? calls[0] : undefined);
  if (
    !call ||
    owner.params[position]?.type !== 'Identifier' ||
    call.arguments.some(({ type }) => type === 'SpreadElement')
  )
    return undefined;
  const values = { name: node.name, call: tree.quote(call), line: tree.lineOf(call) };
  const argument = call.arguments[position];
  return argument
    ? found('argument-is-nothing', { ...values, part: tree.quote(argument) })
    : found('argument-missing', values);
}

function fromVariable(scene: Scene, node: Identifier, wanted: string, hops: number): Finding | undefined {
  const { tree } = scene;
  const variable = tree.variableOf(node);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) return undefined;
  const values = { name: node.name, line: tree.lineOf(variable.identifiers[0] as never) };
  const writes = variable.references.filter((use) => use.isWrite());
  if (definition.type === 'Parameter')
    return writes.length === 0 ? fromParameter(scene, node, definition.node as FunctionNode) : undefined;
  if (definition.type !== 'Variable') return undefined;
  if (writes.length === 0) return twinOf(scene, node) ?? found('never-set', values);
  const from = tree.references.get(node)?.from.variableScope;
  const isInLoop = tree.ancestorsOf(node).some(({ type }) => /For|While/.test(type));
  if (
    !isInLoop &&
    writes.every((write) => write.from.variableScope === from && nodeOf(write).start > node.start)
  )
    return found('not-yet-set', { ...values, line: tree.lineOf(nodeOf(writes[0] as never)) });
  const pattern = tree.parentOf(variable.identifiers[0] as never);
  if (pattern.type === 'Property' && writes.length === 1) return fromPattern(scene, node, pattern);
  const origin = tree.originOf(node);
  const setter = writes.length === 1 ? tree.functionAround(nodeOf(writes[0] as never)) : undefined;
  if (setter && !within(setter, node) && /Call|New/.test(tree.parentOf(setter).type))
    return found('set-later', { ...values, line: tree.lineOf(origin) });
  return origin === node ? undefined : causeOfNothing(scene, origin, wanted, hops + 1);
}

/** `const { nmae } = user`. */
function fromPattern(
  { tree }: Scene,
  node: Identifier,
  property: AnyNode & { type: 'Property' },
): Finding | undefined {
  const key = keyName(property) ?? '';
  const written = tree
    .all('Property')
    .filter((other) => tree.parentOf(other).type === 'ObjectExpression')
    .flatMap((other) => keyName(other) ?? []);
  const near = written.includes(key) ? undefined : nearest(key, written);
  return near
    ? found(
        'near-name',
        { name: key, near },
        change(key, property.shorthand ? `${near}: ${node.name}` : near, property.key),
      )
    : undefined;
}

function fromMember(scene: Scene, member: MemberExpression, hops: number): Finding | undefined {
  const { tree } = scene;
  const [fact, ownerFact] = [factOf(scene, member), factOf(scene, member.object)];
  const key = keyName(member);
  const isLacking = fact
    ? fact.isMissing
    : key !== undefined &&
      (ownerFact
        ? ![...ownerFact.keys, ...ownerFact.otherKeys].includes(key)
        : !ANY_MEMBER.has(key) &&
          tree.nodes
            .filter((node) => keyName(node) === key)
            .every(
              (node) =>
                node.type === 'MemberExpression' && (tree.parentOf(node) as { left?: AnyNode }).left !== node,
            ));
  // Without `this` of its own, a function gets the global object, or its surroundings'.
  const lost =
    isLacking && member.object.type === 'ThisExpression' && /Window|GlobalScope/.test(ownerFact?.kind ?? '')
      ? lostThis(scene, member.object)
      : undefined;
  // A comma lost between two arrays makes one `undefined` of them.
  const written = tree.originOf(member.object);
  if (!isLacking)
    return [member, ...(written.type === 'ArrayExpression' ? written.elements : [])]
      .map((node) => (node ? runTogether(tree, node) : undefined))
      .find(Boolean);
  const finding = lost ?? missingMember(scene, member);
  // A guess from the text alone is only good for a misspelling.
  return hops > 0 && !fact && !finding?.repair ? undefined : finding;
}

/** `wanted` is the key that was then read from it. */
export function causeOfNothing(
  scene: Scene,
  expression: AnyNode,
  wanted: string,
  hops = 0,
): Finding | undefined {
  const node = bareOf(expression);
  if (hops > MAX_HOPS || isFunction(node)) return undefined;
  if (node.type === 'ThisExpression') return lostThis(scene, node);
  if (node.type === 'Identifier') return fromVariable(scene, node, wanted, hops);
  if (node.type === 'CallExpression') return fromCall(scene, node, wanted);
  return node.type === 'MemberExpression' ? fromMember(scene, node, hops) : undefined;
}

const READ_OF_NOTHING =
  /^Cannot (read|set) propert(y|ies) (.* )?of (undefined|null)|^can't access property|^(undefined|null) is not an object|^\S.* is (undefined|null)$|^Cannot destructure|^Right side of assignment cannot be destructured/;

export function readOfNothing(scene: Scene): Finding | undefined {
  const { tree, error } = scene;
  const { message } = error;
  if (!READ_OF_NOTHING.test(message)) return undefined;
  const key = /\((?:reading|setting) '(.*)'\)|property ['"]?(.*?)['"]?(?:,| of )|evaluating '.*\.([\w$#]+)'\)/
    .exec(message)
    ?.slice(1)
    .find(Boolean);
  const value = /\bnull\b/.test(message.replace(/'.*?'|".*?"/g, '')) ? 'null' : 'undefined';
  const owners = [
    ...tree
      .all('MemberExpression')
      .filter((member) => !member.optional && (key === undefined || (keyName(member) ?? key) === key))
      .map((member) => ({ at: member as AnyNode, owner: member.object as AnyNode, name: keyName(member) })),
    ...tree
      .all('VariableDeclarator')
      .flatMap((at) =>
        at.id.type.endsWith('Pattern') && at.init && !message.includes('reading')
          ? { at, owner: at.init, name: key }
          : [],
      ),
  ].filter(({ owner }) => isNothing(factOf(scene, owner)) || factOf(scene, owner) === undefined);
  const pick = (some: typeof owners): (typeof owners)[number] | undefined => {
    const at = nearestTo(
      scene,
      some.map((one) => one.at),
    );
    return some.find((one) => one.at === at);
  };
  const read =
    pick(owners.filter(({ owner }) => isNothing(factOf(scene, owner)))) ??
    pick(owners.filter(({ name }) => name === key)) ??
    pick(owners);
  if (!read) return /destructure/.test(message) ? found('nothing-to-unpack') : undefined;
  const wanted = read.name ?? key ?? '';
  const cause = runTogether(tree, read.at) ?? causeOfNothing(scene, read.owner, wanted);
  return cause ?? found('is-nothing', { part: tree.quote(read.owner), value, whole: tree.quote(read.at) });
}
