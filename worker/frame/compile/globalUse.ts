// How a source gets at the global object and the built-ins, judged by its syntax and its scopes.
import type { AnyNode, Identifier, MemberExpression } from 'acorn';
import { isA, isFunction, keyName, lastName } from '../../analysis/nodes.ts';
import type { Tree } from '../../analysis/tree.ts';
import type { PassContext } from './pass.ts';

export const STAND_IN = ['window', 'self', 'globalThis'];
/** Members through which code can reach a built-in that it does not name. */
const REFLECTIVE_MEMBERS = ['constructor', '__proto__', 'getPrototypeOf'];

export function freeUses(tree: Tree, names: string[]): Identifier[] {
  const { declared, words } = tree.mentions;
  if (!names.some((name) => words.has(name))) return [];
  return tree.names.filter(
    (node) => names.includes(node.name) && (!declared.has(node.name) || tree.usesFreely(node.name, node)),
  );
}

const globalObjectUses = ({ tree, strict }: PassContext): AnyNode[] => [
  ...freeUses(tree, STAND_IN),
  ...tree.all('ThisExpression').filter((node) => !strict || tree.isAtTopLevel(node)),
];

/** Of `a.b` and of `a['b']`. */
function keyOf(member: AnyNode): string | undefined {
  if (member.type !== 'MemberExpression') return undefined;
  return member.property.type === 'Literal' ? String(member.property.value) : keyName(member);
}

/** The name that is read from `node` on the spot, if one is. */
export function memberTaken(tree: Tree, node: AnyNode): string | undefined {
  const parent = tree.parentOf(node);
  return parent.type === 'MemberExpression' && parent.object === node ? keyOf(parent) : undefined;
}

const takesFromGlobalObject = (context: PassContext, names: string[]): boolean =>
  globalObjectUses(context).some((use) => names.includes(memberTaken(context.tree, use) ?? ''));

/** `(async () => {}).constructor` and `Object.getPrototypeOf(…).constructor` are how code gets the relatives of `Function`. */
function takesFunctionConstructor(node: MemberExpression): boolean {
  const { object } = node;
  const isPrototype = object.type === 'CallExpression' && lastName(object.callee) === 'getPrototypeOf';
  return keyName(node) === 'constructor' && (isPrototype || isFunction(object));
}

/** Whether the source may run a string as code. */
export function evaluatesText(context: PassContext): boolean {
  const { tree } = context;
  function isGivenText(timer: AnyNode): boolean {
    const call = tree.parentOf(timer);
    return (
      call.type === 'CallExpression' &&
      isA(call.arguments[0], 'Literal', 'TemplateLiteral', 'BinaryExpression')
    );
  }
  return (
    freeUses(tree, ['eval', 'Function']).length > 0 ||
    takesFromGlobalObject(context, ['eval', 'Function']) ||
    freeUses(tree, ['setTimeout', 'setInterval']).some(isGivenText) ||
    (tree.mentions.indirectWords.has('constructor') &&
      tree.all('MemberExpression').some(takesFunctionConstructor))
  );
}

/** Whether the global object is passed around, or asked for a computed name. */
export const anyGlobalIsInReach = (context: PassContext): boolean =>
  globalObjectUses(context).some(
    (use) =>
      memberTaken(context.tree, use) === undefined && context.tree.parentOf(use).type !== 'UnaryExpression',
  );

/** Whether the source could reach a built-in without naming it. */
export const isReflective = (context: PassContext): boolean =>
  globalObjectUses(context).length > 0 ||
  evaluatesText(context) ||
  REFLECTIVE_MEMBERS.some((name) => context.tree.mentions.indirectWords.has(name));

/** Whether the source may call one of these globals. A word in a string counts only if strings can become names. */
export function mayUse(context: PassContext, names: string[]): boolean {
  const { tree } = context;
  const { words, indirectWords } = tree.mentions;
  if (!names.some((name) => words.has(name))) return false;
  return (
    freeUses(tree, names).length > 0 ||
    takesFromGlobalObject(context, names) ||
    tree.all('CallExpression').some(({ callee }) => names.includes(keyOf(callee) ?? '')) ||
    (names.some((name) => indirectWords.has(name)) && (anyGlobalIsInReach(context) || evaluatesText(context)))
  );
}
