// Follows an `undefined` or a `null` back to where it came from.
import type { AnyNode, Identifier, MemberExpression } from 'acorn';
import type { Diagnostic } from '../../../../../analysis/diagnostic.ts';
import { nearest } from '../../../../../analysis/nearness.ts';
import {
  CALLS,
  type FunctionNode,
  LOOPS,
  bareOf,
  isA,
  isFunction,
  keyName,
  namesIn,
} from '../../../../../analysis/nodes.ts';
import { within } from '../../../../../analysis/range.ts';
import { type Tree, declarationOf, nodeOf } from '../../../../../analysis/tree.ts';
import type { Fact } from '../../../../../wire/evidence.ts';
import { ANY_MEMBER } from '../../builtIns.ts';
import { withMessages } from '../../hints.ts';
import { change } from '../../repairs.ts';
import { definesKey } from '../members/lack.ts';
import { missingMember } from '../members/missingMember.ts';
import { runTogether } from '../runTogether.ts';
import { type Scene, factOf } from '../scene.ts';
import { twinOf } from '../twin.ts';
import { fromCall } from './emptyResult.ts';
import { lostThis } from './lostThis.ts';

const found = withMessages({
  'never-set': '`{name}` is undefined: it is declared on line {line}, but never given a value.',
  'not-yet-set': '`{name}` is still undefined here. It gets its value later, on line {line}.',
  'set-later': '`{name}` gets its value on line {line}, in a callback that has not run yet.',
  'argument-missing': '`{name}` is undefined, because the call `{call}` on line {line} gives nothing for it.',
  'argument-is-nothing': '`{name}` has no value, because `{part}` had none in the call on line {line}.',
});

const MAX_HOPS = 4;

function fromParameter(
  { tree, callers }: Scene,
  node: Identifier,
  owner: FunctionNode,
): Diagnostic | undefined {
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

function fromVariable(scene: Scene, node: Identifier, wanted: string, hops: number): Diagnostic | undefined {
  const { tree } = scene;
  const variable = tree.variableOf(node);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) return undefined;
  const values = { name: node.name, line: tree.lineOf(declarationOf(variable)) };
  const writes = variable.references.filter((use) => use.isWrite());
  if (definition.type === 'Parameter')
    return writes.length === 0 ? fromParameter(scene, node, definition.node as FunctionNode) : undefined;
  if (definition.type !== 'Variable') return undefined;
  if (writes.length === 0) return twinOf(scene, node) ?? found('never-set', values);
  const from = tree.references.get(node)?.from.variableScope;
  const isInLoop = tree.ancestorsOf(node).some((outer) => isA(outer, ...LOOPS));
  if (
    !isInLoop &&
    writes.every((write) => write.from.variableScope === from && nodeOf(write).start > node.start)
  )
    return found('not-yet-set', { ...values, line: tree.lineOf(nodeOf(writes[0] as never)) });
  const pattern = tree.parentOf(declarationOf(variable));
  if (pattern.type === 'Property' && writes.length === 1) return fromPattern(scene, node, pattern);
  const origin = tree.originOf(node);
  const setter = writes.length === 1 ? tree.functionAround(nodeOf(writes[0] as never)) : undefined;
  if (setter && !within(setter, node) && isA(tree.parentOf(setter), ...CALLS))
    return found('set-later', { ...values, line: tree.lineOf(origin) });
  return origin === node ? undefined : causeOfNothing(scene, origin, wanted, hops + 1);
}

/** `const { nmae } = user`. */
function fromPattern(
  { tree }: Scene,
  node: Identifier,
  property: AnyNode & { type: 'Property' },
): Diagnostic | undefined {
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

function seemsLacking(tree: Tree, key: string | undefined, owner: Fact | undefined): boolean {
  if (key === undefined) return false;
  if (owner) return ![...owner.keys, ...owner.otherKeys].includes(key);
  return !ANY_MEMBER.has(key) && !tree.nodes.some((node) => keyName(node) === key && definesKey(tree, node));
}

function fromMember(scene: Scene, member: MemberExpression, hops: number): Diagnostic | undefined {
  const { tree } = scene;
  const [fact, ownerFact] = [factOf(scene, member), factOf(scene, member.object)];
  const isLacking = fact ? fact.isMissing : seemsLacking(tree, keyName(member), ownerFact);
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
): Diagnostic | undefined {
  const node = bareOf(expression);
  if (hops > MAX_HOPS || isFunction(node)) return undefined;
  if (node.type === 'ThisExpression') return lostThis(scene, node);
  if (node.type === 'Identifier') return fromVariable(scene, node, wanted, hops);
  if (node.type === 'CallExpression') return fromCall(scene, node, wanted);
  return node.type === 'MemberExpression' ? fromMember(scene, node, hops) : undefined;
}
