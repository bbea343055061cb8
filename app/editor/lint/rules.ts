// A few gentle rules. They read the code and never run it.
import { type AnyNode, type Program, parse } from 'acorn';
import { full } from 'acorn-walk';
import { analyze } from 'eslint-scope';
import { scopeOptionsFor } from '../../../worker/protocol.ts';

export type Rule =
  'eval' | 'timer-string' | 'equality' | 'with' | 'for-in' | 'semicolon' | 'undeclared' | 'prototype';

export interface Finding {
  rule: Rule;
  start: number;
  end: number;
}

const BUILT_INS =
  /^(Object|Function|Array|String|Number|Boolean|Symbol|BigInt|Date|RegExp|Promise|(Weak)?(Map|Set)|\w*Error|\w+Array|Node|NodeList|\w*Element|EventTarget)$/;
const SETTABLE_GLOBALS = /^(on[a-z]+|location)$/;

function treeOf(source: string): Program | null {
  for (const sourceType of ['script', 'module'] as const) {
    try {
      return parse(source, {
        ecmaVersion: 'latest',
        sourceType,
        ranges: true,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
      });
    } catch {
      // Half-typed code gets no marks.
    }
  }
  return null;
}

function freeNames(tree: Program): { identifier: AnyNode & { name: string }; isWrite: boolean }[] {
  const { globalScope } = analyze(tree as never, scopeOptionsFor(tree.sourceType));
  return (globalScope?.through ?? []).map((reference) => ({
    identifier: reference.identifier as never,
    isWrite: reference.isWrite(),
  }));
}

function isText(node: AnyNode | undefined): boolean {
  if (node?.type === 'BinaryExpression') return isText(node.left) || isText(node.right);
  return node?.type === 'TemplateLiteral' || (node?.type === 'Literal' && typeof node.value === 'string');
}

function isGuarded(body: AnyNode): boolean {
  const first = body.type === 'BlockStatement' ? body.body[0] : body;
  return first === undefined || first.type === 'IfStatement';
}

/** `known` holds the names that setup code declares. */
export function lint(source: string, known: (name: string) => boolean): Finding[] {
  const tree = treeOf(source);
  if (!tree) return [];
  const findings: Finding[] = [];
  const found = (rule: Rule, { start, end }: { start: number; end: number }): number =>
    findings.push({ rule, start, end });
  const free = freeNames(tree);
  const freeNodes = new Set<AnyNode>(free.map(({ identifier }) => identifier));

  /** The global that `name` or `window.name` stands for. */
  function globalName(node: AnyNode): string {
    if (node.type === 'Identifier') return freeNodes.has(node) ? node.name : '';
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

  for (const { identifier, isWrite } of free)
    if (isWrite && !known(identifier.name) && !SETTABLE_GLOBALS.test(identifier.name))
      found('undeclared', identifier);
  full(tree, (node: AnyNode) => {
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
