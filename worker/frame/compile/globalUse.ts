// How a source gets at the global object and the built-ins, judged by its syntax and its scopes.
import type { AnyNode } from 'acorn';
import type { PassContext } from './pass.ts';
import type { NodeOf, Visited } from './survey.ts';
import { calleeName } from './traceSites.ts';

export const STAND_IN = ['window', 'self', 'globalThis'];
/** Members through which code can reach a built-in that it does not name. */
const REFLECTIVE_MEMBERS = ['constructor', '__proto__', 'getPrototypeOf'];

export function freeUses({ all, declared, scopes, words }: PassContext, names: string[]): Visited[] {
  if (!names.some((name) => words.has(name))) return [];
  return all('Identifier').filter(
    ({ node }) =>
      names.includes(node.name) && (!declared.has(node.name) || scopes.usesFreely(node.name, node)),
  );
}

const globalObjectUses = (context: PassContext): Visited[] => [
  ...freeUses(context, STAND_IN),
  ...context.all('ThisExpression').filter(({ nested }) => !nested || !context.strict),
];

const keyOf = (key: AnyNode, isComputed: boolean): unknown =>
  key.type === 'Literal' ? key.value : !isComputed && key.type === 'Identifier' ? key.name : undefined;

/** The name that is read from `node` on the spot, if one is. */
export const memberTaken = ({ node, parent }: Visited): unknown =>
  parent.type === 'MemberExpression' && parent.object === node
    ? keyOf(parent.property, parent.computed)
    : undefined;

/** `(async () => {}).constructor` and `Object.getPrototypeOf(…).constructor` are how code gets the relatives of `Function`. */
function takesFunctionConstructor({ node }: Visited<NodeOf<'MemberExpression'>>): boolean {
  const { object } = node;
  const isPrototype = object.type === 'CallExpression' && calleeName(object.callee) === 'getPrototypeOf';
  return calleeName(node) === 'constructor' && (isPrototype || 'params' in object);
}

/** Whether the source may run a string as code. */
export function evaluatesText(context: PassContext): boolean {
  const givesText = ({ parent }: Visited): boolean =>
    parent.type === 'CallExpression' && /Literal|Binary/.test(parent.arguments[0]?.type ?? '');
  return (
    freeUses(context, ['eval', 'Function']).length > 0 ||
    globalObjectUses(context).some((use) => /^(eval|Function)$/.test(String(memberTaken(use)))) ||
    freeUses(context, ['setTimeout', 'setInterval']).some(givesText) ||
    (context.indirectWords.has('constructor') &&
      context.all('MemberExpression').some(takesFunctionConstructor))
  );
}

/** Whether the global object is passed around, or asked for a computed name. */
export const anyGlobalIsInReach = (context: PassContext): boolean =>
  globalObjectUses(context).some(
    (use) => memberTaken(use) === undefined && use.parent.type !== 'UnaryExpression',
  );

/** Whether the source could reach a built-in without naming it. */
export const isReflective = (context: PassContext): boolean =>
  globalObjectUses(context).length > 0 ||
  evaluatesText(context) ||
  REFLECTIVE_MEMBERS.some((name) => context.indirectWords.has(name));

/** Whether the source may call one of these globals. A word in a string counts only if strings can become names. */
export function mayUse(context: PassContext, names: string[]): boolean {
  if (!names.some((name) => context.words.has(name))) return false;
  return (
    freeUses(context, names).length > 0 ||
    globalObjectUses(context).some((use) => names.includes(memberTaken(use) as string)) ||
    context
      .all('CallExpression')
      .some(
        ({ node: { callee } }) =>
          callee.type === 'MemberExpression' &&
          names.includes(keyOf(callee.property, callee.computed) as string),
      ) ||
    (names.some((name) => context.indirectWords.has(name)) &&
      (anyGlobalIsInReach(context) || evaluatesText(context)))
  );
}
