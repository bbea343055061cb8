import type { AnyNode } from 'acorn';
import type { Tree } from '../../../analysis/tree.ts';
import { NODE_ASSERT, fullName } from '../names.ts';

/** `test.skip.each(table)` gives test, skip, each. */
function pathOf(node: AnyNode): string[] {
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'MemberExpression') return [...pathOf(node.object), ...pathOf(node.property)];
  if (node.type === 'CallExpression') return pathOf(node.callee);
  return node.type === 'TaggedTemplateExpression' ? pathOf(node.tag) : [];
}

export function importsNodeAssert(tree: Tree): boolean {
  const specifiers = [
    ...tree.all('ImportDeclaration', 'ImportExpression').map(({ source }) => source),
    ...tree
      .all('CallExpression')
      .flatMap((node) => (pathOf(node.callee).join() === 'require' ? node.arguments : [])),
  ];
  return specifiers.some((node) => node.type === 'Literal' && NODE_ASSERT.test(String(node.value)));
}

/** The checks as the source shows them, for a run that ends before it can list them itself. */
export function plannedNames(tree: Tree): string[] {
  const calls = tree.all('CallExpression').flatMap((node) => {
    const path = pathOf(node.callee);
    const [title, body] = node.arguments;
    const isDeclaration = title && body && /^[xf]?(describe|test|it)$/.test(path[0] ?? '');
    if (!isDeclaration) return [];
    const text = title.type === 'Literal' ? String(title.value) : tree.source(title);
    return {
      node,
      text,
      isGroup: path[0]?.endsWith('describe'),
      isSkipped: path.includes('skip') || path[0]?.startsWith('x'),
    };
  });
  calls.sort((a, b) => a.node.start - b.node.start);
  return calls.flatMap((call) => {
    const chain = calls.filter(({ node }) => node.start <= call.node.start && call.node.end <= node.end);
    return call.isGroup || chain.some(({ isSkipped }) => isSkipped)
      ? []
      : fullName(chain.map(({ text }) => text));
  });
}
