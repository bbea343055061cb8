import type { AnyNode } from 'acorn';
import { MEMBERS_WITH_KEYS, type NodeOf, isA, isFunction, keyName } from '../../nodes.ts';
import { type Tree, initialValueOf, isNeverReassigned } from '../../tree.ts';
import { isCondition, lintRule } from '../rule.ts';

/** Built-in methods whose names no ordinary property has. */
const ONLY_METHODS =
  /^(to(Upper|Lower)Case|toFixed|trim(Start|End)?|get(FullYear|Month|Date|Day|Hours|Minutes|Time)|preventDefault|stopPropagation)$/;
const STATIC_METHODS = ['Math.random', 'Date.now', 'console.log'];
const ARITHMETIC = ['+', '-', '*', '/', '%', '<', '>', '<=', '>='];

const isMethod = (member: NodeOf<(typeof MEMBERS_WITH_KEYS)[number]>): boolean =>
  'kind' in member && (member.kind === 'init' || member.kind === 'method') && isFunction(member.value);

function isSurelyFunction(tree: Tree, node: AnyNode): boolean {
  const variable = tree.variableOf(node);
  if (variable)
    return (
      isNeverReassigned(variable) &&
      (variable.defs[0]?.type === 'FunctionName' || isFunction(initialValueOf(variable)))
    );
  const key = keyName(node);
  if (!key || tree.source(node).includes('.prototype.')) return false;
  const members = tree.all(...MEMBERS_WITH_KEYS).filter((member) => keyName(member) === key);
  return members.length > 0
    ? members.every(isMethod)
    : ONLY_METHODS.test(key) || STATIC_METHODS.includes(tree.source(node));
}

function wantsResult(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  if (isA(parent, 'ExpressionStatement', 'TemplateLiteral')) return true;
  if (parent.type === 'BinaryExpression') return ARITHMETIC.includes(parent.operator);
  // `if (callback) callback()` asks whether there is one.
  if (node.type === 'Identifier')
    return isCondition(tree, node) && !tree.text.slice(node.end, parent.end).includes(`${node.name}(`);
  const isKept =
    isA(parent, 'VariableDeclarator', 'ReturnStatement', 'CallExpression') && !tree.isCallee(node);
  return isKept && ONLY_METHODS.test(keyName(node) ?? '');
}

export const notCalled = lintRule(
  'not-called',
  'This names the function, but does not call it. To call it, add parentheses: {name}().',
  ({ tree }) =>
    tree
      .all('Identifier', 'MemberExpression')
      .filter((node) => wantsResult(tree, node) && isSurelyFunction(tree, node))
      .map((node) => {
        const name = node.type === 'Identifier' ? node : node.property;
        return { start: name.start, end: name.end, values: { name: tree.source(name) } };
      }),
);
