// Captures the value that `eval` would give. A function body has none, so the statements that
// can supply it assign to a variable, and those that discard it reset the variable.
import { hook } from '../../../wire/hooks.ts';
import type { AnyNode, Statement } from 'acorn';
import { LOOPS } from '../../../analysis/nodes.ts';
import type { PassContext } from '../pass.ts';
import { isIncidental } from './incidental.ts';

const RESETTING = new Set<string>([
  ...LOOPS,
  'IfStatement',
  'SwitchStatement',
  'TryStatement',
  'WithStatement',
]);

function unlabelled(node: AnyNode): AnyNode {
  return node.type === 'LabeledStatement' ? unlabelled(node.body) : node;
}

export function captureCompletion({ tree, rewrite, hooks, prologue }: PassContext): void {
  const { ast } = tree;
  const value = `${hooks}value`;
  const reset = `${value}=void 0;`;

  function visitList(statements: AnyNode[]): void {
    // Within a run of expression statements only the last can count.
    statements.forEach((statement, at) => {
      if (statement.type !== 'ExpressionStatement' || statements[at + 1]?.type !== 'ExpressionStatement')
        visit(statement);
    });
  }

  function visitInside(node: AnyNode): void {
    switch (node.type) {
      case 'ExpressionStatement':
        if (isIncidental(node.expression)) rewrite.passThrough(node.expression, hook(hooks, 'incidental'));
        // The comma keeps an anonymous function from being named after our variable.
        return rewrite.wrapExpression(node.expression, `${value}=(0,`, ')');
      case 'BlockStatement':
        return visitList(node.body);
      case 'IfStatement':
        return [node.consequent, node.alternate].forEach((branch) => branch && visit(branch));
      case 'SwitchStatement':
        return node.cases.forEach(({ consequent }) => visitList(consequent));
      case 'TryStatement':
        visit(node.block);
        if (node.handler) {
          rewrite.wrapStatement(node.handler.body, `{${reset}`, '}');
          visit(node.handler.body);
        }
        if (node.finalizer) {
          // What `finally` computes counts only if it leaves by `break` or `continue`.
          rewrite.wrapStatement(
            node.finalizer,
            `{const ${value}Before=${value};${reset}`,
            `${value}=${value}Before}`,
          );
          visit(node.finalizer);
        }
        return;
      default:
        if (RESETTING.has(node.type)) visit((node as { body: Statement }).body);
    }
  }

  function visit(statement: AnyNode): void {
    const node = unlabelled(statement);
    visitInside(node);
    if (RESETTING.has(node.type)) rewrite.wrapStatement(statement, `{${reset}`, '}');
  }

  // Whatever comes before the last statement that is sure to give a value is left as it is.
  const last = ast.body.findLastIndex(
    (node) => node.type === 'ExpressionStatement' || RESETTING.has(node.type),
  );
  visitList(ast.body.slice(Math.max(0, last)));
  prologue.push(`let ${value};`);

  for (const node of tree.all('ReturnStatement')) {
    if (!tree.isAtTopLevel(node)) continue;
    if (node.argument) rewrite.passThrough(node.argument, `${hooks}result`);
    else rewrite.wrapStatement(node, `{${hooks}result();`, '}');
  }
}

export const completionFooter = (hooks: string): string => `;${hooks}result(${hooks}value)`;
