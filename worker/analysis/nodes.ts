// Questions about one node of a syntax tree.
import type { AnyNode, Pattern } from 'acorn';

export type NodeOf<Type extends AnyNode['type']> = Extract<AnyNode, { type: Type }>;

export const FUNCTIONS = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'] as const;
export const LOOPS = [
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'DoWhileStatement',
] as const;

export function namesIn(pattern: Pattern | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((member) =>
        namesIn(member.type === 'Property' ? member.value : member),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    default:
      return [];
  }
}

export function declaredBy(node: AnyNode): string[] {
  switch (node.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return namesIn(node.id);
    case 'CatchClause':
      return namesIn(node.param);
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name);
    default:
      return [];
  }
}

/** Whether a program or a function begins with this directive, such as `use strict`. */
export function hasDirective(node: AnyNode, directive: string): boolean {
  const holder = 'params' in node ? node.body : node;
  const statements: AnyNode[] =
    holder.type === 'Program' || holder.type === 'BlockStatement' ? holder.body : [];
  return statements.some((each) => each.type === 'ExpressionStatement' && each.directive === directive);
}

export type FunctionNode = NodeOf<(typeof FUNCTIONS)[number]>;
export type Loop = NodeOf<(typeof LOOPS)[number]>;

export const CLASSES = ['ClassDeclaration', 'ClassExpression'] as const;
export const CALLS = ['CallExpression', 'NewExpression'] as const;
export const MEMBERS_WITH_KEYS = ['Property', 'PropertyDefinition', 'MethodDefinition'] as const;
/** What holds a list of statements. */
export const BLOCKS = ['Program', 'BlockStatement', 'StaticBlock', 'SwitchCase'] as const;

export function isA<Type extends AnyNode['type']>(
  node: AnyNode | null | undefined,
  ...types: Type[]
): node is NodeOf<Type> {
  return node != null && (types as string[]).includes(node.type);
}

export const isFunction = (node: AnyNode | null | undefined): node is FunctionNode => isA(node, ...FUNCTIONS);

export const isStatement = ({ type }: AnyNode): boolean =>
  type.endsWith('Statement') || type.endsWith('Declaration');

/** Whether it is of TypeScript's own syntax, which Acorn's types do not list. */
export const isTypeSyntax = ({ type }: { type: string }): boolean => type.startsWith('TS');

export const isJsx = ({ type }: { type: string }): boolean => type.startsWith('JSX');

export const isText = (node: AnyNode | null | undefined): node is NodeOf<'Literal'> & { value: string } =>
  node?.type === 'Literal' && typeof node.value === 'string';

function textOfKey(key: AnyNode): string | undefined {
  if (key.type === 'Identifier') return key.name;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Literal' ? String(key.value) : undefined;
}

/** The name after a dot, or of a key in an object or a class. */
export function keyName(node: AnyNode | undefined): string | undefined {
  if (!node || !('computed' in node) || node.computed) return undefined;
  return textOfKey('property' in node ? node.property : node.key);
}

/** `f` of both `f` and `a.f`. */
export const lastName = (node: AnyNode): string | undefined =>
  node.type === 'Identifier' ? node.name : keyName(node);

const WRAPPERS = ['ChainExpression', 'TSNonNullExpression', 'TSAsExpression'];

/** Past `?.` chains, and TypeScript's `!` and `as`. */
export const bareOf = (node: AnyNode): AnyNode =>
  WRAPPERS.includes(node.type) ? bareOf((node as { expression: AnyNode }).expression) : node;

/** What an assignment or a `++` changes. */
export const targetOf = (
  node: NodeOf<'AssignmentExpression' | 'UpdateExpression' | 'UnaryExpression'>,
): AnyNode => (node.type === 'AssignmentExpression' ? node.left : node.argument);

/** Of any node, since no walker knows all of TypeScript's and JSX's. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  const add = (value: unknown): void => {
    if (typeof (value as AnyNode | null)?.type === 'string') children.push(value as AnyNode);
  };
  for (const value of Object.values(node) as unknown[]) {
    if (Array.isArray(value)) value.forEach(add);
    else if (typeof value === 'object') add(value);
  }
  return children;
}
