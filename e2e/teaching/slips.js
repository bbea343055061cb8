// Makes one beginner's slip at a time in a program that works.
import { parse } from 'acorn';
import { full } from 'acorn-walk';
import fc from 'fast-check';

const put = ({ start, end }, text = '') => ({ start, end, text });
const swapped = (word, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2);
const changing =
  (label, text) =>
  ({ tokens }) =>
    tokens(label).map((token) => put(token, text));
const respelling =
  (respell) =>
  ({ nodes }) =>
    nodes('Identifier')
      .filter(({ name }) => name.length > 3)
      .map((node) => put(node, respell(node.name)));
const withoutWord =
  (type, next) =>
  ({ nodes }) =>
    nodes(type).map((node) => put({ start: node.start, end: next(node).start }));

const KINDS = {
  ...Object.fromEntries([...'()[]{},.:=`', '=>', 'function'].map((sign) => [`lost ${sign}`, changing(sign)])),
  'doubled )': changing(')', '))'),
  'doubled }': changing('}', '}}'),
  '; for ,': changing(',', ';'),
  '= for :': changing(':', ' ='),
  ') for ]': changing(']', ')'),
  'lost +': ({ tokens }) =>
    tokens('+/-')
      .filter(({ value }) => value === '+')
      .map((token) => put(token)),
  'lost quote': ({ tokens }) =>
    tokens('string').flatMap(({ start, end }) => [
      put({ start, end: start + 1 }),
      put({ start: end - 1, end }),
    ]),
  'curly quotes': ({ tokens }) => tokens('string').map((token) => put(token, `“${token.value}”`)),
  'swapped letters': respelling((name) => swapped(name, name.length - 3)),
  'lost letter': respelling((name) => name.slice(0, 1) + name.slice(2)),
  'capital letter': respelling((name) => name[0].toUpperCase() + name.slice(1)),
  'misspelt property': ({ nodes }) =>
    nodes('MemberExpression')
      .filter(({ property }) => property.name?.length > 3)
      .map(({ property }) => put(property, swapped(property.name, 1))),
  'misspelt keyword': ({ tokens }) =>
    ['function', 'return', 'const', 'while', 'class', 'else']
      .flatMap(tokens)
      .map((token) => put(token, swapped(token.value, 2))),
  'const for let': ({ tokens }) =>
    tokens('name')
      .filter(({ value }) => value === 'let')
      .map((token) => put(token, 'const')),
  'lost async': ({ tokens }) =>
    tokens('name')
      .filter(({ value }) => value === 'async')
      .map(({ start, end }) => put({ start, end: end + 1 })),
  'lost new': withoutWord('NewExpression', ({ callee }) => callee),
  'lost await': withoutWord('AwaitExpression', ({ argument }) => argument),
  'lost declaration': withoutWord('VariableDeclaration', ({ declarations }) => declarations[0]),
  'lost this': ({ nodes }) => nodes('ThisExpression').map(({ start, end }) => put({ start, end: end + 1 })),
};

/** One slip of each kind that the program allows. Some do no harm. */
export function slipsIn(code, seed) {
  const [allTokens, allNodes] = [[], []];
  full(parse(code, { ecmaVersion: 'latest', onToken: allTokens }), (node) => allNodes.push(node));
  const find = {
    tokens: (label) => allTokens.filter(({ type }) => type.label === label),
    nodes: (type) => allNodes.filter((node) => node.type === type),
  };
  return Object.entries(KINDS).flatMap(([kind, editsIn], at) => {
    const edits = editsIn(find);
    const picked =
      edits.length > 0
        ? fc.sample(fc.constantFrom(...edits), { seed: seed + at, numRuns: 1, unbiased: true })
        : [];
    return picked.map(({ start, end, text }) => ({
      kind,
      code: code.slice(0, start) + text + code.slice(end),
    }));
  });
}
