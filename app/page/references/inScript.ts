import type { AnyNode } from 'acorn';
import type { Dialect } from '../../../worker/analysis/dialect.ts';
import { CALLS, isA, isText, lastName } from '../../../worker/analysis/nodes.ts';
import { isFault, parse } from '../../../worker/analysis/parse.ts';
import { SyntaxTree } from '../../../worker/analysis/syntaxTree.ts';
import { grammarOf } from '../../../worker/analysis/typedParser.ts';
import { type Reference, shifted } from './reference.ts';

export const JAVASCRIPT: Dialect = { language: 'javascript', hasJsx: false };

const WORKERS = ['Worker', 'SharedWorker'];

export function treeOf(text: string, dialect: Dialect): SyntaxTree | undefined {
  const parsed = parse(text, grammarOf(dialect));
  return isFault(parsed) ? undefined : new SyntaxTree(parsed);
}

const isOfImportMeta = (node: AnyNode | undefined): boolean =>
  isA(node, 'MemberExpression') && isA(node.object, 'MetaProperty');

const isNewWorker = (node: AnyNode | undefined): boolean =>
  isA(node, 'NewExpression') && WORKERS.includes(lastName(node.callee) ?? '');

/** What a string is for, going by where it stands. */
function useOf(node: AnyNode, tree: SyntaxTree): Omit<Reference, 'start' | 'end' | 'address'> {
  const parent = tree.parentOf(node);
  if (
    isA(parent, 'ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration') &&
    parent.source === node
  )
    return { kind: 'import', ...(!parent.attributes?.length && { plainImport: 'static' }) };
  if (isA(parent, 'ImportExpression'))
    return { kind: 'import', ...(!parent.options && { plainImport: 'dynamic' }) };
  if ((parent?.type as string) === 'TSImportType') return { kind: 'import' };
  if (!isA(parent, ...CALLS)) return { kind: 'mention' };
  if (isOfImportMeta(parent.callee)) return { kind: 'import' };
  if (lastName(parent.callee) === 'URL' && isOfImportMeta(parent.arguments[1]))
    return { kind: 'url', startsWorker: isNewWorker(tree.parentOf(parent)) };
  return { kind: 'mention', startsWorker: isNewWorker(parent) };
}

/** A string, or as much of a template as surely holds a whole path. */
function writtenIn(node: AnyNode): Pick<Reference, 'start' | 'end' | 'address'> | undefined {
  if (isText(node)) return { start: node.start + 1, end: node.end - 1, address: node.value };
  const first = node.type === 'TemplateLiteral' ? node.quasis[0] : undefined;
  const address = first?.value.cooked;
  if (!first || !address || !(first.tail || /[?#]/.test(address))) return undefined;
  return { start: first.start, end: first.end, address };
}

/** Undefined for code that does not parse. `readString` finds those in markup or CSS that the code holds as text. */
export function referencesInScript(
  text: string,
  dialect: Dialect,
  readString: (written: string) => Reference[] = () => [],
): Reference[] | undefined {
  const tree = treeOf(text, dialect);
  return tree?.nodes
    .filter((node) => isText(node) || isA(node, 'TemplateLiteral'))
    .flatMap((node): Reference[] => {
      const whole = writtenIn(node);
      const within = shifted(readString(text.slice(node.start + 1, node.end - 1)), node.start + 1);
      return [
        ...(whole ? [{ ...whole, ...useOf(node, tree) }] : []),
        ...within.map((each) => ({ ...each, kind: 'mention' as const })),
      ];
    });
}

export function referencesInJson(text: string): Reference[] | undefined {
  const references = text.trim() ? referencesInScript(`(${text}\n)`, JAVASCRIPT) : [];
  return references && shifted(references, -1);
}
