// A call that gave `undefined` or `null`.
import type { AnyNode, CallExpression, MemberExpression } from 'acorn';
import { type Diagnostic, type Repair, put } from '../../../../../analysis/diagnostic.ts';
import {
  type FunctionNode,
  MEMBERS_WITH_KEYS,
  isA,
  keyName,
  lastName,
} from '../../../../../analysis/nodes.ts';
import type { Tree } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import { tokensOf } from '../../tokenParser.ts';
import { addition, change, indentBefore, repair } from '../../repairs.ts';
import type { Scene } from '../scene.ts';
import { emptySearch } from './emptySearch.ts';

const MESSAGES = {
  'prompt-cancelled': '`prompt` on line {line} gave null, as it does when the question is cancelled.',
  'no-return': '`{call}` gives undefined, because `{name}` (line {line}) does not `return` a value.',
  'not-always-returned':
    '`{call}` gave no value. `{name}` (line {line}) may have reached its end without a `return`.',
  'break-after-return':
    '`{call}` gives undefined: the line break after `return` on line {line} ends that statement. Start the value on the same line.',
  'for-each-result': '`forEach` always gives undefined. For a new array of the results, use `map`.',
  'found-none': '`{method}` on line {line} gave undefined: no item passed its test.',
  'matched-none': '`{method}` on line {line} gave null: the text does not match the pattern.',
  'got-none': '`{call}` on line {line} found nothing under that key.',
  'took-none': '`{call}` on line {line} gave undefined, as it does when the array is empty.',
};
const found = withMessages(MESSAGES);

type HintKey = keyof typeof MESSAGES;

const EMPTY_RESULTS: [RegExp, HintKey][] = [
  [/^(find|findLast)$/, 'found-none'],
  [/^(match|exec)$/, 'matched-none'],
  [/^(get|getItem|getAttribute)$/, 'got-none'],
  [/^(pop|shift)$/, 'took-none'],
];

function returnRepair(tree: Tree, maker: FunctionNode, wanted: string): Repair | undefined {
  const last = maker.body.type === 'BlockStatement' ? maker.body.body.at(-1) : undefined;
  if (!last) return undefined;
  const indent = indentBefore(tree.text, last.start);
  const ending = (name: string): Repair =>
    addition(
      last.end,
      `${tree.lineOf(last) === tree.lineOf(maker.body) ? ' ' : `\n${indent}`}return ${name};`,
    );
  const value = last.type === 'ExpressionStatement' ? last.expression : undefined;
  const isMethod = isA(tree.parentOf(maker), ...MEMBERS_WITH_KEYS);
  if (
    isMethod &&
    tree
      .all('MethodDefinition', 'Property')
      .some(
        (member) =>
          keyName(member) === wanted && tree.parentOf(member) === tree.parentOf(tree.parentOf(maker)),
      ) &&
    value?.type !== 'ThisExpression'
  )
    return ending('this');
  const isEffect =
    !value ||
    isA(value, 'AssignmentExpression', 'UpdateExpression') ||
    (value.type === 'CallExpression' &&
      /^(log|alert|push|forEach|set|add)$/.test(lastName(value.callee) ?? ''));
  if (!isEffect) return addition(last.start, 'return ');
  const [only, another] = tree.variables.filter(
    ({ scope, defs }) => scope.block === maker && defs[0]?.type !== 'Parameter',
  );
  return only && !another ? ending(only.name) : undefined;
}

function returnedNothing(
  tree: Tree,
  maker: FunctionNode,
  call: CallExpression,
  wanted: string,
): Diagnostic | undefined {
  const returns = tree.ownNodes(maker, 'ReturnStatement');
  const values = { call: tree.quote(call), name: tree.quote(call.callee), line: tree.lineOf(maker) };
  if (maker.async || maker.generator || maker.body.type !== 'BlockStatement') return undefined;
  for (const statement of returns.filter(({ argument, end }) => !argument && tree.text[end - 1] !== ';')) {
    const next = tokensOf(tree).find(({ start }) => start >= statement.end);
    if (next && next.text !== '}' && tree.statementOf(statement) === statement)
      return found(
        'break-after-return',
        { ...values, line: tree.lineOf(statement) },
        repair('join-lines', {}, put({ start: statement.end, end: next.start }, ' ')),
      );
  }
  if (returns.some(({ argument }) => argument))
    return maker.body.body.at(-1)?.type === 'ReturnStatement'
      ? undefined
      : found('not-always-returned', values);
  if (maker.type === 'ArrowFunctionExpression' && maker.body.body[0]?.type === 'LabeledStatement')
    return found('arrow-object', {}, repair('wrap', {}, put(maker.body, `(${tree.source(maker.body)})`)));
  if (/^[A-Z]/.test(values.name) && tree.ownNodes(maker, 'ThisExpression').length > 0)
    return found('needs-new', { ...values, line: tree.lineOf(call) }, addition(call.start, 'new '));
  return found('no-return', values, returnRepair(tree, maker, wanted));
}

export function fromCall(scene: Scene, call: CallExpression, wanted: string): Diagnostic | undefined {
  const { tree } = scene;
  const maker = tree.functionFor(call.callee);
  if (maker) return returnedNothing(tree, maker, call, wanted);
  const method = keyName(call.callee) ?? '';
  const values = { call: tree.quote(call), method, line: tree.lineOf({ start: call.callee.end }) };
  if (method === 'forEach')
    return found(
      'for-each-result',
      values,
      change(method, 'map', (call.callee as MemberExpression).property),
    );
  if (lastName(call.callee) === 'prompt') return found('prompt-cancelled', values);
  if (
    method === 'parse' &&
    call.arguments[0] &&
    keyName((call.arguments[0] as { callee?: AnyNode }).callee) === 'getItem'
  )
    return fromCall(scene, call.arguments[0] as CallExpression, wanted);
  const key = EMPTY_RESULTS.find(([pattern]) => pattern.test(method))?.[1];
  return emptySearch(scene, call) ?? (key && found(key, values));
}
