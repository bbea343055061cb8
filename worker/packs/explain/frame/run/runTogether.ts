// Two values with nothing between them, which JavaScript reads as a call or an index.
import type { AnyNode } from 'acorn';
import { type Diagnostic, put } from '../../../../analysis/diagnostic.ts';
import { CALLS, isA, isStatement } from '../../../../analysis/nodes.ts';
import type { Tree } from '../../../../analysis/tree.ts';
import { withMessages } from '../hints.ts';
import { tokensOf } from '../tokenParser.ts';
import { addition, repair } from '../repairs.ts';

const found = withMessages({
  'joined-lines':
    'Line {line} starts with a bracket or a backtick, so JavaScript joins it to line {above}. End line {above} with a semicolon.',
  'joined-values':
    'On line {line}, nothing stands between `{left}` and the next value, so the two are read as one. A comma or an operator is missing.',
});

/** What stands before the bracket or the backtick. */
function leftOf(node: AnyNode): AnyNode | undefined {
  if (node.type === 'CallExpression') return node.callee;
  if (node.type === 'TaggedTemplateExpression') return node.tag;
  return node.type === 'MemberExpression' && node.computed ? node.object : undefined;
}

/** The nearest statement, list of items or list of arguments around a node. */
function holderOf(tree: Tree, node: AnyNode): AnyNode {
  const outer = tree.parentOf(node);
  const isHolder = isA(outer, ...CALLS)
    ? outer.callee !== node
    : isStatement(outer) ||
      isA(outer, 'Program', 'ArrayExpression', 'ArrayPattern', 'ObjectExpression', 'ObjectPattern');
  return isHolder ? outer : holderOf(tree, outer);
}

export function runTogether(tree: Tree, node: AnyNode): Diagnostic | undefined {
  const left = leftOf(node);
  if (!left) return undefined;
  const tokens = tokensOf(tree);
  const index = tokens.findIndex(({ start, text }) => start >= left.end && text !== ')');
  const [before, opener] = [tokens[index - 1], tokens[index]];
  if (!before || !opener) return undefined;
  const gap = { start: before.end, end: opener.start };
  const [space, line] = [tree.source(gap), tree.lineOf(opener)];
  const isValue = isA(left, 'Literal', 'TemplateLiteral', 'ArrayExpression', 'ObjectExpression');
  if (!space && !isValue) return undefined;
  const holder = holderOf(tree, node);
  const isInList = isA(holder, 'ArrayExpression', 'ArrayPattern', ...CALLS);
  const values = { left: tree.quote(left), open: opener.text === '`' ? 'template' : opener.text, line };
  if (space.includes('\n') && !isInList)
    return found('joined-lines', { ...values, above: tree.lineOf(before) }, addition(before.end, ';'));
  if (tree.statementOf(node).start === node.start && holder.type === 'ExpressionStatement')
    return found('joined-values', values);
  const isSum = space === '  ' || !isInList || /\s['"`]$/.test(before.text);
  if (isSum && node.type !== 'MemberExpression')
    return found(
      'joined-values',
      values,
      (space === '  ' || /['"`]$/.test(before.text)) && repair('add', { text: '+' }, put(gap, ' + ')),
    );
  return isInList ? found('joined-values', values, addition(before.end, ',')) : undefined;
}
