// What parses, but is seldom meant. The weights were set on slips in published lessons.
import type { AnyNode, CallExpression, MemberExpression, NewExpression } from 'acorn';
import type { Range } from '../../../../frame/compile/rewrite.ts';
import { ANY_MEMBER, COMMON_GLOBALS, arityOf } from '../builtIns.ts';
import { type Tree, isFunction, keyName, lastName } from '../tree.ts';

export interface Oddity extends Range {
  cost: number;
}

/** What is known from beyond the part of the text that is being searched. */
export type IsKnown = (name: string, as?: 'variable' | 'key') => boolean;

const HAS_EFFECT =
  /^(Call|New|Assignment|Update|Await|Yield|Chain|Import|Logical|Conditional|TS\w+)Expression$/;
const NEVER_CALLED = /^(Literal|TemplateLiteral|(Array|Object|Binary|Unary|Update)Expression)$/;
const COMPOUND = /^(Array|Object|Function|ArrowFunction|Class)Expression$/;

const textOf = (node: AnyNode | null | undefined): string | undefined =>
  node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
const isPrint = (node: AnyNode): boolean =>
  node.type === 'CallExpression' && /^(log|alert|forEach)$/.test(lastName(node.callee) ?? '');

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
        own.params.filter(({ type }) => !/Assignment|Rest/.test(type)).length,
        own.params.at(-1)?.type === 'RestElement' ? 99 : own.params.length,
      ];
    return member || this.#tree.variableOf(callee)
      ? undefined
      : arityOf(name, callee.type === 'MemberExpression' ? lastName(callee.object) : '');
  }

  #call({ callee, arguments: args, type }: CallExpression | NewExpression): number {
    if (NEVER_CALLED.test(callee.type) || NEVER_CALLED.test(this.#tree.originOf(callee).type)) return 6;
    if (
      callee.type === 'MemberExpression' &&
      (lastName(callee.object) === 'Symbol'
        ? !/^(for|keyFor)$/.test(keyName(callee) ?? '')
        : /^(length|size|prototype|PI)$/.test(keyName(callee) ?? ''))
    )
      return 4;
    if (callee.type === 'CallExpression') return isPrint(callee) ? 6 : 1.5;
    const [least = 0, most = 99] = args.some((arg) => arg.type === 'SpreadElement')
      ? []
      : (this.#arity(callee) ?? []);
    const lonelySpace =
      type === 'CallExpression' &&
      lastName(callee) === 'log' &&
      args.slice(0, -1).some((arg) => textOf(arg)?.endsWith(' '));
    return (args.length < least || args.length > most ? 2 : 0) + (lonelySpace ? 1.7 : 0);
  }

  #member(node: MemberExpression): number {
    const { object } = node;
    const name = keyName(node);
    const uses = this.#keys.get(name)?.length ?? 0;
    const isNew = name !== undefined && uses < 2 && !ANY_MEMBER.has(name) && !this.#isKnown(name, 'key');
    const ofNumber = /^to[A-Z]/.test(name ?? '') && name !== 'toUpperCase' && name !== 'toLowerCase';
    const oddObject =
      isFunction(object) || /^(Object|Binary|Unary)Expression$/.test(object.type)
        ? ofNumber
          ? 0.5
          : 2.5
        : object.type === 'Literal'
          ? 1.5
          : object.type === 'ArrayExpression' && node.computed
            ? 2.5
            : 0;
    const isOfIterator =
      object.type === 'CallExpression' &&
      object.arguments.length === 0 &&
      /^(keys|values|entries)$/.test(keyName(object.callee) ?? '') &&
      name !== 'next';
    return (isNew ? 2 : 0) + (isOfIterator ? 2 : oddObject);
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
      (swallowed ? 2.5 : 0) +
      (isLopsided ? 2 : 0) +
      (/['"] *[,+] *['"]|, *[{[]|;\s*($|\/\/)|\S +\/\/|^[^'"]*['"]\W*$|^['"]\w[^'"]*$| \+ |^\s*\+ /.test(text)
        ? 2
        : 0)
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
    return (isOperand || isOwner || isPrinted) && this.#arity(node) ? 2 : 0;
  }

  #name(node: AnyNode & { name: string }): number {
    const tree = this.#tree;
    if (tree.isFree(node))
      return COMMON_GLOBALS.has(node.name) || this.#isKnown(node.name, 'variable')
        ? 0
        : this.#isKnown(node.name)
          ? 1.5
          : 3;
    const variable = tree.variableOf(node);
    const [definition] = variable?.defs ?? [];
    const isEarly =
      definition?.type === 'Variable' &&
      node.start < (definition.node as unknown as Range).end &&
      tree.references.get(node)?.isRead();
    return isEarly && tree.references.get(node)?.from.variableScope === variable?.scope.variableScope
      ? 2.5
      : 0;
  }

  costOf(node: AnyNode): number {
    const parent = this.#tree.parentOf(node);
    switch (node.type) {
      case 'Identifier':
        return this.#tree.references.has(node) ? this.#name(node) + this.#uncalled(node, parent) : 0;
      case 'MemberExpression':
        return this.#member(node) + this.#uncalled(node, parent);
      case 'CallExpression':
      case 'NewExpression':
        return (
          this.#call(node) +
          (isPrint(node) && /Binary|Member|Call|Array|Declarator|Unary/.test(parent.type) ? 3 : 0)
        );
      case 'Literal':
        return this.#string(textOf(node) ?? '');
      case 'TemplateElement':
        return this.#string(node.value.raw) + (/;\n|\$\{/.test(node.value.raw) ? 3 : 0);
      case 'ExpressionStatement':
        return node.directive === 'use strict' ||
          HAS_EFFECT.test(node.expression.type) ||
          (node.expression.type === 'UnaryExpression' && node.expression.operator === 'delete')
          ? 0
          : 3;
      case 'BinaryExpression': {
        const { left, right, operator } = node;
        if (COMPOUND.test(left.type) || (COMPOUND.test(right.type) && operator !== 'in')) return 3;
        if (left.type === 'Literal' && right.type === 'Literal') return 1;
        return operator !== '+' && !/[=<>]|in/.test(operator) && (textOf(left) ?? textOf(right)) !== undefined
          ? 3
          : 0;
      }
      case 'AssignmentExpression':
        if (/^(console\.\w+|alert)$/.test(this.#tree.source(node.left))) return 5;
        return /^(ExpressionStatement|ForStatement|AssignmentExpression|ArrowFunctionExpression|SequenceExpression)$/.test(
          parent.type,
        )
          ? 0
          : 2.5;
      case 'SequenceExpression':
        return parent.type === 'ForStatement' && parent.test !== node ? 0.5 : 3.5;
      case 'LabeledStatement':
        return /For|While/.test(node.body.type) ? 0 : 4;
      case 'BlockStatement':
        return (node.body.length === 0 ? 1 : 0) + (/^(Program|BlockStatement)$/.test(parent.type) ? 3 : 0);
      case 'EmptyStatement':
        return /^(Program|BlockStatement)$/.test(parent.type) ? 1 : 3;
      case 'ArrayExpression':
        return node.elements.includes(null) ? 3 : 0;
      case 'TaggedTemplateExpression':
        return 3;
      case 'PropertyDefinition':
        return node.value || node.key.type === 'PrivateIdentifier' ? 0 : 2;
      case 'Property':
        return node.shorthand ? 0.3 : 0;
      case 'VariableDeclaration':
        return node.declarations.length > 1 ? 0.5 : 0;
      case 'ReturnStatement': {
        const isLast =
          parent.type !== 'BlockStatement' ||
          parent.body.findLast(({ type }) => type !== 'FunctionDeclaration') === node;
        return (isLast ? 0 : 3) + (this.#tree.functionAround(node) ? 0 : 3);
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
  for (const { name, references, identifiers, scope } of tree.variables) {
    // A class's name is declared a second time inside it.
    const isUsed = scope.type === 'class' || isKnown(name) || references.some((use) => use.isRead());
    if (!isUsed) oddities.push({ ...(identifiers[0] as unknown as Range), cost: 0.8 });
  }
  return oddities;
}
