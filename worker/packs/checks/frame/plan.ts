import type { AnyNode } from 'acorn';
import type { PassContext } from '../../../frame/compile/pass.ts';
import { NODE_ASSERT, fullName } from '../names.ts';

/** `test.skip.each(table)` gives test, skip, each. */
function pathOf(node: AnyNode): string[] {
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'MemberExpression') return [...pathOf(node.object), ...pathOf(node.property)];
  if (node.type === 'CallExpression') return pathOf(node.callee);
  return node.type === 'TaggedTemplateExpression' ? pathOf(node.tag) : [];
}

export function importsNodeAssert({ all }: PassContext): boolean {
  const specifiers = [
    ...all('ImportDeclaration', 'ImportExpression').map(({ node }) => node.source),
    ...all('CallExpression').flatMap(({ node }) =>
      pathOf(node.callee).join() === 'require' ? node.arguments : [],
    ),
  ];
  return specifiers.some((node) => node.type === 'Literal' && NODE_ASSERT.test(String(node.value)));
}

/** The checks as the source shows them, for a run that ends before it can list them itself. */
export function plannedNames({ all, source }: PassContext): string[] {
  const calls = all('CallExpression').flatMap(({ node }) => {
    const path = pathOf(node.callee);
    const [title, body] = node.arguments;
    const isDeclaration = title && body && /^[xf]?(describe|test|it)$/.test(path[0] ?? '');
    if (!isDeclaration) return [];
    const text = title.type === 'Literal' ? String(title.value) : source.slice(title.start, title.end);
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
