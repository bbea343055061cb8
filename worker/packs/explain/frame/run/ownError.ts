import { lastName } from '../../../../analysis/nodes.ts';
import { undefinedName } from '../../../../frame/text/entries.ts';
import type { Scene } from './scene.ts';

/** An error is placed where it was made, so one that stands at its own `new Error` or `throw` is the snippet's. */
export function isOwnError({ tree, error, offset }: Scene): boolean {
  return tree.all('NewExpression', 'CallExpression').some((node) => {
    const name = node.callee.type === 'Super' ? 'Error' : (lastName(node.callee) ?? '');
    const parent = tree.parentOf(node);
    const isError =
      /Error$|Exception$/.test(name) && (node.type === 'NewExpression' || !tree.functionFor(node.callee));
    const isRaised =
      parent.type === 'ThrowStatement' ||
      (parent.type === 'CallExpression' && lastName(parent.callee) === 'reject');
    const start = isRaised ? parent.start : node.start;
    const isAboutClass =
      undefinedName(error) === name ||
      (error.message.includes(name) && !tree.source(node).includes(error.message)) ||
      (/must be invoked with 'new'|too much recursion|^Maximum call stack size exceeded/.test(
        error.message,
      ) &&
        !tree.source(node).includes(error.message));
    return (
      (isError || (parent.type === 'ThrowStatement' && node.type === 'NewExpression')) &&
      start <= offset &&
      offset < (node.arguments[0]?.start ?? node.end) &&
      !isAboutClass
    );
  });
}
