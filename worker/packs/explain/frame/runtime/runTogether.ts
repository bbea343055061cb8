// Two values with nothing between them, which JavaScript reads as a call or an index.
import type { AnyNode } from 'acorn';
import { type Finding, addition, found, put, repair } from '../finding.ts';
import type { Tree } from '../tree.ts';

export function runTogether(tree: Tree, node: AnyNode): Finding | undefined {
  const left =
    node.type === 'CallExpression'
      ? node.callee
      : node.type === 'MemberExpression' && node.computed
        ? node.object
        : node.type === 'TaggedTemplateExpression'
          ? node.tag
          : undefined;
  if (!left) return undefined;
  const { tokens } = tree.parse;
  const index = tokens.findIndex(({ start, text }) => start >= left.end && text !== ')');
  const [before, opener] = [tokens[index - 1], tokens[index]];
  if (!before || !opener) return undefined;
  const gap = { start: before.end, end: opener.start };
  const [space, line] = [tree.source(gap), tree.lineOf(opener)];
  const isValue = /Literal|Array|Object/.test(left.type);
  if (!space && !isValue) return undefined;
  const holder = tree
    .ancestorsOf(node)
    .find(
      ({ type }, at, all) =>
        /Statement|Declaration|Array|Object/.test(type) ||
        (/Call|New/.test(type) && (all[at] as { callee?: AnyNode }).callee !== (all[at - 1] ?? node)),
    );
  const isInList = /Array|Call|New/.test(holder?.type ?? '');
  const values = { left: tree.quote(left), open: opener.text === '`' ? 'template' : opener.text, line };
  if (space.includes('\n') && !isInList)
    return found('joined-lines', { ...values, above: tree.lineOf(before) }, addition(before.end, ';'));
  if (tree.statementOf(node).start === node.start && holder?.type === 'ExpressionStatement')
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
