// `Bob` is one letter from `Blob`. A word of the language is suggested only where it would be of use.
import type { AnyNode, Identifier } from 'acorn';
import { UNLIKENESS, unlikeness } from '../../../../../analysis/nearness.ts';
import { isA, keyName } from '../../../../../analysis/nodes.ts';
import type { Tree } from '../../../../../analysis/tree.ts';
import { KEYWORDS, keysOf } from '../../builtIns.ts';

const VALUE_WORDS = /^(this|true|false|null|undefined|NaN|Infinity|arguments)$/;
const CALLED_CLASSES = /^(String|Number|Boolean|Symbol|BigInt|Array|Object|RegExp|Date|\w*Error)$/;

function keywordFits(tree: Tree, node: Identifier, word: string): boolean {
  const parent = tree.parentOf(node);
  const isApplied =
    parent.start === node.start &&
    isA(parent, 'CallExpression', 'MemberExpression', 'BinaryExpression', 'TaggedTemplateExpression');
  if (/^(typeof|await|yield|async|super)$/.test(word)) return isApplied;
  return /^(const|let|var)$/.test(word)
    ? parent.type === 'MemberExpression' && parent.computed && isApplied
    : tree.statementOf(node).start === node.start;
}

export function builtInFits(tree: Tree, node: Identifier, word: string): boolean {
  const cost = unlikeness(node.name, word);
  if (cost === Infinity) return false;
  const parent: AnyNode = tree.parentOf(node);
  if (VALUE_WORDS.test(word))
    return cost < UNLIKENESS.oneLetter || (word.length > 3 && node.name[0] === word[0]);
  if (KEYWORDS.includes(word)) return keywordFits(tree, node, word);
  // The frame lacks some of a worker's globals, and may refuse to show others.
  const value: unknown = Object.getOwnPropertyDescriptor(globalThis, word)?.value;
  const key = parent.type === 'MemberExpression' && parent.object === node ? keyName(parent) : undefined;
  if (key)
    return (
      value === undefined ||
      (!/^(length|name)$/.test(key) &&
        keysOf(value).some((other) => other === key || unlikeness(key, other) <= UNLIKENESS.oneLetter))
    );
  if (tree.isCallee(node))
    return (
      typeof value === 'function' &&
      (parent.type === 'NewExpression'
        ? /^[A-Z]/.test(word)
        : /^[a-z]/.test(word) || CALLED_CLASSES.test(word))
    );
  const wantsClass =
    ('superClass' in parent && parent.superClass === node) ||
    ('operator' in parent && parent.operator === 'instanceof');
  const isCallback =
    parent.type === 'CallExpression' &&
    /^(map|filter|then|catch|forEach)$/.test(keyName(parent.callee) ?? '');
  return (
    wantsClass ||
    isCallback ||
    (cost < UNLIKENESS.oneLetter && (cost > UNLIKENESS.casing || /^[a-z]/.test(word)))
  );
}
