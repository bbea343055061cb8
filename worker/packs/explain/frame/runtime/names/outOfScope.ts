// A name that exists elsewhere, or was never declared at all.
import type { AnyNode, Identifier } from 'acorn';
import type { Variable } from 'eslint-scope';
import { within } from '../../../../../frame/compile/rewrite.ts';
import { type Finding, type Repair, found, put, putAt, repair } from '../../finding.ts';
import { type Tree, isFunction, keyName } from '../../tree.ts';
import { exportsOf } from '../imports.ts';
import { type Unknown, declarationOf, expanded } from './unknown.ts';

/** The object literal or the class whose method a node is in. */
function ownerOfThis(tree: Tree, node: AnyNode): AnyNode | undefined {
  const method = tree
    .ancestorsOf(node)
    .find(({ type }) => /^(Function(Expression|Declaration)|PropertyDefinition)$/.test(type));
  const member = method && (method.type === 'PropertyDefinition' ? method : tree.parentOf(method));
  return member && /Property|MethodDefinition/.test(member.type)
    ? tree.parentOf(member)
    : method && tree.functionAround(node) && method;
}

export function needsThis({ tree, name, node, uses }: Unknown): Finding | undefined {
  const owner = ownerOfThis(tree, node);
  if (!owner) return undefined;
  const isOnThis = (member: AnyNode): boolean =>
    member.type === 'MemberExpression' && member.object.type === 'ThisExpression';
  const isAssigned = (member: AnyNode): boolean =>
    (tree.parentOf(member) as { left?: AnyNode }).left === member &&
    tree.parentOf(member).type === 'AssignmentExpression';
  const everywhere = owner.type !== 'ObjectExpression';
  const members = tree.nodes.filter(
    (member) =>
      keyName(member)?.replace('#', '') === name &&
      (tree.parentOf(member) === owner ||
        ((isOnThis(member) || member.type === 'MethodDefinition') && (everywhere || within(owner, member))) ||
        (!isFunction(owner) && isAssigned(member))),
  );
  const [member] = members.filter((one) => !('shorthand' in one && within(one, node) && one.shorthand));
  if (!member) return undefined;
  const holder =
    'static' in member && member.static
      ? (tree.parentOf(tree.parentOf(member)) as { id?: Identifier }).id?.name
      : undefined;
  const to = `${holder ?? 'this'}.${keyName(member)}`;
  const edits = uses.filter((use) => ownerOfThis(tree, use) === owner).map((use) => expanded(tree, use, to));
  // In `name = name` with no such parameter, `this.` mends nothing.
  const isSetFromItself =
    tree.parentOf(node).type === 'AssignmentExpression' && tree.source(tree.parentOf(node)).startsWith(to);
  return isSetFromItself
    ? undefined
    : found('needs-this', { name, to }, repair('change', { from: name, to }, ...edits));
}

/** A new `let` before the statement that holds the first of some nodes, in the block that holds them all. */
function declaredAbove(tree: Tree, name: string, nodes: AnyNode[]): ReturnType<typeof putAt> {
  const [first] = nodes.toSorted((a, b) => a.start - b.start) as [AnyNode];
  const statement =
    [first, ...tree.ancestorsOf(first)].find(
      (node) =>
        /^(Program|BlockStatement)$/.test(tree.parentOf(node).type) &&
        nodes.every((other) => within(tree.parentOf(node), other)),
    ) ?? first;
  const indent =
    /[ \t]*$/.exec(tree.text.slice(Math.max(0, statement.start - 80), statement.start))?.[0] ?? '';
  return putAt(statement.start, `let ${name};\n${indent}`);
}

export function otherScope({ tree, name, node, uses }: Unknown): Finding | undefined {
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

export function declaration({ tree, name, node, uses, job }: Unknown): Finding | undefined {
  if (!tree.references.get(node)?.isWriteOnly()) return undefined;
  const holder = tree
    .ancestorsOf(node)
    .find(({ type }) => /^(Assignment|For(In|Of))(Expression|Statement)$/.test(type)) as AnyNode;
  const around = holder.type === 'AssignmentExpression' ? tree.parentOf(holder) : holder;
  const isList =
    around.type === 'SequenceExpression' &&
    around.expressions.every((one) => one.type === 'AssignmentExpression' && tree.isFree(one.left));
  const parent = isList ? tree.parentOf(around) : around;
  const isStatement =
    parent.type === 'ExpressionStatement' &&
    tree.statementOf(parent) === parent &&
    parent.start === holder.start;
  const isHead = parent.type === 'ForStatement' ? parent.init?.start === holder.start : parent === holder;
  const reach = isHead ? parent : tree.parentOf(parent);
  const start = 'left' in holder ? holder.left.start : holder.start;
  const outside = uses.filter((use) => !within(reach, use) || use.start < start);
  // Another loop or function with its own first assignment needs its own declaration.
  const isOwnAffair =
    outside.length === 0 ||
    ((outside[0] as Identifier).start > start &&
      tree.references.get(outside[0] as Identifier)?.isWriteOnly() &&
      isHead);
  const mend: Repair = repair(
    'declare',
    { name },
    (isStatement || isHead) && isOwnAffair ? putAt(start, 'let ') : declaredAbove(tree, name, uses),
  );
  return found(job.strict ? 'undeclared-strict' : 'undeclared-write', { name }, mend);
}

export function notImported({ name, job, error }: Unknown): Finding | undefined {
  const file = Object.keys(job.files).find(
    (other) => other !== error.file && exportsOf(other, job).exported.includes(name),
  );
  const path = file?.startsWith('.') ? file : `./${file}`;
  return file
    ? found(
        'not-imported',
        { name, file },
        !error.file && repair('import', { name }, putAt(0, `import { ${name} } from '${path}';\n`)),
      )
    : undefined;
}
