// Reports the value of each statement that has one. It only ever passes a value through or reads a
// variable that was just set, so it cannot change what the program does.
import { hook } from '../../../wire/hooks.ts';
import type { ValueHooks } from '../wire.ts';
import type { AnyNode } from 'acorn';
import { BLOCKS, declaredBy, hasDirective, isA } from '../../../analysis/nodes.ts';
import type { PassContext } from '../../../frame/compile/pass.ts';

export function markValues({ tree, hooks, rewrite, site }: PassContext): void {
  const mark = (value: AnyNode | null | undefined, at: number): void => {
    if (value) rewrite.passThrough(value, hook<ValueHooks>(hooks, 'value'), site(at));
  };
  const report = (names: string[], at: number): string =>
    `${hook<ValueHooks>(hooks, 'value')}(${site(at)},${names.length === 1 ? names[0] : `{${names.join()}}`});`;

  // Wrapped, any directive would end the list of them, and a `use strict` after it would not count.
  for (const node of tree.all('ExpressionStatement'))
    if (!node.directive || !hasDirective(tree.ownerOf(node) ?? tree.ast, 'use strict'))
      mark(node.expression, node.start);
  for (const node of tree.all('ReturnStatement')) mark(node.argument, node.start);
  for (const node of tree.all('IfStatement', 'WhileStatement', 'DoWhileStatement'))
    mark(node.test, node.test.start);
  for (const node of tree.all('ArrowFunctionExpression')) {
    const hasOwnLine = node.expression && tree.text.slice(node.start, node.body.start).includes('\n');
    if (hasOwnLine) mark(node.body, node.body.start);
  }

  // After the declaration, since wrapping its value would cost a function its name.
  for (const node of tree.all('VariableDeclaration')) {
    const names = declaredBy(node);
    if (
      names.length > 0 &&
      node.declarations.some(({ init }) => init) &&
      isA(tree.parentOf(node), ...BLOCKS, 'ExportNamedDeclaration')
    ) {
      rewrite.wrapStatement(node, '', report(names, node.start));
    }
  }
  for (const node of tree.all('ForStatement', 'ForInStatement', 'ForOfStatement')) {
    const head = node.type === 'ForStatement' ? node.init : node.left;
    const names = head ? declaredBy(head) : [];
    if (names.length > 0)
      rewrite.wrapStatement(node.body, `{let ${hooks}shown=${report(names, node.start)}`, '}');
  }
}
