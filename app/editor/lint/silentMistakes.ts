// Mistakes that throw nothing, and only give a wrong result.
import type { AnyNode } from 'acorn';
import type { Finding } from './finding.ts';
import { type Source, finding } from './source.ts';

const USES_RESULTS = /^(map|flatMap|filter|find|findIndex|findLast|some|every|reduce|sort)$/;
/** Built-in methods whose names no ordinary property has. */
const ONLY_METHODS =
  /^(to(Upper|Lower)Case|toFixed|trim(Start|End)?|get(FullYear|Month|Date|Day|Hours|Minutes|Time)|preventDefault|stopPropagation)$/;
const STATIC_METHODS = /^(Math\.random|Date\.now|console\.log)$/;

const isFunction = (node: AnyNode | null | undefined): boolean => /Function/.test(node?.type ?? '');
const keyOf = (node: AnyNode): string =>
  node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier'
    ? node.property.name
    : '';

/** A test, or a part of one that `&&`, `||` or `!` leads to. */
function isCondition(source: Source, node: AnyNode): boolean {
  const parent = source.parents.get(node) as AnyNode;
  if (parent.type === 'LogicalExpression' || (parent.type === 'UnaryExpression' && parent.operator === '!'))
    return isCondition(source, parent);
  return 'test' in parent && parent.test === node && parent.type !== 'SwitchCase';
}

function assignment(source: Source, node: AnyNode): Finding | false {
  if (node.type !== 'AssignmentExpression' || node.operator !== '=' || !isCondition(source, node))
    return false;
  const { text, parents } = source;
  const parent = parents.get(node) as AnyNode;
  // Doubled parentheses say that it is meant, and so does a loop that takes the next of something.
  const isMeant =
    /\(\s*\(\s*$/.test(text.slice(parent.start, node.start)) ||
    (/While|For/.test(parent.type) && /Call|Member|Await/.test(node.right.type)) ||
    (parent.type === 'LogicalExpression' && node.right.type === 'CallExpression');
  const start = text.indexOf('=', node.left.end);
  return !isMeant && finding('assignment', { start, end: start + 1 });
}

function isSureFunction({ text, references, parents }: Source, node: AnyNode): boolean {
  const variable = references.get(node)?.resolved;
  const definition = variable?.defs[0];
  if (variable)
    return (
      !variable.references.some((use) => use.isWrite() && !use.init) &&
      (definition?.type === 'FunctionName' ||
        (definition?.type === 'Variable' && isFunction((definition.node as { init?: AnyNode }).init)))
    );
  const key = keyOf(node);
  if (!key || /\.prototype\./.test(text.slice(node.start, node.end))) return false;
  const members = [...parents.keys()].filter(
    (other) => 'key' in other && 'name' in other.key && other.key.name === key,
  );
  const isMethod = (member: AnyNode): boolean =>
    'kind' in member &&
    /^(init|method)$/.test(member.kind) &&
    'value' in member &&
    isFunction(member.value as AnyNode);
  return members.length > 0
    ? members.every(isMethod)
    : ONLY_METHODS.test(key) || STATIC_METHODS.test(text.slice(node.start, node.end));
}

function notCalled(source: Source, node: AnyNode): Finding | false {
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return false;
  const parent = source.parents.get(node) as AnyNode;
  const isBuiltIn = ONLY_METHODS.test(keyOf(node));
  const wantsResult =
    /^(ExpressionStatement|TemplateLiteral)$/.test(parent.type) ||
    (parent.type === 'BinaryExpression' && /^([-+*/%<>]|[<>]=)$/.test(parent.operator)) ||
    (node.type === 'Identifier' &&
      isCondition(source, node) &&
      !source.text.slice(node.end, parent.end).includes(`${node.name}(`)) ||
    (isBuiltIn &&
      (/^(VariableDeclarator|ReturnStatement)$/.test(parent.type) ||
        (parent.type === 'CallExpression' && parent.callee !== node)));
  const name = node.type === 'Identifier' ? node : node.property;
  return (
    wantsResult &&
    isSureFunction(source, node) &&
    finding('not-called', name, { name: source.text.slice(name.start, name.end) })
  );
}

function breakAfterReturn({ text, parents }: Source, node: AnyNode): Finding | false {
  if (node.type !== 'ReturnStatement' || node.argument || text[node.end - 1] === ';') return false;
  const parent = parents.get(node) as AnyNode;
  const siblings: AnyNode[] =
    parent.type === 'BlockStatement' ? parent.body : parent.type === 'SwitchCase' ? parent.consequent : [];
  return (
    /^(Expression|Block)Statement$/.test(siblings[siblings.indexOf(node) + 1]?.type ?? '') &&
    finding('return-break', node)
  );
}

function noReturn({ parents }: Source, node: AnyNode): Finding | false {
  if (
    node.type !== 'CallExpression' ||
    node.callee.type !== 'MemberExpression' ||
    !USES_RESULTS.test(keyOf(node.callee))
  )
    return false;
  const [callback] = node.arguments;
  if (
    !callback ||
    !('params' in callback) ||
    callback.body.type !== 'BlockStatement' ||
    callback.async ||
    callback.generator
  )
    return false;
  const ownerOf = (inner: AnyNode): AnyNode =>
    isFunction(inner) || inner.type === 'Program' ? inner : ownerOf(parents.get(inner) as AnyNode);
  const returns = [...parents.keys()].some(
    (inner) => /^(Return|Throw)Statement$/.test(inner.type) && ownerOf(inner) === callback,
  );
  const isOwnMethod = [...parents.keys()].some(
    (other) => 'key' in other && 'name' in other.key && other.key.name === keyOf(node.callee),
  );
  return !returns && !isOwnMethod && finding('no-return', node.callee.property, { name: keyOf(node.callee) });
}

function comparedWithNaN({ text }: Source, node: AnyNode): Finding | false {
  if (node.type !== 'BinaryExpression' || !/^([=!]==?|[<>]=?)$/.test(node.operator)) return false;
  const side = [node.right, node.left].find(({ start, end }) =>
    /^(Number\.)?NaN$/.test(text.slice(start, end)),
  );
  return side !== undefined && finding('nan', side);
}

export const silentMistakes = (source: Source): Finding[] =>
  [...source.parents.keys()].flatMap((node) =>
    [assignment, notCalled, breakAfterReturn, noReturn, comparedWithNaN].flatMap(
      (rule) => rule(source, node) || [],
    ),
  );
