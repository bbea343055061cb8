// TypeScript in code that runs as JavaScript.
import type { AnyNode } from 'acorn';
import { type Diagnostic, put, withEdits } from '../../../../../analysis/diagnostic.ts';
import { isTypeSyntax } from '../../../../../analysis/nodes.ts';
import { isFault } from '../../../../../analysis/parse.ts';
import { Tree } from '../../../../../analysis/tree.ts';
import { withMessages } from '../../hints.ts';
import { repair } from '../../repairs.ts';
import { type Broken, readAs } from '../broken.ts';

const found = withMessages({
  typescript:
    'Line {line} has a type in it, which is TypeScript. This code runs as JavaScript, which has no way to write types.',
});

const ANNOTATIONS = ['TSTypeAnnotation', 'TSTypeParameterDeclaration', 'TSTypeParameterInstantiation'];
const TELLING_SYNTAX = [
  'TSTypeReference',
  'TSInterfaceDeclaration',
  'TSEnumDeclaration',
  'TSTypeAliasDeclaration',
  'TSParameterProperty',
  'TSTypeParameterDeclaration',
  'TSTypeParameterInstantiation',
];

export function types(broken: Broken): Diagnostic | undefined {
  const typed = broken.parser.isTyped ? undefined : readAs(broken, { language: 'typescript' });
  if (!typed) return undefined;
  const tree = new Tree(typed);
  const outermost = tree.nodes.filter(
    (node) => isTypeSyntax(node) && !tree.ancestorsOf(node).some(isTypeSyntax),
  );
  // `let total: 0` is a slip for `=`, and `f(a?)` or a method with no body is no sign of TypeScript either.
  const isTelling = ({ type }: AnyNode): boolean => TELLING_SYNTAX.includes(type) || type.endsWith('Keyword');
  const hasModifier = tree.nodes.some((node) => 'accessibility' in node || 'readonly' in node);
  if (!tree.nodes.some(isTelling) && !hasModifier) return undefined;
  const edits = outermost.map((node) => put(node, ''));
  const areAnnotations = outermost.every(({ type }) => ANNOTATIONS.includes(type));
  const mends = areAnnotations && !isFault(broken.parser.parse(withEdits(broken.text, edits)));
  return found(
    'typescript',
    { line: broken.lineAt(broken.fault.offset) },
    mends && repair('remove-types', {}, ...edits),
  );
}
