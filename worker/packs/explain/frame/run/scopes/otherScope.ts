// A name that is declared where this code cannot see it.
import type { AnyNode } from 'acorn';
import type { Variable } from 'eslint-scope';
import { type Diagnostic, type Edit, put, putAt } from '../../../../../analysis/diagnostic.ts';
import { isA } from '../../../../../analysis/nodes.ts';
import { within } from '../../../../../analysis/range.ts';
import { type Tree, declarationOf } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import { indentBefore, repair } from '../../repairs.ts';
import type { Unknown } from '../unknown.ts';

const found = withMessages({
  'other-block': '`{name}` is declared on line {line}, inside a block or a loop, and exists only there.',
  'other-function':
    '`{name}` is declared on line {line}, where this code cannot see it: a name exists only inside the function or block that declares it.',
  'other-parameter':
    '`{name}` is a parameter of the function on line {line}, and exists only inside that function.',
});

/** A new `let` before the statement that holds the first of some nodes, in the block that holds them all. */
export function declaredAbove(tree: Tree, name: string, nodes: AnyNode[]): Edit {
  const [first] = nodes.toSorted((a, b) => a.start - b.start) as [AnyNode];
  const statement =
    [first, ...tree.ancestorsOf(first)].find(
      (node) =>
        isA(tree.parentOf(node), 'Program', 'BlockStatement') &&
        nodes.every((other) => within(tree.parentOf(node), other)),
    ) ?? first;
  const indent = indentBefore(tree.text, statement.start);
  return putAt(statement.start, `let ${name};\n${indent}`);
}

export function otherScope({ tree, name, node, uses }: Unknown): Diagnostic | undefined {
  const distance = (variable: Variable): number => Math.abs(declarationOf(variable).start - node.start);
  const [variable, another] = tree.variables
    .filter((other) => other.name === name && other.scope.type !== 'class')
    .sort((a, b) => distance(a) - distance(b));
  if (!variable) return undefined;
  const declaration = declarationOf(variable);
  const values = { name, line: tree.lineOf(declaration) };
  const isSameFunction = variable.scope.variableScope === tree.references.get(node)?.from.variableScope;
  if (!isSameFunction)
    return found(variable.defs[0]?.type === 'Parameter' ? 'other-parameter' : 'other-function', values);
  const statement = variable.defs[0]?.parent as AnyNode | undefined;
  const isPlain =
    statement?.type === 'VariableDeclaration' &&
    statement.declarations.length === 1 &&
    statement.declarations[0]?.id === declaration &&
    statement.declarations[0].init;
  const mend =
    isPlain &&
    !another &&
    declaration.start < node.start &&
    repair(
      'declare-outside',
      { name },
      declaredAbove(tree, name, [statement, ...uses]),
      put({ start: statement.start, end: declaration.start }, ''),
    );
  return found('other-block', values, mend || undefined);
}
