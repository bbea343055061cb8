// Hides the signs that a snippet is a function's body and not a script, and that its `window` is a stand-in.
import { hook } from '../../../wire/hooks.ts';
import type { AnyNode } from 'acorn';
import { type FunctionNode, hasDirective, isA, isFunction } from '../../../analysis/nodes.ts';
import type { Tree } from '../../../analysis/tree.ts';
import { STAND_IN, freeUses, memberTaken } from '../globalUse.ts';
import type { PassContext } from '../pass.ts';

const EQUALITIES = ['===', '!==', '==', '!='];

/** Innermost first. A class field or static block ends the list. */
function functionsAround(tree: Tree, node: AnyNode): FunctionNode[] {
  const owner = tree.ownerOf(node);
  return isFunction(owner) ? [owner, ...functionsAround(tree, owner)] : [];
}

const isArrow = ({ type }: AnyNode): boolean => type === 'ArrowFunctionExpression';

const isStrict = (tree: Tree, node: FunctionNode): boolean =>
  tree.parentOf(node).type === 'MethodDefinition' || hasDirective(node, 'use strict');

function isMeantForPlainCalls(tree: Tree, node: FunctionNode): boolean {
  if (node.type === 'FunctionDeclaration') return !/^[A-Z]/.test(node.id?.name ?? '');
  return isA(tree.parentOf(node), 'CallExpression', 'VariableDeclarator', 'ReturnStatement');
}

function hideArguments({ tree, hooks, rewrite }: PassContext): void {
  for (const node of tree.names) {
    const parent = tree.parentOf(node);
    if (
      node.name !== 'arguments' ||
      parent.type === 'Property' ||
      !functionsAround(tree, node).every(isArrow)
    )
      continue;
    const isTested = parent.type === 'UnaryExpression' && parent.operator === 'typeof';
    rewrite.replace(node, isTested ? hook(hooks, 'nothing') : hook(hooks, 'arguments'));
  }
}

/** A plain call in sloppy mode gets the real global object, which the snippet knows as its stand-in. */
function swapSloppyThis({ tree, hooks, rewrite }: PassContext, topLevelNames: Set<string>): void {
  const constructed = new Set(tree.all('NewExpression').map(({ callee }) => callee.start));
  for (const node of tree.all('ThisExpression')) {
    const functions = functionsAround(tree, node);
    const owner = functions.find((each) => !isArrow(each));
    if (!owner || functions.some((each) => isStrict(tree, each)) || constructed.has(node.start)) continue;
    // An engine quotes `this.member` in its messages, so a method's is left as written where the two objects agree on it.
    const member = memberTaken(tree, node);
    const mayDiffer = member === undefined || topLevelNames.has(member) || STAND_IN.includes(member);
    if (mayDiffer || isMeantForPlainCalls(tree, owner)) rewrite.passThrough(node, hook(hooks, 'this'));
  }
}

/** In any mode, a listener on the window has the real one for `this`. */
function swapCompared({ tree, hooks, rewrite }: PassContext): void {
  for (const node of freeUses(tree, STAND_IN)) {
    const parent = tree.parentOf(node);
    if (parent.type !== 'BinaryExpression' || !EQUALITIES.includes(parent.operator)) continue;
    const other = parent.left === node ? parent.right : parent.left;
    if (other.type === 'ThisExpression') rewrite.passThrough(other, hook(hooks, 'this'));
  }
}

export function imitateScript(context: PassContext, topLevelNames: Set<string>): void {
  const { words, declared } = context.tree.mentions;
  if (words.has('arguments') && !declared.has('arguments')) hideArguments(context);
  if (!context.strict) swapSloppyThis(context, topLevelNames);
  swapCompared(context);
}
