// A name that is declared twice.
import type { AnyNode } from 'acorn';
import { type Diagnostic, put } from '../../../../../analysis/diagnostic.ts';
import { type Range, within } from '../../../../../analysis/range.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import { type Broken, treeWith } from '../broken.ts';

const found = withMessages({
  redeclared: '`{name}` is already declared, on line {line}. Give one of the two another name.',
  'redeclared-variable':
    '`{name}` is already declared, on line {line}. To give it a new value, leave out `{word}`.',
});

export function redeclaration(broken: Broken): Diagnostic | undefined {
  const { fault, parser, text, lineAt } = broken;
  const name = /^Identifier '(.+)' has already been declared/.exec(fault.message)?.[1];
  if (!name) return undefined;
  const second = { start: fault.offset, end: fault.offset + name.length };
  const tree = treeWith(broken, [second], () => '\u00AA'.repeat(name.length));
  const node = tree?.nodes.findLast(({ start, type }) => type === 'Identifier' && start === second.start);
  const first = tree?.variables.findLast(
    ({ name: other, scope, identifiers }) =>
      other === name &&
      within(scope.block as AnyNode, second) &&
      (identifiers[0] as unknown as Range).start < second.start,
  );
  const earlier =
    (first?.identifiers[0] as Range | undefined) ??
    parser.tokenize(text).tokens.find((token) => token.text === name);
  const values = { name, line: lineAt(earlier?.start ?? 0) };
  const declarator = node && tree?.parentOf(node);
  const declaration = declarator && tree?.parentOf(declarator);
  // After a comma it may not have been meant as a declaration at all.
  if (
    /,\s*$/.test(text.slice(Math.max(0, second.start - 80), second.start)) &&
    (!tree || declaration?.type === 'VariableDeclaration')
  )
    return undefined;
  if (
    declaration?.type !== 'VariableDeclaration' ||
    declaration.declarations.length > 1 ||
    !declaration.declarations[0]?.init
  )
    return found('redeclared', values);
  const original = first?.defs[0]?.parent as AnyNode | undefined;
  const isConstant = original?.type === 'VariableDeclaration' && original.kind === 'const';
  if (isConstant || !['Variable', 'Parameter'].includes(first?.defs[0]?.type ?? ''))
    return found('redeclared', values);
  return found(
    'redeclared-variable',
    { ...values, word: declaration.kind },
    repair('remove', { text: declaration.kind }, put({ start: declaration.start, end: second.start }, '')),
  );
}
