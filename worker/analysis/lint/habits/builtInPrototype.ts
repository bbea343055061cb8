import type { AnyNode } from 'acorn';
import { keyName } from '../../nodes.ts';
import { globalNameOf, lintRule } from '../rule.ts';

const BUILT_INS =
  /^(Object|Function|Array|String|Number|Boolean|Symbol|BigInt|Date|RegExp|Promise|(Weak)?(Map|Set)|\w*Error|\w+Array|Node|NodeList|\w*Element|EventTarget)$/;
const DEFINERS = ['Object.assign', 'Object.defineProperty', 'Object.defineProperties'];

export const builtInPrototype = lintRule(
  'prototype',
  'Changing a built-in prototype affects every script on the page; write a plain function instead.',
  ({ tree }) => {
    const isPrototype = (node: AnyNode): boolean =>
      node.type === 'MemberExpression' &&
      keyName(node) === 'prototype' &&
      BUILT_INS.test(globalNameOf(tree, node.object) ?? '');
    const assigned = tree
      .all('MemberExpression')
      .filter((member) => tree.isAssigned(member) && isPrototype(member.object));
    const given = tree
      .all('CallExpression')
      .filter(({ callee }) => DEFINERS.includes(tree.source(callee)))
      .flatMap((call) => call.arguments.slice(0, 1));
    return [...assigned, ...given.filter(isPrototype)];
  },
);
