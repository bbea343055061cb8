// One walk over the tree that gathers what the rewriting passes need.
import type { AnyNode, Pattern, Program } from 'acorn';
import { fullAncestor } from 'acorn-walk';

export interface Visited<Node = AnyNode> {
  node: Node;
  parent: AnyNode;
  /** Inside a function, a class field or a static block, rather than at the top level. */
  nested: boolean;
  /** The nearest of those. */
  owner: AnyNode | undefined;
  /** The statement, or the arrow function without braces, that evaluates it. */
  holder: AnyNode | undefined;
}

export type NodeOf<Type extends AnyNode['type']> = Extract<AnyNode, { type: Type }>;

export interface Survey {
  all<Type extends AnyNode['type']>(...types: Type[]): Visited<NodeOf<Type>>[];
  /** Every name declared anywhere, in any scope. */
  declared: Set<string>;
  /** Every identifier, and every word in a string. */
  words: Set<string>;
  /** Property names and words in strings: the ways to mention a global without naming it. */
  indirectWords: Set<string>;
}

export const FUNCTIONS = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'] as const;
export const LOOPS = [
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'DoWhileStatement',
] as const;
const OWN_SCOPE = new Set<string>([...FUNCTIONS, 'StaticBlock']);

export const wordsIn = (text: string): string[] => text.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];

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

function mentionedBy(node: AnyNode): string[] {
  if (node.type === 'Literal') return typeof node.value === 'string' ? wordsIn(node.value) : [];
  if (node.type === 'TemplateElement') return wordsIn(node.value.raw);
  if (node.type === 'MemberExpression')
    return !node.computed && node.property.type === 'Identifier' ? [node.property.name] : [];
  if (node.type !== 'ObjectPattern') return [];
  return node.properties.flatMap((member) =>
    member.type === 'Property' && member.key.type === 'Identifier' ? [member.key.name] : [],
  );
}

function ownerOf(ancestors: AnyNode[]): AnyNode | undefined {
  for (let at = ancestors.length - 2; at > 0; at--) {
    const node = ancestors[at] as AnyNode;
    if (OWN_SCOPE.has(node.type) || (node.type === 'PropertyDefinition' && node.value === ancestors[at + 1]))
      return node;
  }
  return undefined;
}

function holderOf(ancestors: AnyNode[]): AnyNode | undefined {
  for (let at = ancestors.length - 2; at > 0; at--) {
    const node = ancestors[at] as AnyNode;
    if (node.type === 'ArrowFunctionExpression' && node.body === ancestors[at + 1])
      return node.expression ? node : undefined;
    if (/Function|Class|Block|Export|Catch/.test(node.type)) return undefined;
    const isLoopHead =
      ancestors[at - 1]?.type.startsWith('For') && (ancestors[at - 1] as { body?: AnyNode }).body !== node;
    if (node.type.endsWith('Statement') || (node.type === 'VariableDeclaration' && !isLoopHead)) return node;
  }
  return undefined;
}

/** Gives a statement with the labels before it, which must stay directly before a loop. */
export function withLabels({ all }: Pick<Survey, 'all'>): (node: AnyNode) => AnyNode {
  const labels = new Map<AnyNode, AnyNode>(all('LabeledStatement').map(({ node }) => [node.body, node]));
  const outermost = (node: AnyNode): AnyNode =>
    labels.has(node) ? outermost(labels.get(node) as AnyNode) : node;
  return outermost;
}

export function survey(ast: Program): Survey {
  const byType = new Map<string, Visited[]>();
  const declared = new Set<string>();
  const words = new Set<string>();
  const indirectWords = new Set<string>();

  fullAncestor(ast, (node: AnyNode, _, ancestors: AnyNode[]) => {
    const visited = byType.get(node.type) ?? [];
    byType.set(node.type, visited);
    const owner = ownerOf(ancestors);
    visited.push({
      node,
      parent: ancestors.at(-2) ?? ast,
      nested: owner !== undefined,
      owner,
      holder: holderOf(ancestors),
    });
    for (const name of declaredBy(node)) declared.add(name);
    if ('params' in node) for (const name of node.params.flatMap(namesIn)) declared.add(name);
    if (node.type === 'Identifier') words.add(node.name);
    for (const word of mentionedBy(node)) {
      words.add(word);
      indirectWords.add(word);
    }
  });

  const all = ((...types: string[]) => types.flatMap((type) => byType.get(type) ?? [])) as Survey['all'];
  return { all, declared, words, indirectWords };
}
