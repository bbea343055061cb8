// Making a function `async`, or a generator.
import type { Diagnostic, Repair } from '../../../analysis/diagnostic.ts';
import { type FunctionNode, isA, keyName } from '../../../analysis/nodes.ts';
import type { Tree } from '../../../analysis/tree.ts';
import { withMessages } from './hints.ts';
import { addition } from './repairs.ts';

const found = withMessages({
  'needs-async':
    '`await` works only in a function that is marked `async`, and the function on line {line} is not.',
  'cannot-be-async':
    '`await` works only in an `async` function, which the constructor, getter or setter on line {line} cannot be. Move it to a method.',
  'needs-star':
    '`yield` works only in a generator, which is marked with `*`. The function on line {line} is not one.',
});

/** Where a method's name begins, if the function is a method. Null for one that can take no mark. */
function methodStart(tree: Tree, node: FunctionNode): number | undefined | null {
  const parent = tree.parentOf(node);
  if (
    parent.type !== 'MethodDefinition' &&
    !(parent.type === 'Property' && (parent.method || parent.kind !== 'init'))
  )
    return undefined;
  if (parent.kind !== 'method' && parent.kind !== 'init') return null;
  const marks = tree.text.slice(parent.start, parent.key.start).search(/[*[]/);
  return marks < 0 ? parent.key.start : parent.start + marks;
}

/** Its callers would then compute with a promise, and get a wrong answer in silence. */
const isResultNeededAtOnce = (tree: Tree, node: FunctionNode): boolean =>
  tree.all('CallExpression').some((call) => {
    const user = tree.parentOf(call);
    const takesValue =
      isA(user, 'BinaryExpression', 'TemplateLiteral', 'TaggedTemplateExpression', 'IfStatement') ||
      (user.type === 'MemberExpression' && !/^(then|catch|finally)$/.test(keyName(user) ?? ''));
    return takesValue && tree.functionFor(call.callee) === node;
  });

export function asyncRepair(tree: Tree, node: FunctionNode): Repair | undefined {
  const start = methodStart(tree, node);
  return start === null || node.async || isResultNeededAtOnce(tree, node)
    ? undefined
    : addition(start ?? node.start, 'async ');
}

export function markAsync(tree: Tree, node: FunctionNode): Diagnostic | undefined {
  if (node.async) return undefined;
  const [line, mend] = [tree.lineOf(node), asyncRepair(tree, node)];
  return found(methodStart(tree, node) === null ? 'cannot-be-async' : 'needs-async', { line }, mend);
}

export function markGenerator(tree: Tree, node: FunctionNode): Diagnostic | undefined {
  if (node.generator) return undefined;
  const start = methodStart(tree, node);
  const canBe = start !== null && node.type !== 'ArrowFunctionExpression';
  return found(
    'needs-star',
    { line: tree.lineOf(node) },
    canBe && addition(start ?? tree.text.indexOf('function', node.start) + 'function'.length, '*'),
  );
}
