// Hides the signs that a snippet is a function's body and not a script, and that its `window` is a stand-in.
import type { AnyNode } from 'acorn';
import { STAND_IN, freeUses, memberTaken } from './globalUse.ts';
import type { PassContext } from './pass.ts';
import { FUNCTIONS, type Visited, hasDirective } from './survey.ts';

const EQUALITIES = ['===', '!==', '==', '!='];
const PLAIN_USES = ['CallExpression', 'VariableDeclarator', 'ReturnStatement'];

/** Gives the functions around a node, innermost first. A class field or static block ends the list. */
function functionsAround({ all }: PassContext): (use: Visited) => Visited[] {
  const functions = new Map<AnyNode | undefined, Visited>(all(...FUNCTIONS).map((each) => [each.node, each]));
  return (use) => {
    const around: Visited[] = [];
    for (let next = functions.get(use.owner); next; next = functions.get(next.owner)) around.push(next);
    return around;
  };
}

const isArrow = ({ node }: Visited): boolean => node.type === 'ArrowFunctionExpression';

const isStrict = ({ node, parent }: Visited): boolean =>
  parent.type === 'MethodDefinition' || hasDirective(node, 'use strict');

function isMeantForPlainCalls({ node, parent }: Visited): boolean {
  if (node.type === 'FunctionDeclaration') return !/^[A-Z]/.test(node.id?.name ?? '');
  return PLAIN_USES.includes(parent.type);
}

function hideArguments(context: PassContext): void {
  const { hooks, rewrite } = context;
  const around = functionsAround(context);
  for (const use of context.all('Identifier')) {
    const { node, parent } = use;
    if (node.name !== 'arguments' || parent.type === 'Property' || !around(use).every(isArrow)) continue;
    const isTested = parent.type === 'UnaryExpression' && parent.operator === 'typeof';
    rewrite.replace(node, isTested ? `${hooks}.nothing` : `${hooks}.arguments`);
  }
}

/** A plain call in sloppy mode gets the real global object, which the snippet knows as its stand-in. */
function swapSloppyThis(context: PassContext, topLevelNames: Set<string>): void {
  const { all, hooks, rewrite } = context;
  const around = functionsAround(context);
  const constructed = new Set(all('NewExpression').map(({ node }) => node.callee.start));
  for (const use of all('ThisExpression')) {
    const functions = around(use);
    const owner = functions.find((each) => !isArrow(each));
    if (!owner || functions.some(isStrict) || constructed.has(use.node.start)) continue;
    // An engine quotes `this.member` in its messages, so a method's is left as written where the two objects agree on it.
    const member = memberTaken(use);
    const mayDiffer = typeof member !== 'string' || topLevelNames.has(member) || STAND_IN.includes(member);
    if (mayDiffer || isMeantForPlainCalls(owner)) rewrite.passThrough(use.node, `${hooks}.this`);
  }
}

/** In any mode, a listener on the window has the real one for `this`. */
function swapCompared(context: PassContext): void {
  for (const { node, parent } of freeUses(context, STAND_IN)) {
    if (parent.type !== 'BinaryExpression' || !EQUALITIES.includes(parent.operator)) continue;
    const other = parent.left === node ? parent.right : parent.left;
    if (other.type === 'ThisExpression') context.rewrite.passThrough(other, `${context.hooks}.this`);
  }
}

export function imitateScript(context: PassContext, topLevelNames: Set<string>): void {
  if (context.words.has('arguments') && !context.declared.has('arguments')) hideArguments(context);
  if (!context.strict) swapSloppyThis(context, topLevelNames);
  swapCompared(context);
}
