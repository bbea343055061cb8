// What parses, but is seldom meant. The weights were set on slips in published lessons.
import type { AnyNode, CallExpression, Identifier, MemberExpression, NewExpression } from 'acorn';
import {
  CALLS,
  FUNCTIONS,
  LOOPS,
  type NodeOf,
  isA,
  isFunction,
  isText,
  isTypeSyntax,
  keyName,
  lastName,
} from '../../../../../analysis/nodes.ts';
import type { Range } from '../../../../../analysis/range.ts';
import { type Tree, declarationOf, isRead } from '../../../../../analysis/tree.ts';
import { ANY_MEMBER, COMMON_GLOBALS, arityOf } from '../../builtIns.ts';

export interface Oddity extends Range {
  cost: number;
}

/** What is known from beyond the part of the text that is being searched. */
export type IsKnown = (name: string, as?: 'variable' | 'key') => boolean;

const COST = {
  callOfValue: 6,
  callOfProperty: 4,
  callOfResult: 1.5,
  wrongArity: 2,
  spaceBeforeArgument: 1.7,
  resultOfPrint: 3,
  uncalledFunction: 2,
  unknownKey: 2,
  keyOfCompound: 2.5,
  methodOfSum: 0.5,
  keyOfLiteral: 1.5,
  keyOfIterator: 2,
  nameInString: 2.5,
  halfPairInString: 2,
  codeInString: 2,
  statementInTemplate: 3,
  undeclaredName: 3,
  undeclaredKnownWord: 1.5,
  earlyUse: 2.5,
  unusedVariable: 0.8,
  idleStatement: 3,
  oddOperand: 3,
  twoLiterals: 1,
  overwrittenPrint: 5,
  assignmentAsValue: 2.5,
  commaInLoopHead: 0.5,
  comma: 3.5,
  label: 4,
  emptyBlock: 1,
  bareBlock: 3,
  spareSemicolon: 1,
  emptyBody: 3,
  hole: 3,
  taggedTemplate: 3,
  emptyField: 2,
  shorthand: 0.3,
  severalDeclared: 0.5,
  earlyReturn: 3,
  topLevelReturn: 3,
};

const HAS_EFFECT = [
  ...CALLS,
  'AssignmentExpression',
  'UpdateExpression',
  'AwaitExpression',
  'YieldExpression',
  'ChainExpression',
  'ImportExpression',
  'LogicalExpression',
  'ConditionalExpression',
] as const;
const NEVER_CALLED = [
  'Literal',
  'TemplateLiteral',
  'ArrayExpression',
  'ObjectExpression',
  'BinaryExpression',
  'UnaryExpression',
  'UpdateExpression',
] as const;
const COMPOUND = [
  'ArrayExpression',
  'ObjectExpression',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ClassExpression',
] as const;
const USES_VALUE = [
  'BinaryExpression',
  'MemberExpression',
  'CallExpression',
  'ArrayExpression',
  'VariableDeclarator',
  'UnaryExpression',
] as const;
const HOLDS_ASSIGNMENT = [
  'ExpressionStatement',
  'ForStatement',
  'AssignmentExpression',
  'ArrowFunctionExpression',
  'SequenceExpression',
] as const;
const CODE_IN_STRING =
  /['"] *[,+] *['"]|, *[{[]|;\s*($|\/\/)|\S +\/\/|^[^'"]*['"]\W*$|^['"]\w[^'"]*$| \+ |^\s*\+ /;

const costIf = (condition: unknown, cost: number): number => (condition ? cost : 0);

const isPrint = (node: AnyNode): boolean =>
  node.type === 'CallExpression' && ['log', 'alert', 'forEach'].includes(lastName(node.callee) ?? '');

function isNoMethod(callee: AnyNode): boolean {
  if (callee.type !== 'MemberExpression') return false;
  const key = keyName(callee) ?? '';
  if (lastName(callee.object) === 'Symbol') return !['for', 'keyFor'].includes(key);
  return ['length', 'size', 'prototype', 'PI'].includes(key);
}

function costOfOwner({ object, computed }: MemberExpression, key = ''): number {
  const givesIterator =
    object.type === 'CallExpression' &&
    object.arguments.length === 0 &&
    ['keys', 'values', 'entries'].includes(keyName(object.callee) ?? '');
  if (givesIterator && key !== 'next') return COST.keyOfIterator;
  if (isA(object, ...FUNCTIONS, 'ObjectExpression', 'BinaryExpression', 'UnaryExpression')) {
    const isOfNumber = /^to[A-Z]/.test(key) && key !== 'toUpperCase' && key !== 'toLowerCase';
    return isOfNumber ? COST.methodOfSum : COST.keyOfCompound;
  }
  if (object.type === 'Literal') return COST.keyOfLiteral;
  return costIf(object.type === 'ArrayExpression' && computed, COST.keyOfCompound);
}

function costOfOperands({ left, right, operator }: NodeOf<'BinaryExpression'>): number {
  if (isA(left, ...COMPOUND) || (isA(right, ...COMPOUND) && operator !== 'in')) return COST.oddOperand;
  if (left.type === 'Literal' && right.type === 'Literal') return COST.twoLiterals;
  const isArithmetic = operator !== '+' && !/[=<>]|in/.test(operator);
  return costIf(isArithmetic && (isText(left) || isText(right)), COST.oddOperand);
}

function hasEffect({ expression, directive }: NodeOf<'ExpressionStatement'>): boolean {
  const isDeletion = expression.type === 'UnaryExpression' && expression.operator === 'delete';
  return (
    directive === 'use strict' || isDeletion || isA(expression, ...HAS_EFFECT) || isTypeSyntax(expression)
  );
}

class Judge {
  readonly #tree: Tree;
  readonly #isKnown: IsKnown;
  readonly #declared: Set<string>;
  readonly #keys = new Map<string | undefined, AnyNode[]>();

  constructor(tree: Tree, isKnown: IsKnown) {
    this.#tree = tree;
    this.#isKnown = isKnown;
    this.#declared = new Set(tree.variables.map(({ name }) => name));
    for (const node of tree.nodes)
      if ('computed' in node) this.#keys.set(keyName(node), [...(this.#keys.get(keyName(node)) ?? []), node]);
  }

  #arity(callee: AnyNode): readonly [number, number] | undefined {
    const name = lastName(callee) ?? '';
    const [member, another] = (this.#keys.get(keyName(callee) ?? '') ?? []).filter((node) => 'value' in node);
    let own: AnyNode | null | undefined =
      member && !another && 'value' in member ? (member.value as AnyNode) : this.#tree.originOf(callee);
    if (own?.type === 'ClassDeclaration')
      own = own.body.body.flatMap((part) =>
        part.type === 'MethodDefinition' && part.kind === 'constructor' ? part.value : [],
      )[0];
    if (isFunction(own))
      return [
        own.params.filter(({ type }) => type !== 'AssignmentPattern' && type !== 'RestElement').length,
        own.params.at(-1)?.type === 'RestElement' ? Infinity : own.params.length,
      ];
    return member || this.#tree.variableOf(callee)
      ? undefined
      : arityOf(name, callee.type === 'MemberExpression' ? lastName(callee.object) : '');
  }

  #call({ callee, arguments: args, type }: CallExpression | NewExpression): number {
    if (isA(this.#tree.originOf(callee), ...NEVER_CALLED)) return COST.callOfValue;
    if (isNoMethod(callee)) return COST.callOfProperty;
    if (callee.type === 'CallExpression') return isPrint(callee) ? COST.callOfValue : COST.callOfResult;
    const isSpread = args.some((arg) => arg.type === 'SpreadElement');
    const [least, most] = (isSpread ? undefined : this.#arity(callee)) ?? [0, Infinity];
    const hasLonelySpace =
      type === 'CallExpression' &&
      lastName(callee) === 'log' &&
      args.slice(0, -1).some((arg) => isText(arg) && arg.value.endsWith(' '));
    return (
      costIf(args.length < least || args.length > most, COST.wrongArity) +
      costIf(hasLonelySpace, COST.spaceBeforeArgument)
    );
  }

  #member(node: MemberExpression): number {
    const name = keyName(node);
    const uses = this.#keys.get(name)?.length ?? 0;
    const isNew = name !== undefined && uses < 2 && !ANY_MEMBER.has(name) && !this.#isKnown(name, 'key');
    return costIf(isNew, COST.unknownKey) + costOfOwner(node, name);
  }

  /** A string that has swallowed code, or half of a pair of brackets. */
  #string(text: string): number {
    const count = (char: string): number => text.split(char).length;
    const swallowed = [...text.matchAll(/[,+:[(] *([\w$]+)(?=[.([]| *[,+)]| *$)|([\w$]+) *\+ *$/g)].some(
      (match) => {
        const name = match[1] ?? match[2] ?? '';
        return (
          this.#declared.has(name) || COMMON_GLOBALS.has(name) || /^(this|true|false|null|\d+)$/.test(name)
        );
      },
    );
    const isLopsided = ['()', '[]', '{}'].some((pair) => count(pair.charAt(0)) !== count(pair.charAt(1)));
    return (
      costIf(swallowed, COST.nameInString) +
      costIf(isLopsided, COST.halfPairInString) +
      costIf(CODE_IN_STRING.test(text), COST.codeInString)
    );
  }

  /** A function in a place that wants what it returns. */
  #uncalled(node: AnyNode, parent: AnyNode): number {
    const isOperand =
      parent.type === 'BinaryExpression' && !/^(instanceof|in|[=!]==?)$/.test(parent.operator);
    const isOwner =
      parent.type === 'MemberExpression' &&
      parent.object === node &&
      !/^(call|apply|bind|prototype|name)$/.test(keyName(parent) ?? '') &&
      !/^[A-Z]/.test(lastName(node) ?? '');
    const isPrinted =
      parent.type === 'CallExpression' &&
      parent.callee !== node &&
      isPrint(parent) &&
      lastName(parent.callee) !== 'forEach';
    return costIf((isOperand || isOwner || isPrinted) && this.#arity(node), COST.uncalledFunction);
  }

  #name(node: Identifier): number {
    const tree = this.#tree;
    const variable = tree.variableOf(node);
    if (!variable) {
      if (COMMON_GLOBALS.has(node.name) || this.#isKnown(node.name, 'variable')) return 0;
      return this.#isKnown(node.name) ? COST.undeclaredKnownWord : COST.undeclaredName;
    }
    const [definition] = variable.defs;
    const use = tree.references.get(node);
    const isEarly =
      definition?.type === 'Variable' &&
      node.start < (definition.node as unknown as Range).end &&
      use?.isRead();
    return costIf(isEarly && use?.from.variableScope === variable.scope.variableScope, COST.earlyUse);
  }

  costOf(node: AnyNode): number {
    const parent = this.#tree.parentOf(node);
    const isInBlock = isA(parent, 'Program', 'BlockStatement');
    switch (node.type) {
      case 'Identifier':
        return this.#tree.references.has(node) ? this.#name(node) + this.#uncalled(node, parent) : 0;
      case 'MemberExpression':
        return this.#member(node) + this.#uncalled(node, parent);
      case 'CallExpression':
      case 'NewExpression':
        return this.#call(node) + costIf(isPrint(node) && isA(parent, ...USES_VALUE), COST.resultOfPrint);
      case 'Literal':
        return isText(node) ? this.#string(node.value) : 0;
      case 'TemplateElement':
        return (
          this.#string(node.value.raw) + costIf(/;\n|\$\{/.test(node.value.raw), COST.statementInTemplate)
        );
      case 'ExpressionStatement':
        return costIf(!hasEffect(node), COST.idleStatement);
      case 'BinaryExpression':
        return costOfOperands(node);
      case 'AssignmentExpression':
        if (/^(console\.\w+|alert)$/.test(this.#tree.source(node.left))) return COST.overwrittenPrint;
        return costIf(!isA(parent, ...HOLDS_ASSIGNMENT), COST.assignmentAsValue);
      case 'SequenceExpression':
        return parent.type === 'ForStatement' && parent.test !== node ? COST.commaInLoopHead : COST.comma;
      case 'LabeledStatement':
        return costIf(!isA(node.body, ...LOOPS), COST.label);
      case 'BlockStatement':
        return costIf(node.body.length === 0, COST.emptyBlock) + costIf(isInBlock, COST.bareBlock);
      case 'EmptyStatement':
        return isInBlock ? COST.spareSemicolon : COST.emptyBody;
      case 'ArrayExpression':
        return costIf(node.elements.includes(null), COST.hole);
      case 'TaggedTemplateExpression':
        return COST.taggedTemplate;
      case 'PropertyDefinition':
        return costIf(!node.value && node.key.type !== 'PrivateIdentifier', COST.emptyField);
      case 'Property':
        return costIf(node.shorthand, COST.shorthand);
      case 'VariableDeclaration':
        return costIf(node.declarations.length > 1, COST.severalDeclared);
      case 'ReturnStatement': {
        const isLast =
          parent.type !== 'BlockStatement' ||
          parent.body.findLast(({ type }) => type !== 'FunctionDeclaration') === node;
        return (
          costIf(!isLast, COST.earlyReturn) + costIf(!this.#tree.functionAround(node), COST.topLevelReturn)
        );
      }
      default:
        return 0;
    }
  }
}

export function odditiesOf(tree: Tree, isKnown: IsKnown): Oddity[] {
  const judge = new Judge(tree, isKnown);
  const oddities: Oddity[] = [];
  for (const node of tree.nodes) {
    const cost = judge.costOf(node);
    if (cost > 0) oddities.push({ start: node.start, end: node.end, cost });
  }
  for (const variable of tree.variables) {
    // A class's name is declared a second time inside it.
    const isUsed = variable.scope.type === 'class' || isKnown(variable.name) || isRead(variable);
    if (!isUsed) oddities.push({ ...declarationOf(variable), cost: COST.unusedVariable });
  }
  return oddities;
}
