// A lint rule reads the code and never runs it.
import type { AnyNode } from 'acorn';
import { Catalogue } from '../catalogue.ts';
import type { Diagnostic, Values } from '../diagnostic.ts';
import { keyName } from '../nodes.ts';
import type { Range } from '../range.ts';
import type { Tree } from '../tree.ts';

export const LINTS = new Catalogue('lint-');

export interface Linted {
  tree: Tree;
  /** Whether setup code or the host has this name. */
  isKnown(name: string): boolean;
}

/** What a rule marks, and the values for its message. */
export interface Marked extends Range {
  values?: Values;
}

export type LintRule = (linted: Linted) => Diagnostic[];

/** `key` is the rule's name in the attribute `lint="-key"`, and after `lint-` its label. */
export function lintRule(
  key: string,
  message: string,
  find: (linted: Linted) => readonly Marked[],
): LintRule {
  LINTS.add({ [key]: message });
  return (linted) =>
    find(linted).map(({ start, end, values = {} }) => ({ key, values, range: { start, end } }));
}

/** The word with which a statement starts. */
export const keywordOf = ({ start }: Range, word: string): Range => ({ start, end: start + word.length });

export function operatorOf(tree: Tree, { left, operator }: { left: Range; operator: string }): Range {
  const start = tree.text.indexOf(operator, left.end);
  return { start, end: start + operator.length };
}

/** The global that `name` or `window.name` stands for. */
export function globalNameOf(tree: Tree, node: AnyNode): string | undefined {
  if (node.type !== 'MemberExpression') return tree.isFree(node) ? node.name : undefined;
  const isOnWindow = ['window', 'self', 'globalThis'].includes(globalNameOf(tree, node.object) ?? '');
  return isOnWindow ? keyName(node) : undefined;
}

/** A test, or a part of one that `&&`, `||` or `!` leads to. */
export function isCondition(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  if (parent.type === 'LogicalExpression' || (parent.type === 'UnaryExpression' && parent.operator === '!'))
    return isCondition(tree, parent);
  return 'test' in parent && parent.test === node && parent.type !== 'SwitchCase';
}
