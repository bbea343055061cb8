// Reports the value of each statement that has one. It only ever passes a value through or reads a
// variable that was just set, so it cannot change what the program does.
import type { AnyNode } from 'acorn';
import type { PassContext } from '../../../frame/compile/pass.ts';
import { declaredBy, hasDirective } from '../../../frame/compile/survey.ts';

const HOLDS_STATEMENTS = /^(Program|BlockStatement|StaticBlock|SwitchCase|ExportNamedDeclaration)$/;

export function markValues({ all, hooks, rewrite, site, source }: PassContext): void {
  const mark = (value: AnyNode | null | undefined, at: number): void => {
    if (value) rewrite.passThrough(value, `${hooks}.value`, site(at));
  };
  const report = (names: string[], at: number): string =>
    `${hooks}.value(${site(at)},${names.length === 1 ? names[0] : `{${names.join()}}`});`;

  // Wrapped, any directive would end the list of them, and a `use strict` after it would not count.
  for (const { node, parent } of all('ExpressionStatement'))
    if (!node.directive || !hasDirective(parent, 'use strict')) mark(node.expression, node.start);
  for (const { node } of all('ReturnStatement')) mark(node.argument, node.start);
  for (const { node } of all('IfStatement', 'WhileStatement', 'DoWhileStatement'))
    mark(node.test, node.test.start);
  for (const { node } of all('ArrowFunctionExpression')) {
    const hasOwnLine = node.expression && source.slice(node.start, node.body.start).includes('\n');
    if (hasOwnLine) mark(node.body, node.body.start);
  }

  // After the declaration, since wrapping its value would cost a function its name.
  for (const { node, parent } of all('VariableDeclaration')) {
    const names = declaredBy(node);
    if (
      names.length > 0 &&
      node.declarations.some(({ init }) => init) &&
      HOLDS_STATEMENTS.test(parent.type)
    ) {
      rewrite.wrapStatement(node, '', report(names, node.start));
    }
  }
  for (const { node } of all('ForStatement', 'ForInStatement', 'ForOfStatement')) {
    const head = node.type === 'ForStatement' ? node.init : node.left;
    const names = head ? declaredBy(head) : [];
    if (names.length > 0)
      rewrite.wrapStatement(node.body, `{let ${hooks}shown=${report(names, node.start)}`, '}');
  }
}
