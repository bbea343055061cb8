// Code that works, but that a learner is better off not writing.
import type { AnyNode } from 'acorn';
import type { Finding, Rule } from './finding.ts';
import { type Source, finding } from './source.ts';

const BUILT_INS =
  /^(Object|Function|Array|String|Number|Boolean|Symbol|BigInt|Date|RegExp|Promise|(Weak)?(Map|Set)|\w*Error|\w+Array|Node|NodeList|\w*Element|EventTarget)$/;
const SETTABLE_GLOBALS = /^(on[a-z]+|location)$/;

function isText(node: AnyNode | undefined): boolean {
  if (node?.type === 'BinaryExpression') return isText(node.left) || isText(node.right);
  return node?.type === 'TemplateLiteral' || (node?.type === 'Literal' && typeof node.value === 'string');
}

function isGuarded(body: AnyNode): boolean {
  const first = body.type === 'BlockStatement' ? body.body[0] : body;
  return first === undefined || first.type === 'IfStatement';
}

export function badHabits({ text: source, parents, references, isKnown }: Source): Finding[] {
  const findings: Finding[] = [];
  const found = (rule: Rule, range: { start: number; end: number }): number =>
    findings.push(finding(rule, range));
  const isFree = (node: AnyNode): boolean => references.get(node)?.resolved === null;

  /** The global that `name` or `window.name` stands for. */
  function globalName(node: AnyNode): string {
    if (node.type === 'Identifier') return isFree(node) ? node.name : '';
    const isOnWindow =
      node.type === 'MemberExpression' &&
      !node.computed &&
      /^(window|self|globalThis)$/.test(globalName(node.object));
    return isOnWindow && node.property.type === 'Identifier' ? node.property.name : '';
  }
  const isBuiltInPrototype = (node: AnyNode | undefined): node is AnyNode =>
    node?.type === 'MemberExpression' &&
    node.property.type === 'Identifier' &&
    node.property.name === 'prototype' &&
    BUILT_INS.test(globalName(node.object));

  for (const [node, use] of references)
    if (
      isFree(node) &&
      use.isWrite() &&
      !isKnown(use.identifier.name) &&
      !SETTABLE_GLOBALS.test(use.identifier.name)
    )
      found('undeclared', node);
  parents.forEach((_, node) => {
    const keyword = (word: string): { start: number; end: number } => ({
      start: node.start,
      end: node.start + word.length,
    });
    if (node.type === 'CallExpression') {
      const [first] = node.arguments;
      if (globalName(node.callee) === 'eval') found('eval', node.callee);
      if (first && /^set(Timeout|Interval)$/.test(globalName(node.callee)) && isText(first))
        found('timer-string', first);
      if (
        isBuiltInPrototype(first) &&
        /^Object\.(assign|definePropert(y|ies))$/.test(source.slice(node.callee.start, node.callee.end))
      )
        found('prototype', first);
    } else if (node.type === 'BinaryExpression' && (node.operator === '==' || node.operator === '!=')) {
      const start = source.indexOf(node.operator, node.left.end);
      found('equality', { start, end: start + 2 });
    } else if (
      node.type === 'AssignmentExpression' &&
      node.left.type === 'MemberExpression' &&
      isBuiltInPrototype(node.left.object)
    )
      found('prototype', node.left);
    else if (node.type === 'WithStatement') found('with', keyword('with'));
    else if (node.type === 'ForInStatement' && !isGuarded(node.body)) found('for-in', keyword('for'));
    // In code without semicolons, one before an opening bracket is on purpose.
    else if (node.type === 'EmptyStatement' && !/[([`]/.test(source[node.end] ?? ''))
      found('semicolon', node);
  });
  return findings;
}
